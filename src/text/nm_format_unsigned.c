#include "nm_format_digits.h"

nm_status nm_format_unsigned(char text[NM_FIELD_MAX + 1], uint32_t value, uint8_t decimals,
                             uint8_t width) {
    uint8_t digits[NM_DIGITS_OF_32_BITS];
    return nm_digits_format(text, digits, nm_digits_of(digits, value), false, decimals, width);
}
