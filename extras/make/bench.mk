# The benchmark programs. extras/docs/benchmarks.md has the method.

BUSES := 4bit 8bit 4bit-busy 8bit-busy aip31068-400k aip31068-100k pcf8574
BENCH_DEPENDS := $(wildcard extras/bench/*.h) $(call archive,$(UNO))
bus_flag = -Iextras/bench -DBUS_$(subst -,_,$1)

build/bench/frame-%.elf: extras/bench/frame.c $(BENCH_DEPENDS)
	$(call link,$(UNO),$(call bus_flag,$*))

build/bench/hello-%.elf: extras/bench/hello.c $(BENCH_DEPENDS)
	$(call link,$(UNO),$(call bus_flag,$*))

build/bench/hello-4bit-utf8.elf: extras/bench/hello.c $(BENCH_DEPENDS)
	$(call link,$(UNO),$(call bus_flag,4bit) -DTEXT='"Hello$(comma) wörld"')
comma := ,

build/bench/hello-screen.elf: extras/bench/hello_screen.c $(BENCH_DEPENDS)
	$(call link,$(UNO),$(call bus_flag,4bit))

build/bench/screen-%.elf: extras/bench/screen.c $(BENCH_DEPENDS)
	$(call link,$(UNO),$(call bus_flag,$*))

build/bench/%.elf: extras/bench/sketches/$$*/$$*.ino $(SKETCH_DEPENDS)
	$(QUICK_SKETCH) uno $< $@

build/bench/report: extras/bench/report.c $(filter-out %/main.o,$(SIM_OBJECTS))
	@mkdir -p $(@D)
	$(CC) $(SIM_CFLAGS) -O2 $(WARNINGS) -Iextras/sim $^ $(SIM_LIBS) -o $@

BENCH_PROGRAMS := $(BUSES:%=frame-%) hello-4bit hello-4bit-utf8 hello-screen screen-4bit \
	screen-aip31068-400k screen-pcf8574
BENCH_SKETCHES := $(notdir $(wildcard extras/bench/sketches/*))

BENCH_FIRMWARE := $(patsubst %,build/bench/%.elf,$(BENCH_PROGRAMS) $(BENCH_SKETCHES))

build/bench/results.md: build/bench/report $(BENCH_FIRMWARE)
	$< > $@

.PHONY: bench
bench:
	@$(NEED) avr sim arduino
	@$(MAKE) -s $(JOBS) build/bench/results.md
	@cat build/bench/results.md
