#include "nm_cells.h"
#include "nm_widgets.h"

#define CELL_WIDTH 5U

static const nm_glyph from_left[CELL_WIDTH - 1U] NM_FLASH = {
    {{16, 16, 16, 16, 16, 16, 16, 16}, ' '},
    {{24, 24, 24, 24, 24, 24, 24, 24}, '-'},
    {{28, 28, 28, 28, 28, 28, 28, 28}, '='},
    {{30, 30, 30, 30, 30, 30, 30, 30}, '#'},
};

static const nm_glyph from_below[NM_GLYPH_ROWS - 1U] NM_FLASH = {
    {{0, 0, 0, 0, 0, 0, 0, 31}, '_'},       {{0, 0, 0, 0, 0, 0, 31, 31}, '_'},
    {{0, 0, 0, 0, 0, 31, 31, 31}, '-'},     {{0, 0, 0, 0, 31, 31, 31, 31}, '-'},
    {{0, 0, 0, 31, 31, 31, 31, 31}, '='},   {{0, 0, 31, 31, 31, 31, 31, 31}, '='},
    {{0, 31, 31, 31, 31, 31, 31, 31}, '#'},
};

static uint8_t dots_for(uint16_t value, uint16_t max, uint8_t length) {
    return value >= max ? length : (uint8_t)(((uint32_t)value * length + max / 2U) / max);
}

/* Draws a bar's next cell, and returns the dots that are left. */
static uint8_t draw_cell(nm_canvas *canvas, uint8_t col, uint8_t row, uint8_t dots,
                         uint8_t dots_per_cell, const nm_glyph *partial) {
    if (dots == 0) {
        nm_cell_put(canvas->screen, col, row, ' ');
        return 0;
    }
    bool full = dots >= dots_per_cell;
    nm_widget_put(canvas, col, row, full ? NULL : &partial[dots - 1U]);
    return full ? (uint8_t)(dots - dots_per_cell) : 0;
}

nm_status nm_screen_bar(nm_screen *screen, uint8_t col, uint8_t row, uint8_t width, uint16_t value,
                        uint16_t max) {
    nm_status status = max == 0 ? NM_ERR_ARGUMENT : nm_widget_fits(screen, col, row, width, 1);
    if (status == NM_OK) {
        nm_canvas canvas = {screen, 0};
        for (uint8_t dots = dots_for(value, max, (uint8_t)(width * CELL_WIDTH)); width != 0;
             --width) {
            dots = draw_cell(&canvas, col++, row, dots, CELL_WIDTH, from_left);
        }
    }
    return status;
}

nm_status nm_screen_vertical_bar(nm_screen *screen, uint8_t col, uint8_t row, uint8_t height,
                                 uint16_t value, uint16_t max) {
    nm_status status = max == 0 ? NM_ERR_ARGUMENT : nm_widget_fits(screen, col, row, 1, height);
    if (status == NM_OK) {
        nm_canvas canvas = {screen, 0};
        for (uint8_t dots = dots_for(value, max, (uint8_t)(height * NM_GLYPH_ROWS)); height != 0;) {
            --height;
            dots =
                draw_cell(&canvas, col, (uint8_t)(row + height), dots, NM_GLYPH_ROWS, from_below);
        }
    }
    return status;
}

nm_status nm_screen_sparkline(nm_screen *screen, uint8_t col, uint8_t row, const uint8_t *values,
                              uint8_t count, uint8_t max) {
    nm_status status =
        values == NULL ? NM_ERR_ARGUMENT : nm_widget_fits(screen, col, row, count, 1);
    for (uint8_t i = 0; status == NM_OK && i < count; ++i) {
        status = nm_screen_vertical_bar(screen, (uint8_t)(col + i), row, 1, values[i], max);
    }
    return status;
}
