# What the simulator's own tests need.

IDLE_CHIPS := atmega328p atmega128

build/test/idle-%.elf: test/firmware/idle.c $(TOOLCHAIN_STAMP)
	$(call link,$*_16000000_Os)

FIRMWARE += $(IDLE_CHIPS:%=build/test/idle-%.elf)

# Fuzzers of the VCD and script readers. For a longer run: make fuzz-readers READER_FUZZ_RUNS=1000000

READER_FUZZ_RUNS ?= 15000
READER_FUZZERS := build/test/fuzz_vcd build/test/fuzz_script
FUZZED_SIM := $(SIM_OBJECTS:build/sim/%=build/test/fuzzed/%)

build/test/fuzzed/%.o: extras/sim/%.c $(SIM_HEADERS)
	@mkdir -p $(@D)
	clang $(SIM_CFLAGS) $(SANITIZE) -fsanitize=fuzzer-no-link -c $< -o $@

$(READER_FUZZERS): build/test/%: test/sim/%.c test/sim/fuzz.h $(filter-out $(addprefix %/,main.o \
		animation.o picture.o dots.o live.o console.o expect.o hints.o verdict.o watch.o),$(FUZZED_SIM))
	clang $(SIM_CFLAGS) $(SANITIZE) -fsanitize=fuzzer $(TEST_WARNINGS) -Iextras/sim \
		$(filter-out %.h,$^) $(SIM_LIBS) -o $@

.PHONY: fuzz-readers
fuzz-readers: $(READER_FUZZERS)
	for reader in vcd script; do \
		rm -rf build/test/corpus-$$reader && cp -R test/sim/seeds/$$reader build/test/corpus-$$reader && \
		build/test/fuzz_$$reader -seed=1 -runs=$(READER_FUZZ_RUNS) -max_len=2000 -timeout=20 \
			-artifact_prefix=build/test/ build/test/corpus-$$reader || exit; \
	done

test-programs: $(READER_FUZZERS)
CHECKS += fuzz-readers
