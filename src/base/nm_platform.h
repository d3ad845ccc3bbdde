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
#define NM_ALWAYS_INLINE __attribute__((always_inline))
#define NM_INLINE static inline NM_ALWAYS_INLINE

/* Keeps a function whole. avr-gcc otherwise copies it for a constant handle, and each field then
 * costs a four-byte absolute access in place of a two-byte one. */
#if defined(__GNUC__) && !defined(__clang__)
#define NM_NOINLINE __attribute__((noinline, noclone))
#else
#define NM_NOINLINE __attribute__((noinline))
#endif

/* Two hints that change no value. The first moves a pointer to Y or Z: avr-gcc is apt to choose X,
 * which takes no offset. The second hides a value's history, so that it is not widened to 16 bits
 * and the code after it is not copied for each case. */
#ifdef __AVR__
#define NM_BASE_POINTER(pointer) __asm__("" : "+b"(pointer))
#define NM_OPAQUE(value) __asm__ volatile("" : "+d"(value))
#else
#define NM_BASE_POINTER(pointer) (void)(pointer)
#define NM_OPAQUE(value) (void)(value)
#endif

/* high * 256 + low. avr-gcc would shift and mask. */
NM_INLINE uint16_t nm_word(uint8_t high, uint8_t low) {
#ifdef __AVR__
    union {
        uint8_t bytes[2];
        uint16_t word;
    } joined = {{low, high}};
    return joined.word;
#else
    return (uint16_t)(high << 8 | low);
#endif
}

NM_INLINE uint8_t nm_high_byte(uint16_t word) {
    uint8_t high = (uint8_t)(word >> 8);
    NM_OPAQUE(high);
    return high;
}

/* Reads a byte of flash, and moves the pointer past it. */
NM_INLINE uint8_t nm_flash_next(const uint8_t **address) {
#ifdef __AVR_HAVE_LPMX__
    uint8_t byte;
    __asm__("lpm %0, Z+" : "=&r"(byte), "+z"(*address));
    return byte;
#else
    return NM_FLASH_BYTE((*address)++);
#endif
}

/* Declares a function that is not linked for this file's sake. It is null unless the program
 * calls something else in the file that defines it, so an unused feature costs no flash. */
#define NM_IF_LINKED __attribute__((weak))

#endif
