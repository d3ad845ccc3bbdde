# The shared tests' firmware, on the less common adapters.

ADAPTERS := mcp23008 st7032 74hc595

FIRMWARE += $(foreach program,remote soak,$(ADAPTERS:%=build/test/$(program)-%.elf))
SKETCHES += build/test/sketches-generic/adapters.elf

# It supplies a port of its own, so it goes without desk.c.
build/test/host_i2c: test/host/test_i2c.c build/test/libhost.a \
		$(filter build/test/sim/models/%,$(CHECKED_SIM))
	$(CC) -std=c11 -D_DEFAULT_SOURCE $(SANITIZE) $(TEST_WARNINGS) -Isrc -Iextras/sim $^ -lcmocka -lm -o $@
