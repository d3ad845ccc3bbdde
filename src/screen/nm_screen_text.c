/* Drawing text into the buffer. */
#include "nm_cells.h"

#include "../text/nm_flash_text.h"
#include "../text/nm_lookup.h"

NM_DEFAULT uint8_t nm_screen_font_code(nm_screen *screen, uint8_t index, nm_char character) {
    (void)screen;
    (void)index;
    (void)character;
    return 0;
}

/* It may be NM_NO_CELL. */
static uint8_t look_up(nm_screen *screen, uint8_t index, nm_char character) {
    uint8_t code = nm_lcd_rom_code(screen->lcd, character);
    code = code != 0 ? code : nm_screen_font_code(screen, index, character);
    return code != 0 ? code : nm_stand_in(character);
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
    } else {
        draw_cell(screen, character, previewed);
    }
}

/* Returns whether the byte was taken. */
static bool offer(nm_screen *screen, uint8_t byte) {
    bool previewed = nm_utf8_is_previewed(&screen->decoder);
    nm_char character = nm_utf8_step(&screen->decoder, byte);
    if (character != NM_CHAR_NONE) {
        draw(screen, character, previewed);
    }
    return nm_char_took_byte(character);
}

/* Plain text goes in a run, as far as the end of the row. Returns how many bytes that was. */
static uint8_t draw_plain(nm_screen *screen, const uint8_t *bytes, size_t available) {
    nm_lcd *lcd = screen->lcd;
    uint8_t col = lcd->col;
    if (col >= lcd->cols || (lcd->mode & NM_MODE_RIGHT_TO_LEFT) ||
        nm_utf8_is_holding(&screen->decoder)) {
        return 0;
    }
    uint8_t room = (uint8_t)(lcd->cols - col);
    room = (uint8_t)(available < room ? available : room);
    const uint8_t *next = bytes;
    uint8_t count = 1;
    for (; count != room && (++next, NM_IS_PLAIN(*next)); ++count) {
    }
    nm_utf8_note(&screen->decoder, bytes[count - 1U]);
    lcd->col = (uint8_t)(col + count);
    nm_cells_put(screen, nm_cell_index(screen, col, lcd->row), bytes, count);
    return count;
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
    for (const uint8_t *next = bytes; count != 0;) {
        uint8_t taken = NM_IS_PLAIN(*next) ? draw_plain(screen, next, count) : 0;
        taken = taken != 0 ? taken : offer(screen, *next);
        next += taken;
        count -= taken;
    }
    nm_char preview = nm_utf8_preview(&screen->decoder);
    if (preview != NM_CHAR_NONE) {
        draw(screen, preview, false);
    }
    return NM_OK;
}

nm_status nm_screen_put_byte(nm_screen *screen, uint8_t byte) {
    return byte == NM_RIGHT_ARROW_CODE ? nm_screen_write(screen, byte)
                                       : nm_screen_put_text(screen, &byte, 1);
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
