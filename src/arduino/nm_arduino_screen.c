#include "nm_arduino.h"

NM_IF_LINKED nm_status nm_module_find(nm_module *module);

nm_status nm_arduino_start_screen(nm_screen *screen, nm_lcd *lcd, nm_geometry geometry,
                                  uint8_t *buffer, size_t size) {
    if (!nm_geometry_suits(geometry, (lcd->bus->traits & NM_BUS_DUAL) != 0)) {
        return NM_ERR_GEOMETRY;
    }
    nm_status found = NM_OK;
    if (lcd->bus->traits & NM_BUS_MODULE) {
        found = nm_module_find((nm_module *)lcd->bus);
    }
    nm_lcd before = *lcd;
    (void)nm_lcd_start(lcd, lcd->bus, geometry); /* a failure shows again below */
    lcd->extras = before.extras;
    lcd->user_slots = before.user_slots;
    nm_font *font = screen->font;
    nm_status status = nm_screen_init(screen, lcd, buffer, size);
    screen->font = font;
    return found != NM_OK ? found : status;
}
