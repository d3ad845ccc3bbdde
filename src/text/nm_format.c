#include "nm_format_digits.h"

nm_status nm_format_fixed(char text[NM_FIELD_MAX + 1], int32_t value, uint8_t decimals,
                          uint8_t width) {
    uint8_t digits[NM_DIGITS_OF_32_BITS];
    bool negative = value < 0;
    uint8_t count = nm_digits_of(digits, negative ? 0U - (uint32_t)value : (uint32_t)value);
    return nm_digits_format(text, digits, count, negative, decimals, width);
}
