#include "nm_cells.h"

uint8_t nm_cell_mark(const nm_screen *screen, uint8_t index) {
    uint8_t marks = *nm_cell_marks(screen, index);
    marks = (index & 2U) ? marks >> 4 : marks;
    return ((index & 1U) ? marks >> 2 : marks) & NM_MARK_BITS;
}

void nm_cell_set_mark(nm_screen *screen, uint8_t index, uint8_t mark) {
    uint8_t *marks = nm_cell_marks(screen, index);
    uint8_t mask = nm_cell_mark_mask(index);
    if (*marks & mask) {
        --screen->unsent;
    }
    if (mark != 0) {
        ++screen->unsent;
    }
    *marks = (uint8_t)((*marks & ~mask) | (mask & mark * 0x55));
}

void nm_cells_mark_all(nm_screen *screen) {
    uint8_t count = screen->cell_count;
    uint8_t *marks = nm_cell_marks(screen, 0);
    screen->unsent = count;
    for (; count >= 4; count = (uint8_t)(count - 4U), marks += 5) {
        *marks |= NM_MARK_CHANGED * 0x55U;
    }
    if (count != 0) {
        *marks = (uint8_t)(*marks | (NM_MARK_CHANGED * 0x55U) >> (8U - 2U * count));
    }
}

uint8_t nm_cell_get(const nm_screen *screen, uint8_t index) {
    return (nm_cell_mark(screen, index) & NM_MARK_ERASED) ? ' ' : *nm_cell(screen, index);
}

void nm_cell_put(nm_screen *screen, uint8_t col, uint8_t row, uint8_t code) {
    if (col >= screen->lcd->cols) {
        return;
    }
    uint8_t *cell = nm_cell(screen, nm_cell_index(screen, col, row));
    bool changed = *cell != code;
    *cell = code;
    col = nm_glass_col(screen, col);
    if (col < screen->lcd->cols) {
        uint8_t index = nm_cell_index(screen, col, row);
        nm_cell_set_mark(screen, index,
                         changed ? NM_MARK_CHANGED : nm_cell_mark(screen, index) & NM_MARK_CHANGED);
    }
}
