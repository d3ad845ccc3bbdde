/* A float is a whole number times a power of two. Doubling or halving that number's decimal digits
 * is exact, where multiplying the float by ten would round, and it needs no floating point. */
#include "nm_format_digits.h"

#include <float.h>

_Static_assert(sizeof(float) == sizeof(uint32_t) && FLT_MANT_DIG == 24 && FLT_MAX_EXP == 128,
               "float must be IEEE 754 single precision");

#define LEADING_ONE UINT32_C(0x800000) /* not stored; the exponent starts at this bit */
#define EXPONENT_OF_WHOLE 150U         /* at which the mantissa's lowest bit is worth 1 */
#define EXPONENT_NOT_FINITE 255U
#define DIGITS_OF_FLT_MAX 39U

/* Returns the remainder. */
static uint8_t halve(uint8_t *digits, uint8_t count) {
    uint8_t remainder = 0;
    for (uint8_t *digit = digits + count; digit != digits;) {
        uint8_t part = *--digit;
        if (remainder != 0) {
            part = (uint8_t)(part + 10U);
        }
        *digit = part >> 1;
        remainder = part & 1U;
    }
    return remainder;
}

/* Makes the digits of |value| * 10^decimals, rounded. Subnormals come out as 0, as they should. */
static uint8_t scaled_digits(uint8_t *digits, uint32_t bits, uint8_t decimals) {
    uint8_t exponent = (uint8_t)((bits << 1) >> 24);
    if (exponent == EXPONENT_NOT_FINITE || decimals > NM_DECIMALS_MAX) {
        return NM_DIGITS_TOO_MANY;
    }
    uint8_t count = nm_digits_of(digits, LEADING_ONE | (bits & (LEADING_ONE - 1U)));
    for (; decimals != 0; --decimals) {
        count = nm_digits_scale(digits, count, 10, 0);
    }
    for (; exponent > EXPONENT_OF_WHOLE; --exponent) {
        count = nm_digits_scale(digits, count, 2, 0);
    }
    uint8_t half = 0;
    for (; exponent < EXPONENT_OF_WHOLE; ++exponent) {
        if (count == 0) {
            return 0;
        }
        half = halve(digits, count);
        if (digits[count - 1U] == 0) {
            --count;
        }
    }
    return nm_digits_scale(digits, count, 1, half);
}

nm_status nm_format_float(char text[NM_FIELD_MAX + 1], float value, uint8_t decimals,
                          uint8_t width) {
    uint32_t bits;
    memcpy(&bits, &value, sizeof bits);
    uint8_t digits[DIGITS_OF_FLT_MAX + NM_DECIMALS_MAX];
    uint8_t count = scaled_digits(digits, bits, decimals);
    return nm_digits_format(text, digits, count, bits > INT32_MAX && count != 0, decimals, width);
}
