#include "nm_cells.h"

bool nm_screen_is_started(const nm_screen *screen) {
    return screen->cell_count != 0 &&
           screen->cell_count == (uint8_t)(screen->lcd->cols * nm_lcd_rows(screen->lcd));
}

static void count_in(nm_screen *screen, uint8_t code) {
    if (nm_code_is_lent(code)) {
        ++screen->slots[code - NM_LENT_CODE].lent.cells;
    }
}

static void count_out(nm_screen *screen, uint8_t code) {
    if (nm_code_is_lent(code)) {
        --screen->slots[code - NM_LENT_CODE].lent.cells;
    }
}

void nm_cells_put(nm_screen *screen, uint8_t index, const uint8_t *codes, uint8_t count) {
    uint8_t *cell = &screen->cells[index];
    uint8_t *marks = nm_cell_marks(screen, index);
    for (uint8_t mask = nm_cell_mask(index); count != 0; --count, ++cell) {
        uint8_t code = *codes++;
        uint8_t mark = *marks & mask;
        if (*cell != code) {
            count_out(screen, (mark & NM_MARKS_DRAWN) ? *cell : ' ');
            count_in(screen, code);
            *cell = code;
            *marks = (uint8_t)((*marks ^ mark) | (code == ' ' ? mask & NM_MARKS_UNSENT : mask));
            if (!(mark & NM_MARKS_UNSENT)) {
                ++screen->unsent;
            }
        } else if (code != ' ' && !(mark & NM_MARKS_DRAWN)) { /* erased, and still on the glass */
            count_in(screen, code);
            *marks ^= mask;
            --screen->unsent;
        }
        mask = (uint8_t)(mask << 2);
        if (mask == 0) {
            mask = nm_cell_mask(0);
            ++marks;
        }
    }
}

void nm_cell_put(nm_screen *screen, uint8_t index, uint8_t code) {
    nm_cells_put(screen, index, &code, 1);
}

void nm_cells_erase(nm_screen *screen, uint8_t index, uint8_t count) {
    uint8_t *cell = &screen->cells[index];
    const uint8_t *end = cell + count;
    uint8_t *marks = nm_cell_marks(screen, index);
    uint8_t mask = nm_cell_mask(index);
    while (cell != end) {
        if (*marks & mask & NM_MARKS_DRAWN) {
            count_out(screen, *cell);
            if (*marks & mask & NM_MARKS_UNSENT) {
                *cell = ' '; /* it never reached the glass, so there is nothing to cancel */
            } else {
                ++screen->unsent;
            }
            *marks = (uint8_t)((*marks & ~mask) | (mask & NM_MARKS_UNSENT));
        }
        ++cell;
        mask = (uint8_t)(mask << 2);
        if (mask == 0) {
            mask = nm_cell_mask(0);
            for (++marks; end - cell >= 4 && !(*marks & NM_MARKS_DRAWN); ++marks) {
                cell += 4;
            }
        }
    }
}

void nm_cells_resend(nm_screen *screen) {
    for (uint8_t index = 0; index < screen->cell_count; ++index) {
        screen->cells[index] = nm_cell_get(screen, index);
        *nm_cell_marks(screen, index) |= (uint8_t)(nm_cell_mask(index) & NM_MARKS_UNSENT);
    }
    screen->unsent = screen->cell_count;
}
