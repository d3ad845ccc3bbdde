# Compiles Nematic as part of your own project. Set MCU and F_CPU, include this file, compile with
# $(NEMATIC_CPPFLAGS), and link $(NEMATIC_LIB) with -Wl,--gc-sections. fragment/Makefile shows how.
# NEMATIC_CFLAGS and NEMATIC_BUILD may be set too.

ifeq ($(and $(MCU),$(F_CPU)),)
$(error Set MCU and F_CPU before including nematic.mk)
endif

nematic_src := $(dir $(lastword $(MAKEFILE_LIST)))../../src
nematic_goal := $(.DEFAULT_GOAL)

NEMATIC_CFLAGS ?= -Os
NEMATIC_BUILD ?= build/nematic-$(MCU)-$(F_CPU)
NEMATIC_CPPFLAGS := -I$(nematic_src)

# An archive, not loose objects: that is how the features that you do not call are left out.
NEMATIC_LIB := $(NEMATIC_BUILD)/libnematic.a

$(NEMATIC_LIB): $(patsubst $(nematic_src)/%.c,$(NEMATIC_BUILD)/%.o,\
		$(wildcard $(nematic_src)/*/*.c $(nematic_src)/*/*/*.c))
	rm -f $@ && avr-gcc-ar rcs $@ $^

$(NEMATIC_BUILD)/%.o: $(nematic_src)/%.c $(wildcard $(nematic_src)/*/*.h)
	@mkdir -p $(@D)
	avr-gcc -std=c11 -mmcu=$(MCU) -DF_CPU=$(F_CPU) -ffunction-sections -fdata-sections \
		$(NEMATIC_CFLAGS) -c $< -o $@

.DEFAULT_GOAL := $(nematic_goal)
