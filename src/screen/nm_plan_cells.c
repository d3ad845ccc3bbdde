/* Cells and glyph rows, for changes and for repair alike. */
#include "nm_plan.h"

/* While the picture is scrolled, as many places on the glass are blank as cells are off it. Each of
 * those cells stands for one such place, so that sending every cell covers the glass. */
static uint8_t place_of(const nm_screen *screen, uint8_t col) {
    uint8_t cols = screen->lcd->cols;
    uint8_t shift = screen->shift;
    uint8_t place = nm_glass_col(screen, col);
    if (place < cols) {
        return place;
    }
    uint8_t hidden_columns = (uint8_t)(NM_LINE_LENGTH - cols);
    uint8_t first_off = (uint8_t)(shift > hidden_columns ? shift - hidden_columns : 0);
    uint8_t first_blank = (uint8_t)(cols > shift ? cols - shift : 0);
    return (uint8_t)(col - first_off + first_blank);
}

void nm_plan_address(nm_screen *screen, nm_step *step, uint8_t index) {
    const nm_lcd *lcd = screen->lcd;
    uint8_t row = 0;
    screen->address = index;
    for (; index >= lcd->cols; index = (uint8_t)(index - lcd->cols)) {
        ++row;
    }
    step->request = nm_lcd_locate(lcd, screen->shift == 0 ? index : place_of(screen, index), row);
}

/* Until a slot has its new glyph, its cells are blank and stay unsent. */
static uint8_t take_cell(nm_screen *screen, uint8_t index) {
    uint8_t *marks = nm_cell_marks(screen, index);
    uint8_t mask = nm_cell_mask(index);
    uint8_t mark = *marks & mask;
    uint8_t code = ' ';
    if (mark & NM_MARKS_DRAWN) {
        code = screen->cells[index];
    } else {
        screen->cells[index] = ' ';
    }
    if (mark & NM_MARKS_UNSENT) {
        *marks = (uint8_t)(*marks ^ (mark & NM_MARKS_UNSENT));
        --screen->unsent;
    }
    if (code >= NM_LENT_CODE + NM_GLYPH_SLOTS) {
        return code;
    }
    uint8_t pending = nm_slots_pending(screen);
    if (pending != 0 && (pending & nm_slot_bit(code))) {
        *marks |= mask;
        ++screen->unsent;
        return ' ';
    }
    return code % NM_GLYPH_SLOTS;
}

void nm_plan_cell(nm_screen *screen, nm_step *step, uint8_t *place) {
    uint8_t index = *place;
    if (screen->address != index) {
        nm_plan_address(screen, step, index);
        return;
    }
    screen->address = *place = (uint8_t)(index + 1U);
    uint8_t code = take_cell(screen, index);
    const nm_lcd *lcd = screen->lcd;
    uint8_t last_col = (uint8_t)(lcd->cols - 1U);
    uint8_t col = index;
    while (col > last_col) {
        col = (uint8_t)(col - lcd->cols);
    }
    uint8_t glass_col = screen->shift == 0 ? col : nm_glass_col(screen, col);
    /* The next cell is at the next address, unless this one ends a row or half a split panel. */
    if (col == last_col || glass_col >= last_col ||
        (glass_col == NM_SPLIT_COL - 1U && (lcd->shape & NM_SHAPE_SPLIT))) {
        screen->address = NM_NOWHERE;
    }
    step->data = glass_col > last_col ? ' ' : code;
    step->count = 1;
}

bool nm_slot_is_known(const nm_screen *screen, uint8_t slot) {
    uint8_t bit = nm_slot_bit(slot);
    return !(screen->lcd->user_slots & bit) &&
           ((screen->owned & bit) || screen->slots[slot].lent.glyph != NULL);
}

static uint8_t row_of(const nm_screen *screen, uint8_t cgram_address) {
    uint8_t number = cgram_address / NM_GLYPH_ROWS;
    uint8_t row = cgram_address % NM_GLYPH_ROWS;
    const nm_slot *slot = &screen->slots[number];
    if (!(screen->owned & nm_slot_bit(number))) {
        return NM_FLASH_BYTE(&slot->lent.glyph->rows[row]);
    }
    uint8_t row_bit = nm_slot_bit(row);
    uint8_t dots = 0;
    for (const uint8_t *column = &slot->columns[NM_GLYPH_COLUMNS]; column != slot->columns;) {
        dots = (uint8_t)(dots << 1);
        if (*--column & row_bit) {
            ++dots;
        }
    }
    return dots;
}

bool nm_plan_row(nm_screen *screen, nm_step *step, uint8_t cgram_address) {
    uint8_t address = NM_IN_CGRAM | cgram_address;
    if (screen->address != address) {
        screen->address = address;
        step->request = NM_SET_CGRAM | cgram_address;
        return false;
    }
    ++address;
    screen->address = address % NM_GLYPH_ROWS != 0 ? address : NM_NOWHERE;
    step->count = 1;
    step->data = row_of(screen, cgram_address);
    return true;
}
