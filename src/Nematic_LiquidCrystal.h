/* Drop-in for LiquidCrystal.h. extras/docs/migrating.md lists the differences. */
#ifndef NEMATIC_LIQUIDCRYSTAL_H
#define NEMATIC_LIQUIDCRYSTAL_H

#include "arduino/nm_arduino.h"
#include "compat/NematicClassic.h"

class LiquidCrystal : public NematicClassic {
public:
    LiquidCrystal(uint8_t rs, uint8_t enable, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7) {
        init(1, rs, NM_NO_PIN, enable, d4, d5, d6, d7, 0, 0, 0, 0);
    }
    LiquidCrystal(uint8_t rs, uint8_t rw, uint8_t enable, uint8_t d4, uint8_t d5, uint8_t d6,
                  uint8_t d7) {
        init(1, rs, rw, enable, d4, d5, d6, d7, 0, 0, 0, 0);
    }
    LiquidCrystal(uint8_t rs, uint8_t enable, uint8_t d0, uint8_t d1, uint8_t d2, uint8_t d3,
                  uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7) {
        init(0, rs, NM_NO_PIN, enable, d0, d1, d2, d3, d4, d5, d6, d7);
    }
    LiquidCrystal(uint8_t rs, uint8_t rw, uint8_t enable, uint8_t d0, uint8_t d1, uint8_t d2,
                  uint8_t d3, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7) {
        init(0, rs, rw, enable, d0, d1, d2, d3, d4, d5, d6, d7);
    }

    /* Sketches write `LiquidCrystal lcd = LiquidCrystal(...)`, so a copy must use its own bus. */
    LiquidCrystal(const LiquidCrystal &other) : NematicClassic(other), bus_(other.bus_) { link(); }
    LiquidCrystal &operator=(const LiquidCrystal &other) {
        NematicClassic::operator=(other);
        bus_ = other.bus_;
        link();
        return *this;
    }

    /* With `four_bit`, the first four data pins are DB4 to DB7. */
    NM_ALWAYS_INLINE void init(uint8_t four_bit, uint8_t rs, uint8_t rw, uint8_t enable, uint8_t d0,
                               uint8_t d1, uint8_t d2, uint8_t d3, uint8_t d4, uint8_t d5,
                               uint8_t d6, uint8_t d7) {
        nm_line_bus_init(&bus_, false, !four_bit, rs, rw, enable, d0, d1, d2, d3,
                         four_bit ? d0 : d4, four_bit ? d1 : d5, four_bit ? d2 : d6,
                         four_bit ? d3 : d7);
        link();
        classic()->lcd.cols = 0;
        classic()->lcd.state = NM_LCD_STOPPED;
    }

    void begin(uint8_t cols, uint8_t rows, uint8_t charsize = LCD_5x8DOTS) {
        nm_classic_start(classic(), cols, rows, charsize);
    }
    void setRowOffsets(int row0, int row1, int row2, int row3) {
        nm_classic_set_rows(classic(), static_cast<uint8_t>(row0), static_cast<uint8_t>(row1),
                            static_cast<uint8_t>(row2), static_cast<uint8_t>(row3));
    }
    void createChar(uint8_t slot, const uint8_t rows[]) {
        nm_classic_set_glyph(classic(), slot, rows, false);
    }

private:
    void link() { classic()->lcd.bus = &bus_.bus; }

    nm_line_bus bus_;
};

#endif
