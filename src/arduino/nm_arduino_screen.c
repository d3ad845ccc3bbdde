#include "nm_arduino.h"

nm_status nm_arduino_start_screen(nm_screen *screen, nm_geometry geometry, uint8_t *buffer,
                                  size_t size) {
    nm_lcd *lcd = screen->lcd;
    nm_lcd before = *lcd;
    nm_status started = nm_lcd_start(lcd, lcd->bus, geometry);
    if (started == NM_ERR_GEOMETRY) {
        return started;
    }
    lcd->extras = before.extras;
    lcd->user_slots = before.user_slots;
    nm_font *font = screen->font;
    nm_status status = nm_screen_init(screen, lcd, buffer, size);
    screen->font = font;
    return started != NM_OK ? started : status;
}
