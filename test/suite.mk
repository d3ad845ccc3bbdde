# make test. This file comes last, so that it sees all that was appended to test.mk's lists.

AVR_PRODUCTS := $(EXAMPLE_SKETCHES) $(SKETCHES) $(FIRMWARE) $(C_EXAMPLES) $(BENCH_FIRMWARE) \
	build/test/docs/cpp.built build/test/docs/c.built
$(sort $(AVR_PRODUCTS)): $(TOOLCHAIN_STAMP)

.PHONY: test test-sketches test-firmware test-firmware-newer test-programs
test-sketches: $(EXAMPLE_SKETCHES) $(SKETCHES)
test-firmware: test-sketches $(AVR_PRODUCTS)

test-firmware-newer: newer-tree $(SIM)
	@cp -pR build/sim $(SIM) $(NEWER_TREE)/build
	+@$(MAKE_NEWER) test-firmware

test-programs: test-firmware $(SIM) $(SIM_TESTS) $(HOST_TESTS) build/test/fuzz_utf8 $(BENCH_TOOLS)

# One job more than there are cores, since sketches for one board take turns in the builder.
TEST_JOBS = -j$$(($(JOBS:-j%=%) + 1))
as_checks = $(addprefix make:,$(1:make:%=%))

# The longest tests start first, so that no core is idle at the end.
SLOW_TESTS := $(addprefix build/test/sim_,packaging repair parallel sketches)
TESTS_FOR_EACH = $(filter $(SIM_TESTS),$(SLOW_TESTS)) $(filter-out $(SLOW_TESTS),$(SIM_TESTS)) \
	$(call as_checks,$(AVR_CHECKS))

test:
	@$(NEED) avr sim arduino dist test
	@$(FIND_NEWER)
	@$(MAKE) -s $(TEST_JOBS) $$($(NEWER_IS_READY) && echo test-firmware-newer) test-programs || \
		{ echo "0 passed, 1 failed"; exit 1; }
	@NEWER=$$(cat $(NEWER_STATE)) NEWER_TREE=$(NEWER_TREE) NEWER_TOOLCHAIN=$(NEWER_TOOLCHAIN) sh test/run.sh \
		$(addprefix each:,$(TESTS_FOR_EACH)) $(call as_checks,$(CHECKS)) $(HOST_TESTS)
