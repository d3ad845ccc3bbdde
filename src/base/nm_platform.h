/* The few things that differ between an AVR, a host test build and C++. */
#ifndef NM_PLATFORM_H
#define NM_PLATFORM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#ifdef __AVR__
#include <avr/pgmspace.h>
#ifndef F_CPU
#error "Nematic counts its delays from F_CPU. Define it, for example with -DF_CPU=16000000UL."
#endif
#define NM_FLASH PROGMEM
#define NM_FLASH_BYTE(address) pgm_read_byte(address)
#define NM_FLASH_COPY(to, from, size) memcpy_P(to, from, size)
#else
#define NM_FLASH
#define NM_FLASH_BYTE(address) (*(const uint8_t *)(address))
#define NM_FLASH_COPY(to, from, size) memcpy(to, from, size)
#endif

#ifdef __cplusplus
#define NM_BEGIN_C extern "C" {
#define NM_END_C }
#else
#define NM_BEGIN_C
#define NM_END_C
#endif

/* Makes an enum one byte wide. */
#define NM_PACKED __attribute__((packed))

/* For code that folds away when its arguments are constants. */
#define NM_INLINE static inline __attribute__((always_inline))

#define NM_NOINLINE __attribute__((noinline))

/* Declares a function that is not linked for this file's sake. It is null unless the program
 * calls something else in the file that defines it, so an unused feature costs no flash. */
#define NM_IF_LINKED __attribute__((weak))

#endif
