/* Private: a whole number as decimal digits, lowest first. Zero has none.
 *
 * Building the digits by multiplying saves a 32-bit division for each, which takes an AVR 40 us. */
#ifndef NM_FORMAT_DIGITS_H
#define NM_FORMAT_DIGITS_H

#include "nm_format.h"

#define NM_DIGITS_OF_32_BITS 10U

/* Makes the number into number * factor + addend, and returns its new count of digits. The factor
 * is from 1 to 16, and the addend is at most 15. */
uint8_t nm_digits_scale(uint8_t *digits, uint8_t count, uint8_t factor, uint8_t addend);

/* Returns the count of digits. */
uint8_t nm_digits_of(uint8_t *digits, uint32_t value);

/* A count that fits no field. */
#define NM_DIGITS_TOO_MANY (NM_FIELD_MAX + 1U)

/* Writes the field, by the rules of nm_format_fixed. */
nm_status nm_digits_format(char *text, const uint8_t *digits, uint8_t count, bool negative,
                           uint8_t decimals, uint8_t width);

#endif
