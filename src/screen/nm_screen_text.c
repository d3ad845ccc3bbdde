/* Drawing text into the buffer. */
#include "nm_cells.h"

#include "../text/nm_lookup.h"

static const nm_glyph *find_glyph(const nm_screen *screen, nm_char character) {
    const nm_lcd_extras *extras = screen->lcd->extras;
    const nm_glyph *glyph = screen->font != NULL ? screen->font(character) : NULL;
    return glyph == NULL && extras != NULL && extras->font != NULL ? extras->font(character)
                                                                   : glyph;
}

/* It may be NM_NO_CELL. */
static uint8_t look_up(nm_screen *screen, uint8_t index, nm_char character) {
    uint8_t code = nm_lcd_rom_code(screen->lcd, character);
    if (code != 0) {
        return code;
    }
    const nm_glyph *glyph = find_glyph(screen, character);
    if (glyph == NULL) {
        return nm_stand_in(character);
    }
    if (!nm_glyph_is_look_alike(glyph)) {
        code = nm_screen_lend_slot(screen, glyph, index);
        code = code != 0 ? code : nm_lcd_nearest_kana(screen->lcd, character);
    }
    return code != 0 ? code : nm_glyph_stand_in(glyph);
}

void nm_screen_draw_char(nm_screen *screen, uint8_t index, nm_char character) {
    uint8_t code = (uint8_t)character;
    if (!nm_char_is_raw(character)) {
        code = look_up(screen, index, character);
        if (code == NM_NO_CELL) {
            return;
        }
    } else if (nm_code_is_lent(code)) {
        code = (uint8_t)(code - NM_LENT_CODE);
    }
    nm_cell_put(screen, index, code);
}

bool nm_char_is_invisible(nm_char character) {
    if (nm_char_is_joined(character)) {
        return (uint8_t)character == 0; /* an accent with no letter before it */
    }
    return !nm_char_is_raw(character) && nm_char_takes_no_cell(character);
}

static void draw_at_cursor(nm_screen *screen, nm_char character) {
    const nm_lcd *lcd = screen->lcd;
    if (lcd->col < lcd->cols) {
        nm_screen_draw_char(screen, nm_cell_index(screen, lcd->col, lcd->row), character);
    }
}

static void draw_cell(nm_screen *screen, nm_char character, bool previewed) {
    if (previewed) {
        nm_screen_advance(screen, false);
        draw_at_cursor(screen, NM_CHAR_RAW | ' ');
    }
    if (nm_char_is_invisible(character)) {
        return;
    }
    if (nm_char_is_joined(character)) {
        nm_screen_advance(screen, false);
    } else {
        nm_screen_turn(screen);
    }
    draw_at_cursor(screen, character);
    nm_screen_advance(screen, true);
}

static void draw(nm_screen *screen, nm_char character, bool previewed) {
    if (character == (NM_CHAR_RAW | '\n')) {
        nm_screen_next_row(screen);
    } else if (character == (NM_CHAR_RAW | '\r')) {
        screen->lcd->col = nm_lcd_first_col(screen->lcd);
    } else if (character != NM_CHAR_NONE) {
        draw_cell(screen, character, previewed);
    }
}

static void draw_next(nm_screen *screen, nm_text *text) {
    bool previewed = nm_utf8_is_previewed(&screen->decoder);
    draw(screen, nm_text_take(text, &screen->decoder), previewed);
}

/* Plain text goes in a run, as far as the end of the row. */
static void draw_plain(nm_screen *screen, nm_text *text) {
    nm_lcd *lcd = screen->lcd;
    uint8_t codes[NM_LINE_LENGTH];
    uint8_t col = lcd->col;
    if (col < lcd->cols && !(lcd->mode & NM_MODE_RIGHT_TO_LEFT)) {
        uint8_t count =
            nm_text_take_plain(text, &screen->decoder, codes, (uint8_t)(lcd->cols - col));
        lcd->col = (uint8_t)(col + count);
        nm_cells_put(screen, nm_cell_index(screen, col, lcd->row), codes, count);
    }
}

static nm_status put_piece(nm_screen *screen, nm_text *text) {
    if (!nm_screen_is_started(screen)) {
        return NM_ERR_NOT_STARTED;
    }
    while (!nm_text_is_over(text)) {
        uint8_t byte = nm_text_peek(text);
        if (NM_IS_PLAIN(byte)) {
            draw_plain(screen, text);
        }
        if (!nm_text_is_over(text)) {
            draw_next(screen, text);
        }
    }
    if (nm_utf8_is_holding(&screen->decoder)) {
        draw(screen, nm_utf8_preview(&screen->decoder), false);
    }
    return NM_OK;
}

nm_status nm_screen_settle(nm_screen *screen) {
    if (!nm_screen_is_started(screen)) {
        return NM_ERR_NOT_STARTED;
    }
    while (nm_utf8_is_holding(&screen->decoder)) {
        nm_text no_more = {NULL, NULL, false};
        draw_next(screen, &no_more);
    }
    nm_utf8_note(&screen->decoder, 0);
    return NM_OK;
}

nm_status nm_screen_put_text(nm_screen *screen, const void *bytes, size_t count) {
    if (bytes == NULL) {
        return NM_ERR_ARGUMENT;
    }
    nm_text text = nm_text_of_bytes(bytes, count);
    return put_piece(screen, &text);
}

nm_status nm_screen_put_text_P(nm_screen *screen, const char *text) {
    if (text == NULL) {
        return NM_ERR_ARGUMENT;
    }
    nm_text flash = nm_text_of_string(text, true);
    return put_piece(screen, &flash);
}

nm_status nm_screen_puts(nm_screen *screen, const char *text) {
    nm_screen_settle(screen);
    nm_status status = nm_screen_put_text(screen, text, text != NULL ? strlen(text) : 0);
    return status != NM_OK ? status : nm_screen_settle(screen);
}

nm_status nm_screen_puts_P(nm_screen *screen, const char *text) {
    nm_screen_settle(screen);
    nm_status status = nm_screen_put_text_P(screen, text);
    return status != NM_OK ? status : nm_screen_settle(screen);
}

nm_status nm_screen_write(nm_screen *screen, uint8_t code) {
    nm_status status = nm_screen_settle(screen);
    if (status == NM_OK) {
        draw_cell(screen, NM_CHAR_RAW | code, false);
    }
    return status;
}

nm_status nm_screen_set_font(nm_screen *screen, nm_font *font) {
    nm_status status = nm_screen_settle(screen);
    screen->font = font;
    return status;
}
