/* Fields and the marquee: a window of cells onto a string. */
#include "../text/nm_lookup.h"
#include "nm_cells.h"
#include "nm_widgets.h"

#define MARQUEE_GAP 3U

typedef struct {
    nm_screen *screen;
    uint8_t col;
    uint8_t row;
    uint8_t width;
} window;

/* Draws what falls in the window when the text starts at its cell `start`, which may be before it.
 * Returns the text's length in cells. */
static int16_t draw_text(const window *place, const char *text, int16_t start) {
    nm_utf8 decoder = {{0}, 0};
    const uint8_t *next = (const uint8_t *)text;
    int16_t length = 0;
    while (*next != 0 || nm_utf8_is_holding(&decoder)) {
        nm_char character = nm_utf8_step(&decoder, *next);
        next += nm_char_took_byte(character);
        bool raw = nm_char_is_raw(character);
        bool joined = nm_char_is_joined(character);
        if (character == NM_CHAR_NONE || character == (NM_CHAR_RAW | '\n') ||
            character == (NM_CHAR_RAW | '\r') ||
            (!raw && !joined && nm_stand_in(character) == NM_NO_CELL)) {
            continue;
        }
        length = joined ? length : (int16_t)(length + 1);
        int16_t cell = (int16_t)(start + length - 1);
        if (cell >= 0 && cell < place->width) {
            uint8_t col = (uint8_t)(place->col + cell);
            uint8_t code = nm_screen_char_code(place->screen, character, col, place->row);
            if (raw || code != NM_NO_CELL) {
                nm_cell_put(place->screen, col, place->row, code);
            }
        }
    }
    return length;
}

static int16_t measure(const char *text) {
    window nowhere = {NULL, 0, 0, 0};
    return draw_text(&nowhere, text, 0);
}

static void pad(const window *place, int16_t from, int16_t to) {
    for (int16_t cell = from > 0 ? from : 0; cell < to && cell < place->width; ++cell) {
        nm_cell_put(place->screen, (uint8_t)(place->col + cell), place->row, ' ');
    }
}

nm_status nm_screen_field(nm_screen *screen, uint8_t col, uint8_t row, uint8_t width,
                          nm_alignment alignment, const char *text) {
    if (text == NULL || alignment > NM_ALIGN_RIGHT) {
        return NM_ERR_ARGUMENT;
    }
    nm_status status = nm_widget_fits(screen, col, row, width, 1);
    if (status == NM_OK) {
        window place = {screen, col, row, width};
        int16_t length = measure(text);
        int16_t start = length < width ? (int16_t)((width - length) * (int16_t)alignment / 2) : 0;
        pad(&place, 0, start);
        pad(&place, (int16_t)(start + length), width);
        draw_text(&place, text, start);
    }
    return status;
}

nm_status nm_screen_marquee(nm_screen *screen, uint8_t col, uint8_t row, uint8_t width,
                            const char *text, uint32_t offset) {
    int16_t length = text != NULL ? measure(text) : 0;
    if (length <= width) {
        return nm_screen_field(screen, col, row, width, NM_ALIGN_LEFT, text);
    }
    nm_status status = nm_widget_fits(screen, col, row, width, 1);
    if (status == NM_OK) {
        window place = {screen, col, row, width};
        uint16_t lap = (uint16_t)((uint16_t)length + MARQUEE_GAP);
        int16_t start = (int16_t) - (int16_t)(offset % lap);
        int16_t again = (int16_t)(start + (int16_t)lap);
        pad(&place, (int16_t)(start + length), again);
        draw_text(&place, text, start);
        draw_text(&place, text, again);
    }
    return status;
}
