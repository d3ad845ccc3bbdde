# Firmware for sim/test_chips.c.

build/test/chips/far_flash.elf: test/generic/far_flash.c $(call archive,atmega2560_16000000_lto)
	$(call link,atmega2560_16000000_lto)

build/test/chips/far_flash-O0.elf: test/generic/far_flash.c $(call archive,atmega2560_16000000_O0)
	$(call link,atmega2560_16000000_O0)

build/test/chips/port_f-%.elf: test/generic/port_f.c $(call archive,atmega128_16000000_lto) \
		$(wildcard test/firmware/*.h extras/bench/*.h)
	$(call link,atmega128_16000000_lto,-Iextras/bench -DLINES=$*)

FIRMWARE += $(patsubst %,build/test/chips/%.elf,far_flash far_flash-O0 port_f-0 port_f-1)
