# What the simulator's own tests need.

IDLE_CHIPS := atmega328p atmega2560 atmega128

build/test/idle-%.elf: test/firmware/idle.c $(TOOLCHAIN_STAMP)
	$(call link,$*_16000000_Os)

FIRMWARE += $(IDLE_CHIPS:%=build/test/idle-%.elf)
