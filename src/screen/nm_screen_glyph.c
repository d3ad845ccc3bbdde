/* Handing out the eight glyph slots. */
#include "nm_cells.h"

#include "../text/nm_lookup.h"

/* Slots that cells hold. */
typedef struct {
    uint8_t live;
    uint8_t erased; /* likely to be drawn again, so best left alone */
} slots_in_use;

static slots_in_use survey(const nm_screen *screen, uint8_t replaced_index) {
    slots_in_use use = {0, 0};
    for (uint8_t index = screen->cell_count; index != 0;) {
        uint8_t code = *nm_cell(screen, --index);
        if (!nm_code_is_lent(code)) {
            continue;
        }
        if (index == replaced_index || nm_cell_get(screen, index) != code) {
            use.erased |= nm_slot_bit(code);
        } else {
            use.live |= nm_slot_bit(code);
        }
    }
    return use;
}

/* Puts `code` in the cells that hold a lent slot, and a space in those that were erased. */
static void replace_in_cells(nm_screen *screen, uint8_t slot, uint8_t code) {
    for (uint8_t row = 0; row < nm_lcd_rows(screen->lcd); ++row) {
        for (uint8_t col = 0; col < screen->lcd->cols; ++col) {
            uint8_t index = nm_cell_index(screen, col, row);
            if (*nm_cell(screen, index) == NM_LENT_CODE + slot) {
                nm_cell_put(screen, col, row, nm_cell_get(screen, index) == ' ' ? ' ' : code);
            }
        }
    }
}

/* A slot that may still be on the glass must be swept off it before it changes. */
static void fill(nm_screen *screen, uint8_t slot, const uint8_t *rows, bool may_be_visible) {
    uint8_t bit = nm_slot_bit(slot);
    screen->slots[slot] = rows;
    if (may_be_visible) {
        screen->evicted |= bit;
        screen->draining &= (uint8_t)~bit;
        screen->upload &= (uint8_t)~bit;
    } else if (!((screen->evicted | screen->draining) & bit)) {
        screen->upload |= bit;
    }
    if (screen->address >= NM_IN_CGRAM) {
        screen->address = NM_NOWHERE;
    }
}

/* It takes the highest slot of the best kind, since users fill theirs from 0 up. */
uint8_t nm_screen_glyph_code(nm_screen *screen, const nm_glyph *glyph, uint8_t col, uint8_t row) {
    if (col >= screen->lcd->cols) {
        return nm_glyph_stand_in(glyph);
    }
    uint8_t lendable = (uint8_t) ~(screen->owned | screen->lcd->user_slots);
    uint8_t unused = 0;
    for (uint8_t slot = 0; slot < NM_GLYPH_SLOTS; ++slot) {
        uint8_t bit = nm_slot_bit(slot) & lendable;
        if (bit != 0 && screen->slots[slot] == glyph->rows) {
            return (uint8_t)(NM_LENT_CODE + slot);
        }
        if (screen->slots[slot] == NULL) {
            unused |= bit;
        }
    }
    uint8_t choice = unused;
    if (choice == 0) {
        slots_in_use use = survey(screen, nm_cell_index(screen, col, row));
        uint8_t free = lendable & (uint8_t)~use.live;
        choice = (free & ~use.erased) ? free & (uint8_t)~use.erased : free;
    }
    if (choice == 0) {
        return nm_glyph_stand_in(glyph);
    }
    uint8_t slot = NM_GLYPH_SLOTS - 1U;
    while (!(choice & nm_slot_bit(slot))) {
        --slot;
    }
    replace_in_cells(screen, slot, ' ');
    fill(screen, slot, glyph->rows, unused == 0);
    return (uint8_t)(NM_LENT_CODE + slot);
}

nm_status nm_screen_put_glyph(nm_screen *screen, const nm_glyph *glyph) {
    nm_status status = glyph == NULL ? NM_ERR_ARGUMENT : nm_screen_settle(screen);
    if (status == NM_OK) {
        const nm_lcd *lcd = screen->lcd;
        nm_screen_turn(screen);
        nm_cell_put(screen, lcd->col, lcd->row,
                    nm_screen_glyph_code(screen, glyph, lcd->col, lcd->row));
        nm_screen_advance(screen, true);
    }
    return status;
}

nm_status nm_screen_set_font(nm_screen *screen, nm_font *font) {
    nm_status status = nm_screen_settle(screen);
    screen->font = font;
    return status;
}

/* The slot stays the user's, but we no longer know what is in it. */
static void forget(nm_screen *screen, uint8_t slot) {
    screen->slots[slot] = NULL;
    screen->address = NM_NOWHERE; /* in case its upload was under way */
    screen->lcd->user_slots |= nm_slot_bit(slot);
}

static nm_status reserve(nm_screen *screen, uint8_t slot, const uint8_t *rows, bool in_ram) {
    if (slot >= NM_GLYPH_SLOTS || rows == NULL) {
        return NM_ERR_ARGUMENT;
    }
    if (!nm_screen_is_started(screen)) {
        return NM_ERR_NOT_STARTED;
    }
    uint8_t bit = nm_slot_bit(slot);
    bool was_lent = screen->slots[slot] != NULL && !(screen->owned & bit);
    screen->owned |= bit;
    screen->lcd->user_slots &= (uint8_t)~bit;
    if (was_lent) {
        uint8_t code = ' ';
        if (survey(screen, NM_NOWHERE).live & bit) {
            /* The first cell's own glyph must not be given up, so name a row that does not exist.
             */
            code = nm_screen_glyph_code(screen, (const nm_glyph *)screen->slots[slot], 0,
                                        nm_lcd_rows(screen->lcd));
        }
        replace_in_cells(screen, slot, code);
    }
    for (uint8_t other = 0; in_ram && other < NM_GLYPH_SLOTS; ++other) {
        if (other != slot && (screen->in_ram & nm_slot_bit(other)) &&
            screen->slots[other] == rows) {
            forget(screen, other);
        }
    }
    screen->in_ram = in_ram ? screen->in_ram | bit : screen->in_ram & (uint8_t)~bit;
    fill(screen, slot, rows, was_lent);
    return nm_screen_send_until(screen, bit);
}

/* The stack lies above all static data, and our frame below our caller's. */
NM_NOINLINE nm_status nm_screen_set_glyph(nm_screen *screen, uint8_t slot, const uint8_t *rows) {
    nm_status status = reserve(screen, slot, rows, true);
    bool on_stack = (uintptr_t)rows > (uintptr_t)__builtin_frame_address(0);
    if (on_stack && slot < NM_GLYPH_SLOTS && nm_screen_is_started(screen)) {
        forget(screen, slot);
    }
    return status;
}

nm_status nm_screen_set_glyph_P(nm_screen *screen, uint8_t slot, const uint8_t *rows) {
    return reserve(screen, slot, rows, false);
}
