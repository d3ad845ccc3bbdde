#include "nm_cells.h"

void nm_screen_scroll_up(nm_screen *screen) {
    uint8_t rows = nm_lcd_rows(screen->lcd);
    for (uint8_t row = 0; row < rows; ++row) {
        for (uint8_t col = 0; col < screen->lcd->cols; ++col) {
            uint8_t below = nm_cell_index(screen, col, (uint8_t)(row + 1U));
            nm_cell_put(screen, col, row, row + 1 < rows ? nm_cell_get(screen, below) : ' ');
        }
    }
}

nm_status nm_screen_set_terminal(nm_screen *screen, bool on) {
    nm_status status = nm_screen_settle(screen);
    nm_screen_set_flags(screen, NM_SCREEN_TERMINAL, on);
    return status;
}
