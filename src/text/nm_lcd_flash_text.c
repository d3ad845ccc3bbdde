#include "nm_flash_text.h"
#include "nm_lcd_text.h"

nm_status nm_lcd_put_text_P(nm_lcd *lcd, nm_utf8 *decoder, const char *text) {
    uint8_t piece[NM_PIECE_SIZE];
    nm_status status = text == NULL ? NM_ERR_ARGUMENT : NM_OK;
    for (uint8_t length; status == NM_OK && (length = nm_flash_text_piece(piece, &text)) != 0;) {
        status = nm_lcd_put_text(lcd, decoder, piece, length);
    }
    return status;
}

nm_status nm_lcd_puts_P(nm_lcd *lcd, const char *text) {
    nm_utf8 decoder = {{0}, 0};
    nm_status status = nm_lcd_put_text_P(lcd, &decoder, text);
    return status != NM_OK ? status : nm_lcd_end_text(lcd, &decoder);
}
