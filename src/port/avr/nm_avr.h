/* The port for classic AVRs. Its delays and time-outs are counted in cycles, from F_CPU. */
#ifndef NM_AVR_H
#define NM_AVR_H

#include "../../base/nm_platform.h"

#include <avr/io.h>
#include <avr/pgmspace.h>

#ifndef F_CPU
#error "Nematic counts its delays from F_CPU. Define it, for example with -DF_CPU=16000000UL."
#endif

/* lpm reaches only the first 64 kB. The linker places .progmem.gcc* ahead of all other data in
 * flash. Each constant has a section of its own, so that an unused one is dropped. */
#if FLASHEND > 0xFFFF
#define NM_FLASH NM_LOW_FLASH_(__COUNTER__)
#define NM_LOW_FLASH_(number) NM_LOW_SECTION_(number)
#define NM_LOW_SECTION_(number) __attribute__((section(".progmem.gcc_nematic." #number)))
#else
#define NM_FLASH PROGMEM
#endif
#define NM_FLASH_BYTE(address) pgm_read_byte(address)
#define NM_FLASH_WORD(address) pgm_read_word(address)
#define NM_FLASH_COPY(to, from, size) memcpy_P(to, from, size)
#define NM_FLASH_LENGTH(text) strlen_P(text)

/* The address of the PORT register times eight, plus the bit. */
typedef uint16_t nm_pin;
#define NM_NOT_A_PIN 0U

/* NM_PIN(B, 4) is PB4. A pin that the chip lacks does not compile. */
#define NM_PIN(port, bit) ((nm_pin)((uint16_t)&PORT##port * 8U + P##port##bit))

/* DDR and PIN lie just below PORT, but for PINF on these chips. */
#if defined(__AVR_ATmega64__) || defined(__AVR_ATmega64A__) || defined(__AVR_ATmega128__) ||       \
    defined(__AVR_ATmega128A__)
#define NM_PINF_IS_APART_ 1
#else
#define NM_PINF_IS_APART_ 0
#endif

/* micros() counts in steps of 64 cycles. */
#define NM_CLOCK_STEP_US ((uint16_t)((F_CPU) < 8000000UL ? 64000000UL / (F_CPU) : 8U))

#include "nm_avr_file.h"
#include "nm_avr_lines.h"
#include "nm_avr_twi.h"
#include "nm_parallel_asm.h"

#endif
