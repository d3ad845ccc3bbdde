#include "nm_utf8.h"

#define LETTER_BEFORE 2

#define FIRST_LEAD 0xC2U
#define LAST_LEAD 0xF4U
#define MARK_LEAD 0xCCU /* U+0300 to U+033F, the combining accents */

bool nm_utf8_breaks(const nm_utf8 *decoder, uint8_t byte) {
    uint8_t count = decoder->state & NM_UTF8_COUNT;
    uint8_t lead = decoder->held[0];
    if (count == 0) {
        return false;
    }
    if ((byte & 0xC0U) != 0x80U || lead < FIRST_LEAD) {
        return true;
    }
    if (count != 1) {
        return false;
    }
    /* Overlong forms, surrogates, and beyond U+10FFFF. */
    if (lead == (byte < 0xA0U ? 0xE0U : 0xEDU)) {
        return true;
    }
    return lead == (byte < 0x90U ? 0xF0U : LAST_LEAD);
}

nm_char nm_utf8_release(nm_utf8 *decoder) {
    uint8_t byte = decoder->held[0];
    uint8_t state = decoder->state;
    decoder->held[0] = decoder->held[1];
    decoder->held[1] = decoder->held[2];
    decoder->held[LETTER_BEFORE] = 0;
    decoder->state = (uint8_t)(state - 1U) & NM_UTF8_COUNT;
    return (state & NM_UTF8_PREVIEWED) ? NM_CHAR_NONE : NM_CHAR_RAW | byte;
}

nm_char nm_utf8_feed(nm_utf8 *decoder, uint8_t byte) {
    uint8_t count = decoder->state & NM_UTF8_COUNT;
    uint8_t lead = decoder->held[0];
    if (count == 0) {
        if (byte < FIRST_LEAD || byte > LAST_LEAD) {
            nm_utf8_note(decoder, byte < 0x7FU ? byte : 0);
            /* The ROMs differ on these five, so they are looked up. */
            return byte == '\\' || (byte >= '{' && byte <= '~') ? byte : NM_CHAR_RAW | byte;
        }
    } else if (count == 3 || lead < (count == 1 ? 0xE0U : 0xF0U)) {
        uint8_t letter = decoder->held[LETTER_BEFORE];
        uint8_t middle = lead;
        uint8_t high = 0;
        byte &= 0x3FU;
        if (count != 1) {
            middle = decoder->held[1];
            high = (uint8_t)(lead << 4);
        }
        high = (uint8_t)(high | ((middle >> 2) & 0x0F));
        uint8_t low = (uint8_t)(middle << 6 | byte);
        decoder->state = 0;
        decoder->held[LETTER_BEFORE] = count == 1 ? low : 0;
        if (lead == MARK_LEAD) {
            decoder->held[LETTER_BEFORE] = 0;
            high = (uint8_t)((NM_CHAR_JOINED >> 8) + byte);
            low = letter;
        } else if (count == 3 || (uint8_t)(high - 0xA0U) < 0x50U) {
            return NM_CHAR_UNKNOWN;
        }
        return (nm_char)(high << 8 | low);
    }
    decoder->held[count] = byte;
    ++decoder->state;
    return NM_CHAR_NONE;
}

nm_char nm_utf8_drain(nm_utf8 *decoder, bool final) {
    uint8_t lead = decoder->held[0];
    if (final) {
        nm_char character = NM_CHAR_NONE;
        while (character == NM_CHAR_NONE && nm_utf8_is_holding(decoder)) {
            character = nm_utf8_release(decoder);
        }
        decoder->held[LETTER_BEFORE] = 0;
        return character;
    }
    /* After a letter, this lead is surely an accent, and a preview would spoil the next cell. */
    if (!nm_utf8_is_holding(decoder) || nm_utf8_is_previewed(decoder) ||
        (lead == MARK_LEAD && decoder->held[LETTER_BEFORE] != 0)) {
        return NM_CHAR_NONE;
    }
    decoder->state |= NM_UTF8_PREVIEWED;
    return NM_CHAR_RAW | lead;
}
