#include "nm_format_digits.h"

/* Exact for every byte, and needs no division. */
static uint8_t tenth(uint8_t value) {
    uint8_t eight_tenths = (uint8_t)((value * 205U) >> 8);
    return eight_tenths / 8U;
}

uint8_t nm_digits_scale(uint8_t *digits, uint8_t count, uint8_t factor, uint8_t addend) {
    uint8_t carry = addend;
    uint8_t place = 0;
    for (; place < count || carry != 0; ++place, ++digits) {
        uint8_t sum = place < count ? (uint8_t)(*digits * factor + carry) : carry;
        carry = tenth(sum);
        *digits = (uint8_t)(sum - carry * 10U);
    }
    return place;
}

uint8_t nm_digits_of(uint8_t *digits, uint32_t value) {
    uint8_t count = 0;
    for (uint8_t left = sizeof value; left != 0; --left, value <<= 8) {
        uint8_t byte = (uint8_t)(value >> 24);
        if (count != 0 || byte != 0) {
            count = nm_digits_scale(digits, count, 16, byte >> 4);
            count = nm_digits_scale(digits, count, 16, byte & 0x0FU);
        }
    }
    return count;
}

nm_status nm_digits_format(char *text, const uint8_t *digits, uint8_t count, bool negative,
                           uint8_t decimals, uint8_t width) {
    text[0] = '\0';
    if (decimals > NM_DECIMALS_MAX || width > NM_FIELD_MAX) {
        return NM_ERR_ARGUMENT;
    }
    uint8_t places = count > decimals ? count : (uint8_t)(decimals + 1U);
    uint8_t length = (uint8_t)(places + (decimals != 0) + negative);
    if (width == 0) {
        width = length <= NM_FIELD_MAX ? length : 1;
    }
    bool fits = length <= width;
    char *next = text;
    for (; width != 0; --width) {
        *next++ = fits ? ' ' : '#';
    }
    *next = '\0';
    if (!fits) {
        return NM_ERR_ARGUMENT;
    }
    for (uint8_t place = 0; place < places;) {
        *--next = (char)(place < count ? '0' + *digits++ : '0');
        if (++place == decimals) {
            *--next = '.';
        }
    }
    if (negative) {
        *--next = '-';
    }
    return NM_OK;
}
