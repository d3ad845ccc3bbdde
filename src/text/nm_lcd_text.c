/* Text is turned into ROM codes first and sent in runs, so a row is one I2C transfer. */
#include "nm_lcd_text.h"

#include "../lcd/nm_instructions.h"
#include "nm_lookup.h"

NM_DEFAULT uint8_t nm_lcd_extras_code(nm_lcd *lcd, nm_char character) {
    (void)lcd;
    return nm_rom_default(character);
}

/* Gives the code for a character, and returns whether it takes a cell. */
static bool look_up(nm_lcd *lcd, nm_char character, uint8_t *code) {
    *code = (uint8_t)character;
    if (nm_char_is_raw(character)) {
        return true;
    }
    *code = nm_lcd_extras_code(lcd, character);
    if (nm_code_is_lent(*code)) {
        *code = (uint8_t)(*code - NM_LENT_CODE);
        return true;
    }
    *code = *code != 0 ? *code : nm_stand_in(character);
    return *code != NM_NO_CELL;
}

static nm_status start_row(nm_lcd *lcd, uint8_t code) {
    return nm_lcd_goto(lcd, nm_lcd_first_col(lcd),
                       code == '\n' ? nm_lcd_row_after(lcd, lcd->row) : lcd->row);
}

/* Replaces a preview, or the letter that an accent joins. */
static nm_status replace_last(nm_lcd *lcd, uint8_t code, bool takes_cell) {
    nm_status status = nm_lcd_step_back(lcd);
    if (status == NM_OK) {
        code = takes_cell ? code : ' ';
        status = nm_lcd_write_codes(lcd, &code, 1);
    }
    return status != NM_OK || takes_cell ? status : nm_lcd_step_back(lcd);
}

/* With both pointers null, the text has ended. */
static nm_status decode(nm_lcd *lcd, nm_utf8 *decoder, const uint8_t *next, const uint8_t *end) {
    uint8_t run[NM_LINE_LENGTH];
    uint8_t count = 0;
    nm_status status = NM_OK;
    while (status == NM_OK) {
        bool previewed = nm_utf8_is_previewed(decoder);
        nm_char character;
        if (next != end || (end == NULL && nm_utf8_is_holding(decoder))) {
            character = nm_utf8_step(decoder, next != end ? *next : 0);
            if (nm_char_took_byte(character)) {
                ++next;
            }
            if (character == NM_CHAR_NONE) {
                continue;
            }
        } else if ((character = nm_utf8_preview(decoder)) == NM_CHAR_NONE) {
            return nm_lcd_write_codes(lcd, run, count);
        }
        uint8_t code;
        bool takes_cell = look_up(lcd, character, &code);
        if (!takes_cell && !previewed) {
            continue;
        }
        bool replaces = previewed || nm_char_is_joined(character);
        bool moves = character == (NM_CHAR_RAW | '\n') || character == (NM_CHAR_RAW | '\r');
        if (!replaces && !moves) {
            run[count++] = code;
            if (count != sizeof run) {
                continue;
            }
        }
        status = nm_lcd_write_codes(lcd, run, count);
        count = 0;
        if (status == NM_OK && (replaces || moves)) {
            status = moves ? start_row(lcd, code) : replace_last(lcd, code, takes_cell);
        }
    }
    decoder->state = NM_UTF8_IDLE;
    return status;
}

nm_status nm_lcd_put_text(nm_lcd *lcd, nm_utf8 *decoder, const void *bytes, size_t count) {
    if (bytes == NULL) {
        return NM_ERR_ARGUMENT;
    }
    const uint8_t *next = bytes, *end = next + count;
    uint8_t last = 0;
    while (next != end && (last = *next, NM_IS_PLAIN(last))) {
        ++next;
    }
    if (next != end || nm_utf8_is_holding(decoder)) {
        return decode(lcd, decoder, bytes, end);
    }
    nm_utf8_note(decoder, last);
    return nm_lcd_write_codes(lcd, bytes, count);
}

nm_status nm_lcd_end_text(nm_lcd *lcd, nm_utf8 *decoder) {
    nm_status status = nm_utf8_is_holding(decoder) ? decode(lcd, decoder, NULL, NULL) : NM_OK;
    nm_utf8_note(decoder, 0);
    return status;
}

nm_status nm_lcd_put_byte(nm_lcd *lcd, nm_utf8 *decoder, uint8_t byte) {
    if (NM_IS_PLAIN(byte) && !nm_utf8_is_holding(decoder)) {
        nm_utf8_note(decoder, byte);
    } else if (byte == NM_RIGHT_ARROW_CODE) {
        nm_lcd_end_text(lcd, decoder);
    } else {
        return decode(lcd, decoder, &byte, &byte + 1);
    }
    return nm_lcd_write_one(lcd, &byte);
}

static nm_status decode_whole(nm_lcd *lcd, const char *text) {
    nm_utf8 decoder = {{0}, 0};
    const uint8_t *bytes = (const uint8_t *)text;
    nm_status status = decode(lcd, &decoder, bytes, bytes + strlen(text));
    return status != NM_OK ? status : nm_lcd_end_text(lcd, &decoder);
}

nm_status nm_lcd_puts_decoded(nm_lcd *lcd, const char *text) {
    const uint8_t *start = (const uint8_t *)text;
    const uint8_t *next = start;
    uint8_t byte;
    do {
        byte = *next++;
    } while (NM_IS_PLAIN(byte));
    return byte == 0 ? nm_lcd_write_codes(lcd, start, (size_t)(next - start - 1))
                     : decode_whole(lcd, text);
}
