# The tests. run.sh runs what is built here.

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

# A portable program is named FLAVOUR-WIDTH-BUSY.
CLOCKS := 1000000 3686400 8000000 14745600 16000000 20000000
FLAVOURS := $(CLOCKS:%=atmega328p_%_Os) $(foreach level,O0 O2,$(foreach hz,1000000 16000000 20000000,\
	atmega328p_$(hz)_$(level))) atmega2560_16000000_O0 atmega2560_20000000_Os atmega32u4_16000000_O2
PORTABLE := $(foreach flavour,$(FLAVOURS),$(addprefix $(flavour)-,4-0 4-1 8-0 8-1)) \
	$(foreach flavour,1000000_Os 8000000_O0 16000000_O2,attiny85_$(flavour)-4-0)
portable_part = $(word $1,$(subst -, ,$*))

build/test/portable/%.elf: test/firmware/portable.c $$(call archive,$$(call portable_part,1))
	$(call link,$(call portable_part,1),-DWIDTH=$(call portable_part,2) -DBUSY=$(call portable_part,3))

FIRMWARE := $(REMOTES:%=build/test/remote-%.elf) $(BUSES:%=build/test/soak-%.elf) \
	$(PORTABLE:%=build/test/portable/%.elf) build/test/wrong.elf build/test/wrong_i2c.elf

build/test/sketches/%.elf: test/sketches/%.cpp test/sketches/classic.h $(SOURCES) $(HEADERS)
	$(BUILD_SKETCH) uno $< $@

SKETCHES := $(patsubst test/%.cpp,build/test/%.elf,$(wildcard test/sketches/*.cpp)) \
	$(foreach example,$(EXAMPLES),$(foreach board,uno mega leonardo,build/examples/$(board)/$(example).elf))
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

# The long run has no time for sanitizers.
build/test/soak: test/sim/test_repair.c test/sim/rig.c $(filter-out %/main.o,$(SIM_OBJECTS))
	$(CC) $(SIM_CFLAGS) -O2 -Iextras/sim $^ $(SIM_LIBS) -lcmocka -o $@

SIM_TESTS := $(patsubst test/sim/test_%.c,build/test/sim_%,$(wildcard test/sim/test_*.c))

# Tests of the portable layers on the host.

PORTABLE_LAYERS := $(filter-out %/nm_stream.c,$(wildcard src/lcd/*.c src/text/*.c src/text/*/*.c \
	src/screen/*.c)) src/base/nm_status.c src/backlight/nm_color.c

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

.PHONY: part
part: $(SKETCHES) $(C_EXAMPLES) build/bench/results.md $(HOST_TESTS) build/test/fuzz_utf8 $(SIM) $(FIRMWARE) build/avr-gcc/demo.elf build/avr-gcc/rgb.elf $(BUSES:%=build/bench/frame-%.elf) $(SIM_TESTS)
