#include "nm_format.h"
#include "nm_lcd_text.h"

nm_status nm_lcd_put_fixed(nm_lcd *lcd, int32_t value, uint8_t decimals, uint8_t width) {
    char text[NM_FIELD_MAX + 1];
    nm_status formatted = nm_format_fixed(text, value, decimals, width);
    nm_status status = nm_lcd_write_codes(lcd, (const uint8_t *)text, strlen(text));
    return status != NM_OK ? status : formatted;
}

nm_status nm_lcd_put_int(nm_lcd *lcd, int32_t value, uint8_t width) {
    return nm_lcd_put_fixed(lcd, value, 0, width);
}
