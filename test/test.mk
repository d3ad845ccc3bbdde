# How the tests are built. suite.mk runs them. Any test/*/*.mk may append to these lists:
#   FIRMWARE, SKETCHES   built with each compiler
#   SIM_TESTS            cmocka programs, run once for each compiler
#   HOST_TESTS           cmocka programs, run once
#   AVR_CHECKS, CHECKS   make targets that pass or fail as a whole: for each compiler, and once

SANITIZE := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
TEST_WARNINGS := -Wall -Wextra -Wshadow -Werror
FIRMWARE_DEPENDS := $(wildcard test/firmware/*.h) $(BENCH_DEPENDS)

# Firmware.

REMOTES := $(BUSES) plain lines lines-busy lines8-busy dual soft

build/test/remote-%.elf: test/firmware/remote.c $(FIRMWARE_DEPENDS)
	$(call link,$(UNO),$(call bus_flag,$*) -Wno-unused-variable)

build/test/soak-%.elf: test/firmware/soak.c $(FIRMWARE_DEPENDS)
	$(call link,$(UNO),$(call bus_flag,$*))

build/test/wrong.elf build/test/wrong_i2c.elf: build/test/%.elf: test/firmware/%.c $(FIRMWARE_DEPENDS)
	$(call link,$(UNO))

# A portable program is named FLAVOUR-WIDTH-BUSY-LINES. LINES is 1 for pins chosen at run time.
CLOCKS := 1000000 3686400 8000000 14745600 16000000 20000000
FLAVOURS := $(CLOCKS:%=atmega328p_%_Os) $(foreach level,O0 O2,$(foreach hz,1000000 16000000 20000000,\
	atmega328p_$(hz)_$(level))) atmega2560_16000000_O0 atmega2560_20000000_Os atmega32u4_16000000_O2
PORTABLE := $(foreach flavour,$(FLAVOURS),$(addprefix $(flavour)-,4-0-0 4-1-0 8-0-0 8-1-0 4-0-1 4-1-1)) \
	$(foreach flavour,1000000_Os 8000000_O0 16000000_O2,attiny85_$(flavour)-4-0-0)
portable_part = $(word $1,$(subst -, ,$*))

# Only what portable.c needs, since a whole library for each flavour takes too long.
build/core/%/libcore.a: $(addprefix src/port/avr/nm_avr_,delay.c lines_timed.c lines_polled.c) \
		$(addprefix src/lcd/nm_lcd_,locate.c modes.c read.c start.c write.c) $(HEADERS) $(TOOLCHAIN_STAMP)
	$(build_archive)

build/test/portable/%.elf: test/firmware/portable.c build/core/$$(call portable_part,1)/libcore.a
	$(call link,$(call portable_part,1),-DWIDTH=$(call portable_part,2) -DBUSY=$(call portable_part,3) \
		-DLINES=$(call portable_part,4))

FIRMWARE := $(REMOTES:%=build/test/remote-%.elf) $(BUSES:%=build/test/soak-%.elf) \
	$(PORTABLE:%=build/test/portable/%.elf) build/test/wrong.elf build/test/wrong_i2c.elf \
	$(call archive,atmega2560_16000000_O0) $(call archive,atmega32u4_16000000_O2)

# A sketch may have the lines "// Board: mega" and "// Flags: -O2". The flags reach the library too.
TEST_SKETCH_DEPENDS := $(wildcard test/sketches/*.h) $(SKETCH_DEPENDS)

build/test/sketches/%.elf: test/sketches/%.cpp $(TEST_SKETCH_DEPENDS)
	$(QUICK_SKETCH) uno $< $@

build/test/sketches-generic/%.elf: test/sketches/%.cpp $(TEST_SKETCH_DEPENDS)
	BUILD_FLAGS="$$BUILD_FLAGS -DNM_GENERIC_PORT" $(QUICK_SKETCH) uno $< $@

SKETCHES := $(patsubst test/%.cpp,build/test/%.elf,$(wildcard test/sketches/*.cpp))

# The builder searches the whole library again whenever the includes differ from the last sketch's.
ODD_EXAMPLES := $(basename $(notdir $(shell grep -lP '^.include <(?!Nematic\.h)' examples/*/*.ino)))
EXAMPLE_SKETCHES := $(foreach example,$(filter-out $(ODD_EXAMPLES),$(EXAMPLES)) $(ODD_EXAMPLES),\
	$(foreach board,uno mega leonardo,build/examples/$(board)/$(example).elf))
