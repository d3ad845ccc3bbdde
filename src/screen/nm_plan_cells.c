/* Runs of cells and of glyph rows, for changes and for repair alike. */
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
    --step->room;
}

/* What to send for a cell. Until a slot has its new glyph, its cells are blank and stay unsent. */
static uint8_t take_cell(nm_screen *screen, uint8_t index) {
    uint8_t *marks = nm_cell_marks(screen, index);
    uint8_t mask = nm_cell_mask(index);
    uint8_t *cell = &screen->cells[index];
    if (!(*marks & mask & NM_MARKS_DRAWN)) {
        *cell = ' ';
    }
    uint8_t code = *cell;
    bool waits = code < 2U * NM_GLYPH_SLOTS && (nm_slots_pending(screen) & nm_slot_bit(code));
    uint8_t unsent = mask & NM_MARKS_UNSENT;
    if (waits != ((*marks & unsent) != 0)) {
        *marks ^= unsent;
        screen->unsent = (uint8_t)(waits ? screen->unsent + 1 : screen->unsent - 1);
    }
    return waits ? ' ' : code;
}

static void plan_cell(nm_screen *screen, nm_step *step, uint8_t index) {
    const nm_lcd *lcd = screen->lcd;
    uint8_t code = take_cell(screen, index);
    uint8_t cols = lcd->cols;
    uint8_t col = index;
    while (col >= cols) {
        col = (uint8_t)(col - cols);
    }
    uint8_t next = (uint8_t)(col + 1U);
    bool follows = next != cols; /* the next cell is at the next address */
    if (screen->shift != 0) {
        uint8_t place = nm_glass_col(screen, col);
        bool shown = place < cols;
        code = shown ? code : ' ';
        follows = follows && next != screen->shift && place + 1 != cols;
        next = shown ? (uint8_t)(place + 1U) : NM_SPLIT_COL;
    }
    follows = follows && !(next == NM_SPLIT_COL && (lcd->shape & NM_SHAPE_SPLIT));
    screen->address = follows ? (uint8_t)(index + 1U) : NM_NOWHERE;
    step->data[step->count++] = code;
}

uint8_t nm_plan_cells(nm_screen *screen, nm_step *step, uint8_t index, bool only_unsent) {
    if (screen->address != index) {
        nm_plan_address(screen, step, index);
    }
    while (step->room != 0) {
        plan_cell(screen, step, index++);
        if (--step->room == 0 || screen->address != index ||
            (only_unsent &&
             !(*nm_cell_marks(screen, index) & nm_cell_mask(index) & NM_MARKS_UNSENT))) {
            break;
        }
    }
    return index;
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

uint8_t nm_plan_rows(nm_screen *screen, nm_step *step, uint8_t cgram_address) {
    if (screen->address != (NM_IN_CGRAM | cgram_address)) {
        step->request = NM_SET_CGRAM | cgram_address;
        --step->room;
    }
    screen->address = NM_IN_CGRAM | cgram_address;
    for (; step->room != 0 && screen->address != NM_NOWHERE; --step->room) {
        step->data[step->count++] = row_of(screen, cgram_address++);
        screen->address =
            cgram_address % NM_GLYPH_ROWS != 0 ? NM_IN_CGRAM | cgram_address : NM_NOWHERE;
    }
    return cgram_address;
}
