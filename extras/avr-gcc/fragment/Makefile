# Compiles Nematic's sources along with the project. NEMATIC is where the checkout is.
NEMATIC ?= ../../..
MCU ?= atmega328p
F_CPU ?= 16000000

# include needs a backslash before each space in the path.
include $(subst $() ,\ ,$(NEMATIC))/extras/avr-gcc/nematic.mk

main.elf: main.c $(NEMATIC_LIB)
	avr-gcc -mmcu=$(MCU) -DF_CPU=$(F_CPU) -Os -Wl,--gc-sections $(NEMATIC_CPPFLAGS) $^ -o $@
