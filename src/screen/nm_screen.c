/* A screen's cursor and its modes. */
#include "nm_plan.h"

NM_DEFAULT void nm_screen_scroll_up(nm_screen *screen) {
    (void)screen;
}

/* With wrap off the column keeps counting past the edge, in either direction, up to this. */
#define FAR_AWAY 128U

void nm_screen_advance(nm_screen *screen, bool forward) {
    nm_lcd *lcd = screen->lcd;
    bool leftward = forward == ((lcd->mode & NM_MODE_RIGHT_TO_LEFT) != 0);
    if (lcd->col != FAR_AWAY) {
        lcd->col = (uint8_t)(leftward ? lcd->col - 1 : lcd->col + 1);
    }
}

void nm_screen_next_row(nm_screen *screen) {
    nm_lcd *lcd = screen->lcd;
    uint8_t row = nm_lcd_row_after(lcd, lcd->row);
    if (row == 0 && screen->terminal) {
        nm_screen_scroll_up(screen);
    } else {
        lcd->row = row;
    }
    lcd->col = nm_lcd_first_col(lcd);
}

void nm_screen_turn(nm_screen *screen) {
    const nm_lcd *lcd = screen->lcd;
    if (lcd->col >= lcd->cols && !(lcd->mode & NM_MODE_NO_WRAP)) {
        nm_screen_next_row(screen);
    }
}

nm_status nm_screen_goto(nm_screen *screen, uint8_t col, uint8_t row) {
    nm_status status = nm_screen_settle(screen);
    if (status != NM_OK) {
        return status;
    }
    if (col >= screen->lcd->cols || row >= nm_lcd_rows(screen->lcd)) {
        return NM_ERR_POSITION;
    }
    screen->lcd->col = col;
    screen->lcd->row = row;
    return NM_OK;
}

nm_status nm_screen_move_cursor(nm_screen *screen, nm_direction direction) {
    nm_status status = nm_screen_settle(screen);
    const nm_lcd *lcd = screen->lcd;
    return status != NM_OK
               ? status
               : nm_screen_goto(screen, (uint8_t)(lcd->col + (direction == NM_LEFT ? -1 : 1)),
                                lcd->row);
}

static void set_shift(nm_screen *screen, uint8_t shift) {
    if (screen->shift != shift) {
        screen->shift = shift;
        screen->address = NM_NOWHERE;
        nm_cells_resend(screen);
        if (screen->position != 0) { /* this sweep will not pass every place on the glass */
            screen->evicted |= screen->draining;
            screen->draining = 0;
        }
    }
}

nm_status nm_screen_home(nm_screen *screen) {
    nm_status status = nm_screen_settle(screen);
    if (status == NM_OK) {
        screen->lcd->col = nm_lcd_first_col(screen->lcd);
        screen->lcd->row = 0;
        set_shift(screen, 0);
    }
    return status;
}

nm_status nm_screen_clear(nm_screen *screen) {
    nm_status status = nm_screen_home(screen);
    if (status == NM_OK) {
        nm_cells_erase(screen, 0, screen->cell_count);
    }
    return status;
}

nm_status nm_screen_clear_to_end_of_row(nm_screen *screen) {
    nm_status status = nm_screen_settle(screen);
    const nm_lcd *lcd = screen->lcd;
    if (status == NM_OK && lcd->col < lcd->cols) {
        bool leftward = (lcd->mode & NM_MODE_RIGHT_TO_LEFT) != 0;
        nm_cells_erase(screen, nm_cell_index(screen, leftward ? 0 : lcd->col, lcd->row),
                       (uint8_t)(leftward ? lcd->col + 1 : lcd->cols - lcd->col));
    }
    return status;
}

nm_status nm_screen_scroll(nm_screen *screen, nm_direction direction) {
    nm_status status = nm_screen_settle(screen);
    if (status == NM_OK) {
        uint8_t step = direction == NM_LEFT ? 1 : NM_LINE_LENGTH - 1U;
        set_shift(screen, (uint8_t)((uint8_t)(screen->shift + step) % NM_LINE_LENGTH));
    }
    return status;
}

static nm_status set_mode(nm_screen *screen, uint8_t bit, bool on) {
    nm_status status = nm_screen_settle(screen);
    if (status == NM_OK) {
        nm_lcd_set_mode(screen->lcd, bit, on);
    }
    return status;
}

nm_status nm_screen_set_display(nm_screen *screen, bool on) {
    return set_mode(screen, NM_MODE_DISPLAY, on);
}

nm_status nm_screen_set_cursor(nm_screen *screen, bool visible) {
    return set_mode(screen, NM_MODE_CURSOR, visible);
}

nm_status nm_screen_set_blink(nm_screen *screen, bool on) {
    return set_mode(screen, NM_MODE_BLINK, on);
}

nm_status nm_screen_set_direction(nm_screen *screen, nm_direction direction) {
    return set_mode(screen, NM_MODE_RIGHT_TO_LEFT, direction == NM_LEFT);
}

nm_status nm_screen_set_wrap(nm_screen *screen, bool on) {
    return set_mode(screen, NM_MODE_NO_WRAP, !on);
}
