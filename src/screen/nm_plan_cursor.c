/* The visible cursor, and display on and off. The cursor is hidden while anything else is written,
 * so it is never seen in a wrong place. */
#include "nm_plan.h"

/* The cell at which the cursor is to be seen, or NM_NOWHERE. */
static uint8_t cursor_cell(const nm_screen *screen) {
    const nm_lcd *lcd = screen->lcd;
    if (!nm_cursor_is_wanted(screen)) {
        return NM_NOWHERE;
    }
    uint8_t col = lcd->col;
    uint8_t row = lcd->row;
    if (col >= lcd->cols && !(lcd->mode & NM_MODE_NO_WRAP)) {
        col = nm_lcd_first_col(lcd);
        row = nm_lcd_row_after(lcd, row);
    }
    bool on_glass = col < lcd->cols && nm_glass_col(screen, col) < lcd->cols;
    return on_glass ? nm_cell_index(screen, col, row) : NM_NOWHERE;
}

static uint8_t control_for(const nm_screen *screen, uint8_t cell) {
    uint8_t control = nm_lcd_display_control(screen->lcd);
    return cell != NM_NOWHERE ? control : control & (uint8_t)~NM_MODE_CURSOR_SHOWN;
}

bool nm_cursor_is_stale(const nm_screen *screen) {
    uint8_t cell = cursor_cell(screen);
    return screen->control != control_for(screen, cell) ||
           (cell != NM_NOWHERE && cell != screen->address);
}

void nm_plan_hiding(nm_screen *screen, nm_step *step) {
    step->request = screen->control = control_for(screen, NM_NOWHERE);
}

void nm_plan_cursor(nm_screen *screen, nm_step *step) {
    uint8_t cell = cursor_cell(screen);
    uint8_t control = control_for(screen, cell);
    if (cell == NM_NOWHERE || cell == screen->address) {
        step->request = control != screen->control ? control : 0;
        screen->control = control;
    } else if ((screen->lcd->bus->traits & NM_BUS_DUAL) && nm_cursor_is_on_glass(screen)) {
        /* Handing a visible cursor to the other half of a 40x4 would take several writes. */
        nm_plan_hiding(screen, step);
    } else {
        nm_plan_address(screen, step, cell);
    }
}