C_EXAMPLES := $(patsubst %,build/avr-gcc/%.elf,demo rgb attiny85 timer-poll)

# Tests that drive the simulator.

CHECKED_SIM := $(filter-out %/main.o,$(SIM_OBJECTS:build/sim/%=build/test/sim/%))

build/test/sim/%.o: extras/sim/%.c $(SIM_HEADERS)
	@mkdir -p $(@D)
	$(CC) $(SIM_CFLAGS) $(SANITIZE) -c $< -o $@

build/test/rig.o: test/sim/rig.c test/sim/rig.h test/firmware/remote.h $(SIM_HEADERS)
	@mkdir -p $(@D)
	$(CC) $(SIM_CFLAGS) $(SANITIZE) $(TEST_WARNINGS) -Iextras/sim -c $< -o $@

build/test/sim_%: test/sim/test_%.c build/test/rig.o $(CHECKED_SIM)
	$(CC) $(SIM_CFLAGS) $(SANITIZE) $(TEST_WARNINGS) -Iextras/sim $^ $(SIM_LIBS) -lcmocka -o $@

# The same without sanitizers, and a third faster: for the second compiler's run, and for the soak.
build/test/plain/rig.o: test/sim/rig.c test/sim/rig.h test/firmware/remote.h $(SIM_HEADERS)
	@mkdir -p $(@D)
	$(CC) $(SIM_CFLAGS) -O2 -Iextras/sim -c $< -o $@

build/test/plain/sim_%: test/sim/test_%.c build/test/plain/rig.o $(filter-out %/main.o,$(SIM_OBJECTS))
	$(CC) $(SIM_CFLAGS) -Iextras/sim $^ $(SIM_LIBS) -lcmocka -o $@

SIM_TESTS := $(patsubst test/sim/test_%.c,build/test/sim_%,$(wildcard test/sim/test_*.c))

# Tests of the portable layers on the host.

PORTABLE_LAYERS := $(filter-out src/port/avr/%,$(SOURCES))

