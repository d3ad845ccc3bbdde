#include "nm_utf8.h"

#define LETTER_BEFORE 2

#define FIRST_LEAD 0xC2U
#define LAST_LEAD 0xF4U

NM_NOINLINE nm_char nm_utf8_step(nm_utf8 *decoder, uint8_t byte) {
    NM_BASE_POINTER(decoder);
    uint8_t count = decoder->state & NM_UTF8_COUNT;
    uint8_t lead = decoder->held[0];
    uint8_t second = decoder->held[1];
    uint8_t letter = decoder->held[LETTER_BEFORE];
    uint8_t high = NM_CHAR_RAW >> 8;
    if (count == 0) {
        if (byte >= FIRST_LEAD && byte <= LAST_LEAD) {
            goto hold;
        }
        nm_utf8_note(decoder, byte);
        /* The ROMs differ on these five, so they are looked up. */
        return nm_word(byte == '\\' || (byte >= '{' && byte <= '~') ? 0 : high, byte);
    }
    if ((byte & 0xC0U) != 0x80U || lead < FIRST_LEAD) {
        goto release;
    }
    if (lead < 0xE0U) {
        second = lead;
        lead = 0;
    } else if (count == 1 || (count == 2 && lead >= 0xF0U)) {
        goto hold;
    }
    high = (uint8_t)((uint8_t)(lead << 4) | ((uint8_t)(second >> 2) & 0x0F));
    byte &= 0x3FU;
    if (count == 3) { /* high is now the plane times four */
        if ((uint8_t)(high - 4U) >= 0x40U) {
            goto release;
        }
        high = NM_CHAR_JOINED >> 8;
    } else if (count == 2 && (high < 0x08U || (high & 0xF8U) == 0xD8U)) { /* overlong, surrogate */
        goto release;
    }
    decoder->state = 0;
    decoder->held[LETTER_BEFORE] = 0;
    if (second == NM_UTF8_MARK_LEAD) {
        return nm_word((uint8_t)((NM_CHAR_JOINED >> 8) + byte), letter);
    }
    if ((uint8_t)(high - (NM_CHAR_JOINED >> 8)) < 0x50U) {
        return NM_CHAR_UNKNOWN;
    }
    byte = (uint8_t)(byte | (uint8_t)(second << 6));
    if (count == 1) {
        decoder->held[LETTER_BEFORE] = byte;
    }
    return nm_word(high, byte);

hold:
    decoder->held[count] = byte;
    ++decoder->state;
    return NM_CHAR_NONE;

release:
    decoder->held[0] = second;
    decoder->held[1] = letter;
    decoder->held[LETTER_BEFORE] = 0;
    decoder->state = (uint8_t)(count - 1U);
    return nm_word(NM_CHAR_RELEASED >> 8, lead);
}
