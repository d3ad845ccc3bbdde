#include "nm_cells.h"

void nm_screen_scroll_up(nm_screen *screen) {
    uint8_t cols = screen->lcd->cols;
    for (uint8_t index = 0; index < screen->cell_count; ++index) {
        uint8_t below = (uint8_t)(index + cols);
        nm_cell_put(screen, index, below < screen->cell_count ? nm_cell_get(screen, below) : ' ');
    }
}

nm_status nm_screen_set_terminal(nm_screen *screen, bool on) {
    nm_status status = nm_screen_settle(screen);
    screen->terminal = on;
    return status;
}
