/* Glyph uploads, and the sweep over the unsent cells. */
#include "nm_plan.h"

/* An upload goes on from the address counter. Whatever moves that makes it start again. */
static void plan_upload(nm_screen *screen, nm_step *step) {
    uint8_t address = screen->address & (uint8_t)~NM_IN_CGRAM;
    uint8_t slot = address / NM_GLYPH_ROWS;
    uint8_t bit = nm_slot_bit(slot);
    if (screen->address < NM_IN_CGRAM || !(screen->upload & bit)) {
        for (slot = 0, bit = 1; !(screen->upload & bit); bit = (uint8_t)(bit << 1)) {
            ++slot;
        }
        address = (uint8_t)(slot * NM_GLYPH_ROWS);
    }
    if (!(screen->lcd->user_slots & bit)) {
        nm_plan_row(screen, step, address);
        if (screen->address != NM_NOWHERE) {
            return;
        }
    }
    screen->upload &= (uint8_t)~bit;
}

/* The first unsent cell from `index` on, or the number of cells. */
static uint8_t seek(const nm_screen *screen, uint8_t index) {
    const uint8_t *marks = nm_cell_marks(screen, index);
    uint8_t unsent = *marks & NM_MARKS_UNSENT;
    unsent = (index & 2U) ? unsent >> 4 : unsent;
    unsent = (index & 1U) ? unsent >> 2 : unsent;
    while (unsent == 0) {
        index = (uint8_t)((index | 3U) + 1U);
        if (index >= screen->cell_count) {
            return screen->cell_count;
        }
        unsent = *++marks & NM_MARKS_UNSENT;
    }
    for (; !(unsent & nm_cell_mask(0)); unsent >>= 2) {
        ++index;
    }
    return index;
}

static uint8_t slots_in_picture(const nm_screen *screen) {
    uint8_t slots = 0;
    for (const nm_slot *slot = &screen->slots[NM_GLYPH_SLOTS]; slot != screen->slots;) {
        slots = (uint8_t)(slots << 1 | ((--slot)->lent.cells != 0));
    }
    return slots;
}

static void end_sweep(nm_screen *screen) {
    screen->position = 0;
    screen->upload |= screen->draining;
    screen->draining = screen->evicted;
    screen->evicted = 0;
    if (screen->unsent == 0) {
        screen->held &= slots_in_picture(screen);
    }
}

/* Seeking and ending are steps of their own, so that no poll does either and also writes. */
bool nm_plan_changes(nm_screen *screen, nm_step *step) {
    uint8_t index = screen->position;
    if (screen->upload == 0) {
        if (screen->unsent == 0 || index == screen->cell_count) {
            end_sweep(screen);
            return true;
        }
        if (!(*nm_cell_marks(screen, index) & nm_cell_mask(index) & NM_MARKS_UNSENT)) {
            screen->position = seek(screen, index);
            return false;
        }
    }
    if (nm_cursor_is_on_glass(screen)) {
        nm_plan_hiding(screen, step);
    } else if (screen->upload != 0) {
        plan_upload(screen, step);
    } else {
        nm_plan_cell(screen, step, &screen->position);
    }
    return false;
}
