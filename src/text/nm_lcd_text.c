#include "nm_lcd_text.h"

#include "../lcd/nm_instructions.h"
#include "nm_lookup.h"

NM_IF_LINKED uint8_t nm_lcd_extras_code(nm_lcd *lcd, nm_char character);

static nm_status draw(nm_lcd *lcd, nm_char character, bool previewed) {
    uint8_t code = (uint8_t)character;
    bool takes_cell = true;
    NM_BASE_POINTER(lcd);
    if (nm_char_is_raw(character)) {
        if (code == '\n' || code == '\r') {
            return nm_lcd_goto(lcd, nm_lcd_first_col(lcd),
                               code == '\n' ? nm_lcd_row_after(lcd, lcd->row) : lcd->row);
        }
    } else {
        code = nm_lcd_extras_code != NULL ? nm_lcd_extras_code(lcd, character)
                                          : nm_rom_default(character);
        if (code == 0) {
            code = nm_stand_in(character);
        }
        if (code == NM_NO_CELL) {
            if (!previewed) {
                return NM_OK;
            }
            code = ' ';
            takes_cell = false;
        }
    }
    nm_status status = previewed || nm_char_is_joined(character) ? nm_lcd_step_back(lcd) : NM_OK;
    if (status == NM_OK) {
        status = nm_lcd_write(lcd, code);
    }
    return status != NM_OK || takes_cell ? status : nm_lcd_step_back(lcd);
}

NM_NOINLINE nm_status nm_lcd_put_range(nm_lcd *lcd, nm_utf8 *decoder, const uint8_t *next,
                                       const uint8_t *end) {
    nm_status status = NM_OK;
    while (status == NM_OK) {
        NM_BASE_POINTER(decoder);
        uint8_t state = decoder->state;
        nm_char character;
        if (next != end) {
            const uint8_t *run = next;
            if (state == 0) {
                while (NM_IS_PLAIN(*next) && ++next != end) {
                }
            }
            if (next != run) {
                nm_utf8_note(decoder, next[-1]);
                status = nm_lcd_write_codes(lcd, run, (size_t)(next - run));
                continue;
            }
            character = nm_utf8_step(decoder, *next);
            if (nm_char_took_byte(character)) {
                ++next;
            }
        } else if (state == 0) {
            return NM_OK;
        } else if (end == NULL) {
            character = nm_utf8_step(decoder, 0);
        } else if ((character = nm_utf8_preview(decoder)) == NM_CHAR_NONE) {
            return NM_OK;
        }
        if (character != NM_CHAR_NONE) {
            status = draw(lcd, character, (state & NM_UTF8_PREVIEWED) != 0);
        }
    }
    decoder->state = 0;
    return status;
}

NM_NOINLINE nm_status nm_lcd_end_text(nm_lcd *lcd, nm_utf8 *decoder) {
    NM_BASE_POINTER(decoder);
    if (nm_utf8_is_holding(decoder)) {
        return nm_lcd_put_range(lcd, decoder, NULL, NULL);
    }
    nm_utf8_note(decoder, 0);
    return NM_OK;
}

static NM_NOINLINE nm_status puts_slowly(nm_lcd *lcd, const char *text) {
    nm_utf8 decoder = {{0}, 0};
    nm_status status = nm_lcd_put_text(lcd, &decoder, text, strlen(text));
    return status != NM_OK ? status : nm_lcd_end_text(lcd, &decoder);
}

nm_status nm_lcd_puts_decoded(nm_lcd *lcd, const char *text) {
    const uint8_t *start = (const uint8_t *)text;
    const uint8_t *next = start;
    uint8_t byte;
    do {
        byte = *next++;
        NM_BASE_POINTER(next);
    } while (NM_IS_PLAIN(byte));
    return byte == 0 ? nm_lcd_write_codes(lcd, start, (size_t)(next - start - 1))
                     : puts_slowly(lcd, text);
}
