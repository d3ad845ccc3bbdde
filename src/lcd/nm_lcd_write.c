/* The cursor, and writing in the default mode: left to right, wrapping, with no cursor shown. */
#include "nm_instructions.h"

NM_IF_LINKED uint8_t nm_lcd_remap(const nm_lcd *lcd, uint8_t col, uint8_t row);
NM_IF_LINKED nm_status nm_lcd_write_in_modes(nm_lcd *lcd, const uint8_t *codes, size_t count);
NM_IF_LINKED nm_status nm_lcd_step_back_in_modes(nm_lcd *lcd);

nm_request nm_lcd_locate(const nm_lcd *lcd, uint8_t col, uint8_t row) {
    nm_request request = (row & 2U) ? NM_BUS_LOWER | NM_SET_DDRAM : NM_SET_DDRAM;
    if (lcd->shape & (NM_SHAPE_SPLIT | NM_SHAPE_CUSTOM_ROWS)) {
        return request | nm_lcd_remap(lcd, col, row);
    }
    /* Rows 2 and 3 continue rows 0 and 1, unless they have a controller of their own. */
    if ((row & 2U) && lcd->cols <= NM_LINE_LENGTH / 2U) {
        col = (uint8_t)(col + lcd->cols);
    }
    if (row & 1U) {
        col |= NM_SECOND_LINE;
    }
    return request | col;
}

nm_status nm_lcd_write_run(nm_lcd *lcd, const uint8_t *codes, uint8_t count) {
    nm_request request = 0;
    if (lcd->mode & NM_MODE_ADDRESS_STALE) {
        request = nm_lcd_locate(lcd, lcd->col, lcd->row);
    }
    nm_lcd_set_mode(lcd, NM_MODE_ADDRESS_STALE, false);
    return nm_lcd_send(lcd, request, codes, count);
}

/* A full row leaves the cursor past its end, and only the next character wraps. So a newline after
 * a full row does not skip a row. */
nm_status nm_lcd_write_codes(nm_lcd *lcd, const uint8_t *codes, size_t count) {
    if (nm_lcd_write_in_modes != NULL) {
        return nm_lcd_write_in_modes(lcd, codes, count);
    }
    while (count != 0) {
        if (lcd->col >= lcd->cols) {
            lcd->col = 0;
            lcd->row = nm_lcd_row_after(lcd, lcd->row);
            lcd->mode |= NM_MODE_ADDRESS_STALE;
        }
        uint8_t run = (uint8_t)(lcd->cols - lcd->col);
        if (run > count) {
            run = (uint8_t)count;
        }
        nm_status status = nm_lcd_write_run(lcd, codes, run);
        if (status != NM_OK) {
            return status;
        }
        lcd->col = (uint8_t)(lcd->col + run);
        codes += run;
        count -= run;
    }
    return NM_OK;
}

nm_status nm_lcd_write(nm_lcd *lcd, uint8_t code) {
    return nm_lcd_write_codes(lcd, &code, 1);
}

/* A write of nothing places a visible cursor. Only nm_lcd_modes.c can make it visible. */
nm_status nm_lcd_show_cursor(nm_lcd *lcd) {
    lcd->mode |= NM_MODE_ADDRESS_STALE;
    return nm_lcd_write_codes(lcd, NULL, 0);
}

nm_status nm_lcd_goto(nm_lcd *lcd, uint8_t col, uint8_t row) {
    if (col >= lcd->cols || row > (lcd->shape & NM_SHAPE_LAST_ROW)) {
        return lcd->cols == 0 ? NM_ERR_NOT_STARTED : NM_ERR_POSITION;
    }
    lcd->col = col;
    lcd->row = row;
    return nm_lcd_show_cursor(lcd);
}

nm_status nm_lcd_step_back(nm_lcd *lcd) {
    lcd->mode |= NM_MODE_ADDRESS_STALE;
    if (nm_lcd_step_back_in_modes != NULL) {
        return nm_lcd_step_back_in_modes(lcd);
    }
    --lcd->col;
    return NM_OK;
}

/* The address is always set afterwards, since a Newhaven OLED does not reset it on a clear. */
nm_status nm_lcd_home(nm_lcd *lcd) {
    nm_status status = nm_lcd_instruct_slowly(lcd, NM_HOME);
    return status != NM_OK ? status : nm_lcd_goto(lcd, nm_lcd_first_col(lcd), 0);
}

nm_status nm_lcd_clear(nm_lcd *lcd) {
    nm_status status = nm_lcd_instruct_slowly(lcd, NM_CLEAR);
    if (status == NM_OK && (lcd->mode & NM_MODE_RIGHT_TO_LEFT)) {
        status = nm_lcd_instruct(lcd, nm_lcd_entry_mode(lcd)); /* a clear forces increment */
    }
    if (status != NM_OK) {
        return status;
    }
    lcd->shape &= (uint8_t)~NM_SHAPE_GLYPHS_LENT;
    return nm_lcd_goto(lcd, nm_lcd_first_col(lcd), 0);
}
