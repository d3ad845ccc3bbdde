/* What avr-libc gives every AVR, whichever port it uses. */
#ifndef NM_AVR_LIBC_H
#define NM_AVR_LIBC_H

#include "nm_avr_file.h"

#include <avr/io.h>
#include <avr/pgmspace.h>

/* lpm reaches only the first 64 kB. The linker places .progmem.gcc* ahead of all other data in
 * flash. Each constant has a section of its own, so that an unused one is dropped. */
#if FLASHEND > 0xFFFF
#define NM_FLASH NM_LOW_FLASH_(__COUNTER__)
#define NM_LOW_FLASH_(number) NM_LOW_SECTION_(number)
#define NM_LOW_SECTION_(number) __attribute__((section(".progmem.gcc_nematic." #number)))
#else
#define NM_FLASH PROGMEM
#endif

#include "../generic/nm_pgmspace.h"

/* micros() counts in steps of 64 cycles. */
#ifdef F_CPU
#define NM_CLOCK_STEP_US ((uint16_t)((F_CPU) < 8000000UL ? 64000000UL / (F_CPU) : 8U))
#endif

#endif
