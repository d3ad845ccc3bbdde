# The benchmark programs. extras/docs/benchmarks.md has the method.

BUSES := 4bit 8bit 4bit-busy 8bit-busy aip31068-400k aip31068-100k pcf8574
BENCH_DEPENDS := extras/bench/buses.h $(call archive,$(UNO))
bus_flag = -Iextras/bench -DBUS_$(subst -,_,$1)

build/bench/frame-%.elf: extras/bench/frame.c $(BENCH_DEPENDS)
	$(call link,$(UNO),$(call bus_flag,$*))

build/bench/hello-%.elf: extras/bench/hello.c $(BENCH_DEPENDS)
	$(call link,$(UNO),$(call bus_flag,$*))

build/bench/hello-4bit-utf8.elf: extras/bench/hello.c $(BENCH_DEPENDS)
	$(call link,$(UNO),$(call bus_flag,4bit) -DTEXT='"Hello$(comma) wörld"')
comma := ,

build/bench/%.elf: extras/bench/sketches/$$*/$$*.ino $(SOURCES) $(HEADERS)
	$(BUILD_SKETCH) uno $< $@
