#include "nm_lcd_text.h"

nm_status nm_lcd_put_text_P(nm_lcd *lcd, nm_utf8 *decoder, const char *text) {
    if (text == NULL) {
        return NM_ERR_ARGUMENT;
    }
    nm_text flash = nm_text_of_string(text, true);
    return nm_lcd_put_decoded(lcd, decoder, &flash);
}

nm_status nm_lcd_puts_P(nm_lcd *lcd, const char *text) {
    return text == NULL ? NM_ERR_ARGUMENT : nm_lcd_put_string(lcd, text, true);
}