# The strict warnings get a pass of their own, since the sanitizers set off false ones.
build/test/libhost.a: $(PORTABLE_LAYERS) $(HEADERS)
	@rm -rf $@ build/test/host && mkdir -p build/test/host
	$(CC) -std=c11 -fsyntax-only $(WARNINGS) $(PORTABLE_LAYERS)
	cd build/test/host && $(CC) -std=c11 $(SANITIZE) -c $(addprefix ../../../,$(PORTABLE_LAYERS))
	$(AR) rcs $@ build/test/host/*.o

build/test/host_%: test/host/test_%.c test/host/desk.c test/host/desk.h build/test/libhost.a \
		$(filter build/test/sim/models/%,$(CHECKED_SIM))
	$(CC) -std=c11 -D_DEFAULT_SOURCE $(SANITIZE) $(TEST_WARNINGS) -Isrc -Iextras/sim \
		$(filter-out %.h,$^) -lcmocka -lm -o $@

build/test/fuzz_utf8: test/host/fuzz_utf8.c src/text/nm_utf8.c $(HEADERS)
	clang -std=c11 $(SANITIZE) -fsanitize=fuzzer $(TEST_WARNINGS) -Isrc $(filter %.c,$^) -o $@

HOST_TESTS := $(patsubst test/host/test_%.c,build/test/host_%,$(wildcard test/host/test_*.c))

# Every ```c and ```cpp block of the manual is a whole program.

MANUAL := README.md $(wildcard extras/docs/*.md)

build/test/docs/%.built: $(MANUAL) $(SKETCH_DEPENDS)
	@rm -rf $(@D)/$* && mkdir -p $(@D)/$*
	awk '/^```$$/ { out = "" } out { print > out } /^```$*$$/ { out = "$(@D)/$*/" ++n ".$*" }' $(MANUAL)
	for code in $(@D)/$*/*.$*; do $(compile_$*) || exit; done
	touch $@

build/test/docs/c.built: $(call archive,$(UNO))
compile_c = avr-gcc $(call avr_flags,$(UNO)) -Isrc $$code $(call archive,$(UNO)) -o $$code.elf
compile_cpp = $(QUICK_SKETCH) uno $$code $$code.elf

# Checks that pass or fail as a whole.

CODE := $(shell find src extras examples test -name '*.[ch]' -o -name '*.cpp' -o -name '*.ino')
PYTHON := $(wildcard extras/tables/*.py)
CPPCHECK := cppcheck --quiet --error-exitcode=1 --inline-suppr --std=c11 \
	--enable=warning,style,performance,portability
AVR_CODE := -D__AVR__ -D__AVR_HAVE_MOVW__ -DFLASHEND=0x7FFF -DPORTC=portc -DPORTD=portd -DF_CPU=16000000UL -DARDUINO -DTWBR=twbr -DPROGMEM= --platform=avr8 -Isrc

.PHONY: soak check-bench format check-format lint-firmware lint-sketches lint-host lint-python fuzz
check-format:
	clang-format --dry-run --Werror $(CODE)
	black --quiet --check --line-length 100 $(PYTHON)

format:
	clang-format -i $(CODE)
	black --quiet --line-length 100 $(PYTHON)

lint-firmware:
	$(CPPCHECK) $(AVR_CODE) -Iextras/bench -DBUS_4bit -DWIDTH=4 -DBUSY=1 -DLINES=0 src extras/avr-gcc test/firmware \
		$(wildcard extras/bench/*.c)

# The classes hold C structs, which their C init functions fill in.
lint-sketches:
	$(CPPCHECK) $(AVR_CODE) --language=c++ --std=c++11 \
		--suppress=cstyleCast --suppress=uninitMemberVar $(filter %.ino %.cpp,$(CODE))

lint-host:
	$(CPPCHECK) -Isrc -Iextras/sim -UFT_FREETYPE_H -D__GNUC__ extras/sim extras/bench/host test/sim test/host

lint-python:
	mypy --strict --cache-dir=build/test/mypy $(PYTHON)

fuzz: build/test/fuzz_utf8
	$< -seed=1 -runs=2000000 -max_len=32 -artifact_prefix=build/test/

# Every program must be right. The manual's figures are those of both compilers.
check-bench:
	$(BENCH_REPORT) $(BENCH_NAMES) >$(BENCH_RESULTS)
	! $(NEWER_IS_READY) || ! grep . $(BENCH_RESULTS) | grep -vFxf extras/docs/benchmarks.md || \
		! echo "extras/docs/benchmarks.md lacks these rows. 'make figures' updates it."

CHECKS := check-bench lint-firmware lint-sketches lint-host lint-python check-format fuzz
AVR_CHECKS :=

# A loop of 0 ms never sleeps, so it takes the simulator far longer, and has only two buses.
SOAKS := $(foreach bus,$(BUSES),$(bus)_poll $(bus)_200 $(bus)_1000) 4bit_0 pcf8574_0

build/test/soak_%.txt: build/test/plain/sim_repair $(BUSES:%=build/test/soak-%.elf)
	$< 1000 $(subst _, ,$*) >$@ 2>&1 || ! cat $@

soak:
	@$(NEED) avr sim test
	@$(MAKE) -s $(JOBS) $(SOAKS:%=build/test/soak_%.txt)
	@printf '| Bus | Loop | Repaired | Worst, ms |\n|---|---|--:|--:|\n'
	@grep -h '^|' $(SOAKS:%=build/test/soak_%.txt)
