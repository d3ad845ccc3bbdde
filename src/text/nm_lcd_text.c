#include "nm_lcd_text.h"

#include "../lcd/nm_instructions.h"
#include "nm_lookup.h"

NM_IF_LINKED nm_status nm_lcd_font_code(nm_lcd *lcd, nm_char character, uint8_t *code);

static nm_status start_row(nm_lcd *lcd, bool next) {
    return nm_lcd_goto(lcd, nm_lcd_first_col(lcd),
                       next ? nm_lcd_row_after(lcd, lcd->row) : lcd->row);
}

static nm_status draw(nm_lcd *lcd, nm_char character, bool previewed) {
    uint8_t code = (uint8_t)character;
    nm_status status = NM_OK;
    bool takes_cell = true;
    if (!nm_char_is_raw(character)) {
        code = nm_lcd_rom_code(lcd, character);
        if (code == 0 && nm_lcd_font_code != NULL) {
            status = nm_lcd_font_code(lcd, character, &code);
        }
        if (code == 0) {
            code = nm_stand_in(character);
        }
        if (code == NM_NO_CELL) {
            if (!previewed) {
                return status;
            }
            code = ' ';
            takes_cell = false;
        }
    } else if (code == '\n' || code == '\r') {
        return start_row(lcd, code == '\n');
    }
    if (status == NM_OK && (previewed || nm_char_is_joined(character))) {
        status = nm_lcd_step_back(lcd);
    }
    if (status == NM_OK) {
        status = nm_lcd_write_codes(lcd, &code, 1);
    }
    return status != NM_OK || takes_cell ? status : nm_lcd_step_back(lcd);
}

/* With `next` null, the text has ended. */
static nm_status put(nm_lcd *lcd, nm_utf8 *decoder, const uint8_t *next, const uint8_t *end) {
    for (;;) {
        bool previewed = nm_utf8_is_previewed(decoder);
        nm_status status = NM_OK;
        const uint8_t *run_end = next;
        if (!nm_utf8_is_holding(decoder)) {
            while (run_end != end && nm_utf8_is_plain(*run_end)) {
                ++run_end;
            }
        }
        if (run_end != next) {
            nm_utf8_note(decoder, run_end[-1]);
            status = nm_lcd_write_codes(lcd, next, (size_t)(run_end - next));
            next = run_end;
        } else {
            nm_char character;
            if (next != end) {
                character = nm_utf8_step(decoder, &next);
            } else if ((character = nm_utf8_drain(decoder, next == NULL)) == NM_CHAR_NONE) {
                return NM_OK;
            }
            if (character != NM_CHAR_NONE) {
                status = draw(lcd, character, previewed && !nm_char_is_raw(character));
            }
        }
        if (status != NM_OK) {
            decoder->state = 0;
            return status;
        }
    }
}

nm_status nm_lcd_put_text(nm_lcd *lcd, nm_utf8 *decoder, const void *bytes, size_t count) {
    const uint8_t *next = bytes;
    return next == NULL ? NM_ERR_ARGUMENT : put(lcd, decoder, next, next + count);
}

nm_status nm_lcd_end_text(nm_lcd *lcd, nm_utf8 *decoder) {
    if (decoder->state == 0) {
        nm_utf8_note(decoder, 0);
        return NM_OK;
    }
    return put(lcd, decoder, NULL, NULL);
}

nm_status nm_lcd_puts_decoded(nm_lcd *lcd, const char *text) {
    nm_utf8 decoder = {{0}, 0};
    nm_status status = nm_lcd_put_text(lcd, &decoder, text, strlen(text));
    return status != NM_OK ? status : nm_lcd_end_text(lcd, &decoder);
}

nm_status nm_lcd_set_rom(nm_lcd *lcd, nm_lcd_extras *extras, nm_rom *rom) {
    if (extras == NULL) {
        return NM_ERR_ARGUMENT;
    }
    nm_lcd_attach(lcd, extras);
    extras->rom = rom;
    return NM_OK;
}
