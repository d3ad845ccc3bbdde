/* Drop-in for LiquidCrystal_I2C.h. extras/docs/migrating.md lists the differences. */
#ifndef NEMATIC_LIQUIDCRYSTAL_I2C_H
#define NEMATIC_LIQUIDCRYSTAL_I2C_H

#include "compat/NematicClassic.h"
#include "i2c/nm_twi.h"

#include <Wire.h>

#define LCD_BACKLIGHT 0x08
#define LCD_NOBACKLIGHT 0x00
#define En 0x04
#define Rw 0x02
#define Rs 0x01

class LiquidCrystal_I2C : public NematicClassic {
public:
    LiquidCrystal_I2C(uint8_t address, uint8_t cols, uint8_t rows) : cols_(cols), rows_(rows) {
        nm_backpack_init(&link_, nullptr, address & NM_I2C_LAST_ADDRESS, NM_BACKPACK_COMMON);
        noBacklight();
    }

    void init() {
        Wire.begin();
        begin(cols_, rows_);
    }
    void oled_init() { init(); }
    void begin(uint8_t cols, uint8_t rows, uint8_t charsize = LCD_5x8DOTS) {
        /* Linked here and not in the constructor, since sketches copy these objects. */
        link_.i2c = nm_twi_init_writer(&twi_);
        classic()->lcd.bus = &link_.bus;
        nm_classic_start_backpack(classic(), cols, rows, charsize);
    }

    void backlight() { setBacklight(1); }
    void noBacklight() { setBacklight(0); }
    void setBacklight(uint8_t on) { nm_classic_switch_light(classic(), &link_, on != 0); }
    void createChar(uint8_t slot, const uint8_t rows[]) {
        nm_classic_set_glyph(classic(), slot, rows, false);
    }
    void createChar(uint8_t slot, const char *rows_in_flash) {
        nm_classic_set_glyph(classic(), slot, reinterpret_cast<const uint8_t *>(rows_in_flash),
                             true);
    }

    void blink_on() { blink(); }
    void blink_off() { noBlink(); }
    void cursor_on() { cursor(); }
    void cursor_off() { noCursor(); }
    void load_custom_character(uint8_t slot, uint8_t *rows) { createChar(slot, rows); }
    void printstr(const char text[]) { print(text); }

    /* The original declares these four and never defines them. */
    void printLeft() { rightToLeft(); }
    void printRight() { leftToRight(); }
    void shiftIncrement() { autoscroll(); }
    void shiftDecrement() { noAutoscroll(); }

    /* These do nothing in the original either. */
    void on() {}
    void off() {}
    uint8_t status() { return 0; }
    uint8_t keypad() { return 0; }
    void setContrast(uint8_t) {}
    void setDelay(int, int) {}
    uint8_t init_bargraph(uint8_t) { return 0; }
    void draw_horizontal_graph(uint8_t, uint8_t, uint8_t, uint8_t) {}
    void draw_vertical_graph(uint8_t, uint8_t, uint8_t, uint8_t) {}

private:
    nm_twi twi_;
    nm_i2c_bus link_;
    uint8_t cols_;
    uint8_t rows_;
};

#endif
