/* The visible cursor, and display on and off. */
#include "nm_plan.h"

void nm_plan_control(nm_screen *screen, nm_step *next, bool with_cursor) {
    uint8_t control = nm_lcd_display_control(screen->lcd);
    bool wanted = (control & NM_MODE_CURSOR_SHOWN) != 0;
    next->request = with_cursor ? control : control & (uint8_t)~NM_MODE_CURSOR_SHOWN;
    nm_screen_set_flags(screen, NM_SCREEN_CONTROL_STALE, false);
    nm_screen_set_flags(screen, NM_SCREEN_CURSOR_ON_GLASS, with_cursor && wanted);
    nm_screen_set_flags(screen, NM_SCREEN_CURSOR_MOVED, !with_cursor && wanted);
}

NM_NOINLINE void nm_plan_hiding(nm_screen *screen, nm_step *next) {
    nm_plan_control(screen, next, false);
    nm_screen_set_flags(screen, NM_SCREEN_SWEPT, false);
}

NM_NOINLINE void nm_plan_cursor(nm_screen *screen, nm_step *next) {
    const nm_lcd *lcd = screen->lcd;
    uint8_t col = lcd->col;
    uint8_t row = lcd->row;
    if (col >= lcd->cols && !(lcd->mode & NM_MODE_NO_WRAP)) {
        col = nm_lcd_first_col(lcd);
        row = nm_lcd_row_after(lcd, row);
    }
    col = col < lcd->cols ? nm_glass_col(screen, col) : col;
    bool show = (lcd->mode & NM_MODE_CURSOR_SHOWN) && col < lcd->cols;
    uint8_t index = nm_cell_index(screen, col, row);
    if (show && screen->address != index) {
        /* Handing a visible cursor to the other half of a 40x4 would take several writes. */
        if ((lcd->bus->traits & NM_BUS_DUAL) && (screen->flags & NM_SCREEN_CURSOR_ON_GLASS)) {
            nm_plan_control(screen, next, false);
            return;
        }
        screen->address = index;
        next->request = nm_lcd_locate(lcd, col, row);
        screen->flags |= NM_SCREEN_CURSOR_MOVED;
        return;
    }
    if ((screen->flags & NM_SCREEN_CONTROL_STALE) ||
        show != ((screen->flags & NM_SCREEN_CURSOR_ON_GLASS) != 0)) {
        nm_plan_control(screen, next, show);
        next->wait_us = show ? NM_CURSOR_REST_US : 0;
    }
    nm_screen_set_flags(screen, NM_SCREEN_SWEPT | NM_SCREEN_CURSOR_MOVED, false);
}
