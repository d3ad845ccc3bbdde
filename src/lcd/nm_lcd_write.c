/* The cursor, and writing in the default mode: left to right, wrapping, with no cursor shown. */
#include "nm_instructions.h"

NM_IF_LINKED nm_status nm_lcd_write_in_modes(nm_lcd *lcd, const uint8_t *codes, size_t count);
NM_IF_LINKED nm_status nm_lcd_step_back_in_modes(nm_lcd *lcd);

/* A full row leaves the cursor past its end, and only the next character wraps. So a newline after
 * a full row does not skip a row. */
static NM_NOINLINE nm_status write_plainly(nm_lcd *lcd, const uint8_t *codes, size_t count) {
    nm_status status = nm_lcd_make_ready(lcd);
    while (status == NM_OK && count != 0) {
        NM_BASE_POINTER(lcd);
        uint8_t cols = lcd->cols;
        uint8_t col = lcd->col;
        uint8_t row = lcd->row;
        uint8_t mode = lcd->mode;
        lcd->mode = mode & (uint8_t)~NM_MODE_ADDRESS_STALE;
        if (col >= cols) {
            col = 0;
            lcd->row = row = nm_lcd_row_after(lcd, row);
            mode = NM_MODE_ADDRESS_STALE;
        }
        uint8_t address = nm_lcd_locate_plainly(cols, col, row);
        NM_OPAQUE(address);
        NM_OPAQUE(mode);
        if (!(mode & NM_MODE_ADDRESS_STALE)) {
            address = 0;
        }
        uint8_t run = (uint8_t)(cols - col);
        if (run > count) {
            run = (uint8_t)count;
        }
        lcd->col = (uint8_t)(col + run);
        const uint8_t *first = codes;
        NM_OPAQUE(first);
        count -= run;
        codes += run;
        status = nm_lcd_transfer(lcd, address, first, run);
    }
    return status;
}

NM_NOINLINE nm_status nm_lcd_write_codes(nm_lcd *lcd, const uint8_t *codes, size_t count) {
    return nm_lcd_write_in_modes != NULL ? nm_lcd_write_in_modes(lcd, codes, count)
                                         : write_plainly(lcd, codes, count);
}

NM_NOINLINE nm_status nm_lcd_write(nm_lcd *lcd, uint8_t code) {
    return nm_lcd_write_codes(lcd, &code, 1);
}

/* A write of nothing places a visible cursor. */
nm_status nm_lcd_show_cursor(nm_lcd *lcd) {
    uint8_t mode = lcd->mode |= NM_MODE_ADDRESS_STALE;
    NM_OPAQUE(mode);
    return (mode & NM_MODE_CURSOR_SHOWN) ? nm_lcd_write_codes(lcd, NULL, 0) : NM_OK;
}

NM_NOINLINE nm_status nm_lcd_goto(nm_lcd *lcd, uint8_t col, uint8_t row) {
    NM_BASE_POINTER(lcd);
    uint8_t last_row = lcd->shape & NM_SHAPE_LAST_ROW;
    NM_OPAQUE(last_row);
    if (col >= lcd->cols || row > last_row) {
        return NM_ERR_POSITION;
    }
    lcd->col = col;
    lcd->row = row;
    return nm_lcd_show_cursor(lcd);
}

NM_NOINLINE nm_status nm_lcd_step_back(nm_lcd *lcd) {
    if (nm_lcd_step_back_in_modes != NULL) {
        return nm_lcd_step_back_in_modes(lcd);
    }
    NM_BASE_POINTER(lcd);
    lcd->mode |= NM_MODE_ADDRESS_STALE;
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
