/* Where a cell is, on any panel. */
#include "nm_instructions.h"

nm_request nm_lcd_locate(const nm_lcd *lcd, uint8_t col, uint8_t row) {
    nm_request half = 0;
    uint8_t cols = lcd->cols;
    if (lcd->shape & NM_SHAPE_SPLIT) {
        row = col / NM_SPLIT_COL;
        col %= NM_SPLIT_COL;
    } else if (cols > NM_LINE_LENGTH / 2U && (row & 2U)) {
        half = NM_BUS_LOWER;
        cols = 0;
    }
    if (nm_lcd_has_row_addresses(lcd)) {
        return half | NM_SET_DDRAM | (uint8_t)(lcd->extras->row_addresses[row] + col);
    }
    return half | nm_lcd_locate_plainly(cols, col, row);
}

nm_status nm_lcd_write_run(nm_lcd *lcd, const uint8_t *codes, uint8_t count) {
    nm_status status = nm_lcd_make_ready(lcd);
    if (status != NM_OK) {
        return status;
    }
    nm_request request = 0;
    if (lcd->state != NM_LCD_AT_CURSOR) {
        request = nm_lcd_locate(lcd, lcd->col, lcd->row);
        lcd->state = NM_LCD_AT_CURSOR;
    }
    return nm_lcd_transfer(lcd, request, codes, count);
}
