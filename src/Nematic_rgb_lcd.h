/* Drop-in for Grove's rgb_lcd.h. extras/docs/migrating.md lists the differences. */
#ifndef NEMATIC_RGB_LCD_H
#define NEMATIC_RGB_LCD_H

#include "compat/NematicClassicRGB.h"

#define RGB_ADDRESS 0x62
#define RGB_ADDRESS_V5 0x30

class rgb_lcd : public NematicClassicRGB {
public:
    rgb_lcd() {}

    void begin(uint8_t, uint8_t rows, uint8_t charsize = LCD_5x8DOTS, TwoWire &wire = Wire) {
        nm_classic_start_grove_light(light(), startDisplay(wire, LCD_ADDRESS, rows, charsize));
    }
    void createChar(uint8_t slot, const uint8_t rows[]) {
        nm_classic_set_glyph(classic(), slot, rows, false);
    }
    void createCharFromProgmem(uint8_t slot, const uint8_t *rows) {
        nm_classic_set_glyph(classic(), slot, rows, true);
    }
    void setPWM(uint8_t color, uint8_t level) { nm_classic_set_primary(light(), color, level); }
    void setColor(uint8_t color) { setPWM(color, 255); }
    void setColorAll() { setRGB(0, 0, 0); }
    void blinkLED() { nm_classic_blink_light(light(), true); }
    void noBlinkLED() { nm_classic_blink_light(light(), false); }
};

#endif
