# Links against an installed library. First, in Nematic's folder and with the same MCU and F_CPU:
#     make install PREFIX=$HOME/avr MCU=atmega328p F_CPU=16000000
PREFIX ?= $(HOME)/avr
MCU ?= atmega328p
F_CPU ?= 16000000

main.elf: main.c
	avr-gcc -mmcu=$(MCU) -DF_CPU=$(F_CPU) -Os -flto -Wl,--gc-sections -I"$(PREFIX)/include" \
		$< -L"$(PREFIX)/lib" -lnematic -o $@
