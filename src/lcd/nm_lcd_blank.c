#include "nm_instructions.h"

static nm_status set_autoscroll(nm_lcd *lcd, bool on) {
    nm_lcd_set_mode(lcd, NM_MODE_AUTOSCROLL, on);
    return nm_lcd_instruct(lcd, nm_lcd_entry_mode(lcd));
}

nm_status nm_lcd_clear_to_end_of_row(nm_lcd *lcd) {
    uint8_t col = lcd->col;
    if (col >= lcd->cols) {
        return lcd->state == NM_LCD_STOPPED ? NM_ERR_NOT_STARTED : NM_OK;
    }
    uint8_t spaces[NM_LINE_LENGTH];
    uint8_t count = (uint8_t)((lcd->mode & NM_MODE_RIGHT_TO_LEFT) ? col + 1 : lcd->cols - col);
    memset(spaces, ' ', count);
    bool scrolls = (lcd->mode & NM_MODE_AUTOSCROLL) != 0;
    nm_status status = scrolls ? set_autoscroll(lcd, false) : NM_OK;
    if (status == NM_OK) {
        status = nm_lcd_write_codes(lcd, spaces, count);
    }
    nm_status restored = scrolls ? set_autoscroll(lcd, true) : NM_OK;
    nm_status moved = nm_lcd_goto(lcd, col, lcd->row);
    return status != NM_OK ? status : restored != NM_OK ? restored : moved;
}
