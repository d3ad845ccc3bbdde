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

test-programs: test-firmware $(SIM) $(SIM_TESTS) $(SIM_TESTS:build/test/%=build/test/plain/%) \
	$(HOST_TESTS) build/test/fuzz_utf8 $(BENCH_TOOLS)

# One job more than there are cores, since sketches for one board take turns in the builder.
TEST_JOBS = -j$$(($(JOBS:-j%=%) + 1))
as_checks = $(addprefix make:,$(1:make:%=%))

# Packaging is the same for any compiler. The longest jobs go first, so that no core idles at the end.
PACKAGING := build/test/sim_packaging
TEST_QUEUE = $(PACKAGING) $(call as_checks,$(CHECKS)) \
	$(addprefix each:,$(call as_checks,$(AVR_CHECKS)) $(filter-out $(PACKAGING),$(SIM_TESTS))) $(HOST_TESTS)

.PHONY: test-find-newer
test-find-newer:
	@$(FIND_NEWER)

# Not the developer's own libraries. And the builder starts again whenever that folder changes.
test: export ARDUINO_LIBRARIES := $(DROP_IN_LIBRARIES)
test:
	@$(NEED) avr sim arduino dist test
	@$(MAKE) -s $(TEST_JOBS) test-find-newer $(SIM) && \
		$(MAKE) -s $(TEST_JOBS) $$($(NEWER_IS_READY) && echo test-firmware-newer) test-programs || \
		{ echo "0 passed, 1 failed"; exit 1; }
	@NEWER=$$(cat $(NEWER_STATE)) NEWER_TREE=$(NEWER_TREE) NEWER_TOOLCHAIN=$(NEWER_TOOLCHAIN) sh test/run.sh \
		$(TEST_QUEUE)
