/* Drawing text into the buffer. */
#include "nm_cells.h"

#include "../text/nm_flash_text.h"
#include "../text/nm_format.h"
#include "../text/nm_lookup.h"

NM_IF_LINKED uint8_t nm_screen_glyph_code(nm_screen *screen, const nm_glyph *glyph, uint8_t col,
                                          uint8_t row);

uint8_t nm_screen_char_code(nm_screen *screen, nm_char character, uint8_t col, uint8_t row) {
    uint8_t code = (uint8_t)character;
    if (nm_char_is_raw(character)) {
        return nm_code_is_lent(code) ? (uint8_t)(code - NM_LENT_CODE) : code;
    }
    code = nm_lcd_rom_code(screen->lcd, character);
    if (code != 0) {
        return code;
    }
    const nm_glyph *glyph = screen->font != NULL ? screen->font(character) : NULL;
    if (glyph == NULL) {
        return nm_stand_in(character);
    }
    return nm_glyph_is_look_alike(glyph) ? nm_glyph_stand_in(glyph)
                                         : nm_screen_glyph_code(screen, glyph, col, row);
}

static void draw_cell(nm_screen *screen, nm_char character, bool previewed) {
    const nm_lcd *lcd = screen->lcd;
    bool raw = nm_char_is_raw(character);
    bool joined = nm_char_is_joined(character);
    if (!raw && !joined && nm_stand_in(character) == NM_NO_CELL) {
        if (previewed) {
            nm_screen_advance(screen, false);
            nm_cell_put(screen, lcd->col, lcd->row, ' ');
        }
        return;
    }
    if (joined && !previewed && (uint8_t)character == 0) {
        return; /* an accent with no letter before it */
    }
    if (joined || previewed) {
        nm_screen_advance(screen, false);
    } else {
        nm_screen_turn(screen);
    }
    uint8_t code = nm_screen_char_code(screen, character, lcd->col, lcd->row);
    bool takes_cell = raw || code != NM_NO_CELL;
    if (takes_cell || previewed) {
        nm_cell_put(screen, lcd->col, lcd->row, takes_cell ? code : ' ');
    }
    if (takes_cell || !previewed) {
        nm_screen_advance(screen, true);
    }
}

static void draw(nm_screen *screen, nm_char character, bool previewed) {
    if (character == (NM_CHAR_RAW | '\n')) {
        nm_screen_next_row(screen);
    } else if (character == (NM_CHAR_RAW | '\r')) {
        nm_screen_move_cursor(screen, nm_lcd_first_col(screen->lcd));
    } else if (character != NM_CHAR_NONE) {
        draw_cell(screen, character, previewed);
    }
}

/* Returns whether the byte was taken. */
static bool offer(nm_screen *screen, uint8_t byte) {
    bool previewed = nm_utf8_is_previewed(&screen->decoder);
    nm_char character = nm_utf8_step(&screen->decoder, byte);
    draw(screen, character, previewed);
    return nm_char_took_byte(character);
}

nm_status nm_screen_settle(nm_screen *screen) {
    if (!nm_screen_is_started(screen)) {
        return NM_ERR_NOT_STARTED;
    }
    while (nm_utf8_is_holding(&screen->decoder)) {
        offer(screen, 0);
    }
    nm_utf8_note(&screen->decoder, 0);
    return NM_OK;
}

nm_status nm_screen_put_text(nm_screen *screen, const void *bytes, size_t count) {
    if (!nm_screen_is_started(screen)) {
        return NM_ERR_NOT_STARTED;
    }
    if (bytes == NULL) {
        return NM_ERR_ARGUMENT;
    }
    for (const uint8_t *next = bytes, *end = next + count; next != end;) {
        next += offer(screen, *next);
    }
    draw(screen, nm_utf8_preview(&screen->decoder), false);
    return NM_OK;
}

nm_status nm_screen_put_text_P(nm_screen *screen, const char *text) {
    uint8_t piece[NM_PIECE_SIZE];
    nm_status status = text == NULL ? NM_ERR_ARGUMENT : NM_OK;
    for (uint8_t length; status == NM_OK && (length = nm_flash_text_piece(piece, &text)) != 0;) {
        status = nm_screen_put_text(screen, piece, length);
    }
    return status;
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

nm_status nm_screen_put_fixed(nm_screen *screen, int32_t value, uint8_t decimals, uint8_t width) {
    char text[NM_FIELD_MAX + 1];
    nm_status formatted = nm_format_fixed(text, value, decimals, width);
    nm_status status = nm_screen_puts(screen, text);
    return status != NM_OK ? status : formatted;
}

nm_status nm_screen_put_int(nm_screen *screen, int32_t value, uint8_t width) {
    return nm_screen_put_fixed(screen, value, 0, width);
}
