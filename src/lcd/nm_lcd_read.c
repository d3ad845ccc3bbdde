/* Reading the controller, where R/W is wired. */
#include "nm_instructions.h"

#define BUSY_FLAG 0x80U

static nm_status check_readable(const nm_lcd *lcd, const void *result) {
    if (lcd->cols == 0) {
        return NM_ERR_NOT_STARTED;
    }
    if (!(lcd->bus->traits & NM_BUS_CAN_READ)) {
        return NM_ERR_UNSUPPORTED;
    }
    return result == NULL ? NM_ERR_ARGUMENT : NM_OK;
}

/* The address is set for every byte: a read that follows a write returns stale data otherwise. */
static nm_status read_ram(nm_lcd *lcd, nm_request address, uint8_t *byte) {
    nm_status status = nm_lcd_instruct(lcd, address);
    if (status == NM_OK) {
        status = nm_lcd_send(lcd, NM_BUS_READ | NM_BUS_READ_RAM, byte, 1);
    }
    return status != NM_OK ? status : nm_lcd_show_cursor(lcd);
}

nm_status nm_lcd_read_busy(nm_lcd *lcd, bool *busy) {
    uint8_t byte = 0;
    nm_status status = check_readable(lcd, busy);
    if (status == NM_OK) {
        status = nm_lcd_send(lcd, NM_BUS_READ | NM_BUS_NO_WAIT, &byte, 1);
    }
    if (status == NM_OK) {
        *busy = (byte & BUSY_FLAG) != 0;
    }
    return status;
}

nm_status nm_lcd_read_address(nm_lcd *lcd, uint8_t *address) {
    nm_status status = check_readable(lcd, address);
    if (status == NM_OK && lcd->col < lcd->cols) {
        status = nm_lcd_write_run(lcd, NULL, 0); /* sends a cursor move that is still owed */
    }
    return status != NM_OK ? status : nm_lcd_send(lcd, NM_BUS_READ, address, 1);
}

nm_status nm_lcd_read(nm_lcd *lcd, uint8_t col, uint8_t row, uint8_t *code) {
    nm_status status = check_readable(lcd, code);
    if (status == NM_OK && (col >= lcd->cols || row >= nm_lcd_rows(lcd))) {
        status = NM_ERR_POSITION;
    }
    return status != NM_OK ? status : read_ram(lcd, nm_lcd_locate(lcd, col, row), code);
}

nm_status nm_lcd_read_glyph(nm_lcd *lcd, uint8_t slot, uint8_t *rows) {
    nm_status status = check_readable(lcd, rows);
    nm_request address = nm_lcd_locate_glyph(lcd, slot);
    if (status == NM_OK && address == 0) {
        status = NM_ERR_ARGUMENT;
    }
    for (uint8_t row = 0; status == NM_OK && row < nm_lcd_glyph_rows(lcd); ++row) {
        status = read_ram(lcd, address + row, &rows[row]);
    }
    return status;
}
