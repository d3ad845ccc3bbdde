/* Starting a screen, its cursor and its modes. */
#include "nm_cells.h"

#include "../base/nm_delay.h"

NM_IF_LINKED void nm_screen_scroll_up(nm_screen *screen);

/* With wrap off the column keeps counting past the edge, in either direction, up to this. */
#define FAR_AWAY 128U

nm_status nm_screen_init(nm_screen *screen, nm_lcd *lcd, uint8_t *buffer, size_t size) {
    memset(screen, 0, sizeof *screen);
    screen->lcd = lcd;
    if (lcd->cols == 0) {
        return NM_ERR_NOT_STARTED;
    }
    if (lcd->shape & NM_SHAPE_TALL) {
        return NM_ERR_GEOMETRY;
    }
    uint8_t needed = (uint8_t)NM_SCREEN_BYTES(lcd->cols, nm_lcd_rows(lcd));
    if (buffer == NULL || size < needed) {
        return NM_ERR_ARGUMENT;
    }
    screen->cell_count = (uint8_t)(lcd->cols * nm_lcd_rows(lcd));
    screen->cells = buffer;
    screen->address = NM_NOWHERE;
    nm_screen_set_repair(screen, NM_REPAIR_DEFAULT_MS);
    memset(buffer, ' ', needed);
    for (uint8_t marks = 4; marks < needed; marks = (uint8_t)(marks + 5U)) {
        buffer[marks] = 0;
    }
    lcd->col = 0;
    lcd->row = 0;
    lcd->mode = NM_MODE_DISPLAY | NM_MODE_OUT_OF_STEP | NM_MODE_ADDRESS_STALE;
    nm_status status = nm_lcd_instruct(lcd, NM_CLEAR);
    if (status == NM_ERR_ARGUMENT) { /* a pin that does not exist will not turn up later */
        screen->cell_count = 0;
        return status;
    }
    nm_delay_us(nm_bus_home_us(lcd->bus));
    nm_screen_set_flags(screen, NM_SCREEN_FAILED, status != NM_OK);
    /* From now on a direct call on the display restarts it first, and we see that it has. */
    lcd->mode |= NM_MODE_OUT_OF_STEP;
    return status;
}

nm_status nm_screen_set_repair(nm_screen *screen, uint16_t period_ms) {
    if (period_ms > 16000U) {
        return NM_ERR_ARGUMENT;
    }
    screen->repair_ticks = (uint8_t)((period_ms * 2U + 130U) / 131U);
    return !nm_screen_is_started(screen) ? NM_ERR_NOT_STARTED : NM_OK;
}

void nm_screen_move_cursor(nm_screen *screen, uint8_t col) {
    screen->lcd->col = col;
    if (screen->lcd->mode & NM_MODE_CURSOR_SHOWN) {
        screen->flags |= NM_SCREEN_CURSOR_MOVED;
    }
}

void nm_screen_advance(nm_screen *screen, bool forward) {
    const nm_lcd *lcd = screen->lcd;
    bool leftward = forward == ((lcd->mode & NM_MODE_RIGHT_TO_LEFT) != 0);
    if (lcd->col != FAR_AWAY) {
        nm_screen_move_cursor(screen, (uint8_t)(leftward ? lcd->col - 1 : lcd->col + 1));
    }
}

void nm_screen_next_row(nm_screen *screen) {
    nm_lcd *lcd = screen->lcd;
    uint8_t row = nm_lcd_row_after(lcd, lcd->row);
    if (row == 0 && (screen->flags & NM_SCREEN_TERMINAL)) {
        nm_screen_scroll_up(screen);
    } else {
        lcd->row = row;
    }
    nm_screen_move_cursor(screen, nm_lcd_first_col(lcd));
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
    screen->lcd->row = row;
    nm_screen_move_cursor(screen, col);
    return NM_OK;
}

nm_status nm_screen_home(nm_screen *screen) {
    if (!nm_screen_is_started(screen)) {
        return NM_ERR_NOT_STARTED;
    }
    nm_screen_goto(screen, nm_lcd_first_col(screen->lcd), 0);
    if (screen->shift != 0) {
        screen->shift = 0;
        nm_cells_mark_all(screen);
    }
    return NM_OK;
}

nm_status nm_screen_clear(nm_screen *screen) {
    nm_status status = nm_screen_home(screen);
    for (uint8_t index = status == NM_OK ? screen->cell_count : 0; index != 0;) {
        if (*nm_cell(screen, --index) != ' ') {
            nm_cell_set_mark(screen, index, nm_cell_mark(screen, index) | NM_MARK_ERASED);
        }
    }
    return status;
}

nm_status nm_screen_scroll(nm_screen *screen, nm_direction direction) {
    nm_status status = nm_screen_settle(screen);
    if (status != NM_OK) {
        return status;
    }
    for (uint8_t index = 0; index < screen->cell_count; ++index) {
        *nm_cell(screen, index) = nm_cell_get(screen, index);
        nm_cell_set_mark(screen, index, NM_MARK_CHANGED);
    }
    uint8_t step = direction == NM_LEFT ? 1 : NM_LINE_LENGTH - 1U;
    screen->shift = (uint8_t)((uint8_t)(screen->shift + step) % NM_LINE_LENGTH);
    nm_screen_move_cursor(screen, screen->lcd->col);
    return NM_OK;
}

static nm_status set_mode(nm_screen *screen, uint8_t bit, bool on) {
    nm_status status = nm_screen_settle(screen);
    if (status == NM_OK && ((screen->lcd->mode & bit) != 0) != on) {
        nm_lcd_set_mode(screen->lcd, bit, on);
        bool control = bit <= NM_MODE_DISPLAY;
        nm_screen_set_flags(screen, control ? NM_SCREEN_CONTROL_STALE : NM_SCREEN_CURSOR_MOVED,
                            true);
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
