/* Drop-in for DFRobot_RGBLCD1602.h. extras/docs/migrating.md lists the differences. */
#ifndef NEMATIC_DFROBOT_RGBLCD1602_H
#define NEMATIC_DFROBOT_RGBLCD1602_H

#include "compat/NematicClassicRGB.h"

class DFRobot_RGBLCD1602 : public NematicClassicRGB {
public:
    // cppcheck-suppress noExplicitConstructor ; the original's is not explicit
    DFRobot_RGBLCD1602(uint8_t rgb_address, uint8_t = 16, uint8_t rows = 2, TwoWire *wire = &Wire,
                       uint8_t lcd_address = LCD_ADDRESS)
        : REG_RED(nm_classic_light_register(rgb_address, 0)),
          REG_GREEN(nm_classic_light_register(rgb_address, 1)),
          REG_BLUE(nm_classic_light_register(rgb_address, 2)),
          REG_ONLY(nm_classic_light_register(rgb_address, 3)), wire_(wire),
          rgb_address_(rgb_address), lcd_address_(lcd_address), rows_(rows) {}

    void init() {
        nm_classic_start_light(light(), startDisplay(*wire_, lcd_address_, rows_, 0), rgb_address_);
    }
    void stopBlink() { noBlink(); }
    void customSymbol(uint8_t slot, const uint8_t rows[]) {
        nm_classic_set_glyph(classic(), slot, rows, false);
    }
    void setPWM(uint8_t reg, uint8_t level) {
        nm_classic_write_light_register(light(), reg, level);
    }
    void setColor(uint8_t color) { nm_classic_set_primary(light(), color, 255); }
    void closeBacklight() { setRGB(0, 0, 0); }
    void setBacklight(bool on) { nm_classic_set_primary(light(), WHITE, on ? 255 : 0); }

    uint8_t REG_RED;
    uint8_t REG_GREEN;
    uint8_t REG_BLUE;
    uint8_t REG_ONLY;

private:
    TwoWire *wire_;
    uint8_t rgb_address_;
    uint8_t lcd_address_;
    uint8_t rows_;
};

#endif
