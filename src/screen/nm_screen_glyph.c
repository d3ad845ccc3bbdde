/* The user's glyphs. */
#include "nm_plan.h"

#include "../text/nm_lookup.h"

void nm_screen_draw_glyph(nm_screen *screen, uint8_t index, const nm_glyph *glyph) {
    uint8_t code = nm_screen_lend_slot(screen, glyph, index);
    if (code != 0) {
        nm_cell_put(screen, index, code);
    } else {
        nm_screen_draw_char(screen, index, NM_CHAR_RAW | nm_glyph_stand_in(glyph));
    }
}

nm_status nm_screen_put_glyph(nm_screen *screen, const nm_glyph *glyph) {
    nm_status status = glyph == NULL ? NM_ERR_ARGUMENT : nm_screen_settle(screen);
    if (status == NM_OK) {
        const nm_lcd *lcd = screen->lcd;
        nm_screen_turn(screen);
        if (lcd->col < lcd->cols) {
            nm_screen_draw_glyph(screen, nm_cell_index(screen, lcd->col, lcd->row), glyph);
        }
        nm_screen_advance(screen, true);
    }
    return status;
}

/* The slot is the user's by now, so the cells that show its glyph are lent another. */
static void move_out(nm_screen *screen, uint8_t slot) {
    for (uint8_t index = 0; index < screen->cell_count; ++index) {
        if (screen->cells[index] != NM_LENT_CODE + slot) {
            continue;
        }
        bool drawn = nm_cell_get(screen, index) != ' ';
        nm_cell_put(screen, index, ' ');
        if (drawn) {
            nm_screen_draw_glyph(screen, index, screen->slots[slot].lent.glyph);
        }
    }
}

static void copy_in(nm_slot *slot, const uint8_t *rows) {
    for (uint8_t row = 0; row < NM_GLYPH_ROWS; ++row) {
        uint8_t dots = rows[row];
        for (uint8_t column = 0; column < NM_GLYPH_COLUMNS; ++column, dots >>= 1) {
            slot->columns[column] = (uint8_t)(slot->columns[column] >> 1 | dots << 7);
        }
    }
}

nm_status nm_screen_set_glyph(nm_screen *screen, uint8_t slot, const uint8_t *rows) {
    if (slot >= NM_GLYPH_SLOTS || rows == NULL) {
        return NM_ERR_ARGUMENT;
    }
    if (screen->lcd == NULL) {
        return NM_ERR_NOT_STARTED;
    }
    uint8_t bit = nm_slot_bit(slot);
    bool was_lent = !(screen->owned & bit) && (screen->held & bit);
    screen->owned |= bit;
    screen->lcd->user_slots &= (uint8_t)~bit;
    if (was_lent) {
        move_out(screen, slot);
    }
    copy_in(&screen->slots[slot], rows);
    nm_screen_renew_slot(screen, bit, was_lent);
    /* Before a sketch's begin(), it is kept for then. */
    return screen->cell_count == 0 ? NM_OK : nm_screen_send_all(screen, NM_WORK_UPLOADS);
}

nm_status nm_screen_set_glyph_P(nm_screen *screen, uint8_t slot, const uint8_t *rows) {
    if (rows == NULL) {
        return NM_ERR_ARGUMENT;
    }
    uint8_t copy[NM_GLYPH_ROWS];
    NM_FLASH_COPY(copy, rows, sizeof copy);
    return nm_screen_set_glyph(screen, slot, copy);
}
