/* Lending the eight slots to glyphs. */
#include "nm_plan.h"

void nm_screen_renew_slot(nm_screen *screen, uint8_t bit, bool sweep_first) {
    if (sweep_first) {
        screen->upload &= (uint8_t)~bit;
        screen->draining &= (uint8_t)~bit;
        screen->evicted &= (uint8_t)~bit;
        /* A sweep that has yet to start will pass every cell. */
        *(screen->position == 0 ? &screen->draining : &screen->evicted) |= bit;
    } else if (!((screen->evicted | screen->draining) & bit)) {
        screen->upload |= bit;
    }
    if (screen->address >= NM_IN_CGRAM) {
        screen->address = NM_NOWHERE;
    }
}

/* No cell of the picture has the code, but erased ones may. Those must not be drawn back. */
static void forget_erased(nm_screen *screen, uint8_t code) {
    const uint8_t *end = &screen->cells[screen->cell_count];
    for (uint8_t *cell = screen->cells; cell != end; ++cell) {
        if (*cell == code) {
            *cell = ' ';
        }
    }
}

/* Best is a slot that was never lent, and next one that is off the glass: the others were erased a
 * moment ago, and may be drawn again. Of those it is the highest, as users fill theirs from 0 up.
 */
static uint8_t lend_free_slot(nm_screen *screen, const nm_glyph *glyph, uint8_t free,
                              uint8_t unused) {
    uint8_t off_glass = free & (uint8_t)~screen->held;
    uint8_t choice = unused != 0 ? unused : off_glass != 0 ? off_glass : free;
    uint8_t slot = NM_GLYPH_SLOTS - 1U;
    uint8_t bit = 0x80;
    for (; !(choice & bit); bit >>= 1) {
        --slot;
    }
    bool on_glass = (screen->held & bit) != 0;
    if (on_glass) {
        forget_erased(screen, (uint8_t)(NM_LENT_CODE + slot));
    }
    screen->slots[slot].lent.glyph = glyph;
    screen->held |= bit;
    nm_screen_renew_slot(screen, bit, on_glass);
    return (uint8_t)(NM_LENT_CODE + slot);
}

uint8_t nm_screen_lend_slot(nm_screen *screen, const nm_glyph *glyph, uint8_t index) {
    if (index < screen->cell_count && nm_code_is_lent(nm_cell_get(screen, index))) {
        nm_cells_erase(screen, index, 1); /* its old glyph may be the one that makes room */
    }
    uint8_t lendable = (uint8_t) ~(screen->owned | screen->lcd->user_slots);
    uint8_t free = 0, unused = 0;
    uint8_t code = NM_LENT_CODE + NM_GLYPH_SLOTS;
    const nm_slot *slot = &screen->slots[NM_GLYPH_SLOTS];
    for (uint8_t bit = 0x80; bit != 0; bit >>= 1) {
        --slot;
        --code;
        if (!(lendable & bit)) {
            continue;
        }
        if (slot->lent.glyph == glyph) {
            screen->held |= bit;
            return code;
        }
        if (slot->lent.cells == 0) {
            free |= bit;
            unused = slot->lent.glyph == NULL ? unused | bit : unused;
        }
    }
    return free != 0 ? lend_free_slot(screen, glyph, free, unused) : 0;
}
