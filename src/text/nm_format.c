#include "nm_format.h"

nm_status nm_format_fixed(char text[NM_FIELD_MAX + 1], int32_t value, uint8_t decimals,
                          uint8_t width) {
    text[0] = '\0';
    if (decimals > NM_DECIMALS_MAX || width > NM_FIELD_MAX) {
        return NM_ERR_ARGUMENT;
    }
    char reversed[sizeof "-2.147483648"];
    uint8_t length = 0;
    uint32_t rest = value < 0 ? 0U - (uint32_t)value : (uint32_t)value;
    do {
        reversed[length++] = (char)('0' + rest % 10U);
        rest /= 10U;
        if (length == decimals) {
            reversed[length++] = '.';
        }
    } while (rest != 0 || (decimals != 0 && length <= decimals + 1));
    if (value < 0) {
        reversed[length++] = '-';
    }
    if (width == 0) {
        width = length;
    }
    text[width] = '\0';
    if (length > width) {
        memset(text, '#', width);
        return NM_ERR_ARGUMENT;
    }
    for (uint8_t i = 0; i < width; ++i) {
        text[width - 1 - i] = i < length ? reversed[i] : ' ';
    }
    return NM_OK;
}
