/* Glyph uploads, and the sweep over the marked cells. */
#include "nm_plan.h"

#define GROUPS_PER_POLL 8U

static NM_NOINLINE void start_upload(nm_screen *screen, nm_step *next) {
    uint8_t slot = 0;
    uint8_t bit = 1;
    for (; !(screen->upload & bit); bit = (uint8_t)(bit << 1)) {
        ++slot;
    }
    if (screen->slots[slot] == NULL || (screen->lcd->user_slots & bit)) {
        screen->upload &= (uint8_t)~bit;
        return;
    }
    screen->address = (uint8_t)(NM_IN_CGRAM | slot * NM_GLYPH_ROWS);
    next->request = (nm_request)(NM_SET_CGRAM | slot * NM_GLYPH_ROWS);
}

NM_NOINLINE void nm_plan_upload(nm_screen *screen, nm_step *next) {
    NM_BASE_POINTER(screen);
    uint8_t address = screen->address;
    uint8_t slot = (address >> 3) & 7U;
    uint8_t bit = nm_slot_bit(slot);
    if (address < NM_IN_CGRAM) {
        start_upload(screen, next);
        return;
    }
    uint8_t row = address & 7U;
    const uint8_t *dots = &screen->slots[slot][row];
    next->data = (screen->in_ram & bit) ? *dots : NM_FLASH_BYTE(dots);
    next->count = 1;
    screen->address = (uint8_t)(address + 1U);
    if (row == NM_GLYPH_ROWS - 1U) {
        screen->upload &= (uint8_t)~bit;
        screen->address = NM_NOWHERE;
    }
}

/* Moves `position` toward the next marked cell, or ends the sweep. It is a step of its own, so that
 * no poll both searches and writes. */
static NM_NOINLINE void seek(nm_screen *screen) {
    uint8_t count = screen->cell_count;
    uint8_t index = screen->position;
    const uint8_t *marks = nm_cell_marks(screen, index);
    for (uint8_t groups = GROUPS_PER_POLL; groups != 0 && index < count; --groups, marks += 5) {
        uint8_t rest = (index & 2U) ? *marks >> 4 : *marks;
        rest = (index & 1U) ? rest >> 2 : rest;
        if (rest != 0) {
            for (; !(rest & NM_MARK_BITS); rest >>= 2) {
                ++index;
            }
            screen->position = index;
            return;
        }
        index = (uint8_t)((index | 3U) + 1U);
    }
    screen->position = index;
    if (index >= count) {
        screen->position = 0;
        screen->upload |= screen->draining;
        screen->draining = screen->evicted;
        screen->evicted = 0;
        screen->flags |= NM_SCREEN_SWEPT;
    }
}

/* What must come before the next cell can be written. */
static NM_NOINLINE void plan_approach(nm_screen *screen, nm_step *next) {
    const nm_lcd *lcd = screen->lcd;
    uint8_t col = screen->position;
    uint8_t row = 0;
    if (col >= screen->cell_count || nm_cell_mark(screen, col) == 0) {
        seek(screen);
    } else if (screen->flags & NM_SCREEN_CURSOR_ON_GLASS) {
        nm_plan_hiding(screen, next);
    } else {
        for (; col >= lcd->cols; col = (uint8_t)(col - lcd->cols)) {
            ++row;
        }
        screen->address = screen->position;
        next->request = nm_lcd_locate(lcd, col, row);
    }
}

/* The next step of the sweep. Writing a cell is the longest poll, so it calls nothing. */
NM_NOINLINE void nm_plan_cell(nm_screen *screen, nm_step *next) {
    NM_BASE_POINTER(screen);
    uint8_t index = screen->position;
    uint8_t *marks = nm_cell_marks(screen, index);
    uint8_t mark = screen->address == index ? *marks & nm_cell_mark_mask(index) : 0;
    if (mark == 0 || (screen->flags & NM_SCREEN_CURSOR_ON_GLASS)) {
        plan_approach(screen, next);
        return;
    }
    uint8_t cols = screen->lcd->cols;
    uint8_t col = index;
    while (col >= cols) {
        col = (uint8_t)(col - cols);
    }
    uint8_t source = (uint8_t)(col + screen->shift);
    source = source >= NM_LINE_LENGTH ? (uint8_t)(source - NM_LINE_LENGTH) : source;
    uint8_t code = ' ';
    if (source < cols) {
        uint8_t *cell = nm_cell(screen, (uint8_t)(index - col + source));
        code = (mark & NM_MARK_ERASED * 0x55U) ? ' ' : *cell;
        *cell = code;
    }
    /* Until a slot has its new glyph, its cells are blank and stay marked. */
    if (code < 2U * NM_GLYPH_SLOTS && ((screen->evicted | screen->draining) & nm_slot_bit(code))) {
        code = ' ';
    } else {
        *marks ^= mark;
        --screen->unsent;
    }
    next->data = code;
    next->count = 1;
    screen->position = ++index;
    screen->address = index;
    if (++col == cols || (col == NM_SPLIT_COL && (screen->lcd->shape & NM_SHAPE_SPLIT))) {
        screen->address = NM_NOWHERE;
    }
}
