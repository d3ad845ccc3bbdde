/* Custom characters. */
#include "nm_instructions.h"

nm_status nm_lcd_send_rows(nm_lcd *lcd, nm_request address, const uint8_t *rows, uint8_t count) {
    uint8_t reversed[NM_TALL_GLYPH_ROWS];
    /* The entry mode steps the CGRAM address too, so right to left means bottom to top. */
    if (lcd->mode & NM_MODE_RIGHT_TO_LEFT) {
        for (uint8_t row = 0; row < count; ++row) {
            reversed[row] = rows[count - 1U - row];
        }
        rows = reversed;
        address = (nm_request)(address + count - 1U);
    }
    return nm_lcd_send(lcd, address, rows, count);
}

nm_status nm_lcd_upload(nm_lcd *lcd, uint8_t slot, const uint8_t *rows) {
    nm_status status =
        nm_lcd_send_rows(lcd, nm_lcd_locate_glyph(lcd, slot), rows, nm_lcd_glyph_rows(lcd));
    return status != NM_OK ? status : nm_lcd_show_cursor(lcd);
}

nm_status nm_lcd_set_glyph(nm_lcd *lcd, uint8_t slot, const uint8_t *rows) {
    if (rows == NULL || nm_lcd_locate_glyph(lcd, slot) == 0) {
        return NM_ERR_ARGUMENT;
    }
    nm_status status = nm_lcd_upload(lcd, slot, rows);
    if (status == NM_OK) {
        lcd->user_slots |= nm_slot_bit(slot);
    }
    return status;
}

nm_status nm_lcd_set_glyph_P(nm_lcd *lcd, uint8_t slot, const uint8_t *rows) {
    if (rows == NULL) {
        return NM_ERR_ARGUMENT;
    }
    uint8_t copy[NM_TALL_GLYPH_ROWS] = {0};
    NM_FLASH_COPY(copy, rows, nm_lcd_glyph_rows(lcd));
    return nm_lcd_set_glyph(lcd, slot, copy);
}
