/* Drop-in for Waveshare_LCD1602_RGB.h. extras/docs/migrating.md lists the differences. */
#ifndef NEMATIC_WAVESHARE_LCD1602_RGB_H
#define NEMATIC_WAVESHARE_LCD1602_RGB_H

#include "compat/NematicClassicRGB.h"

#define RGB_ADDRESS 0x60
#define REG_RED 0x04
#define REG_GREEN 0x03
#define REG_BLUE 0x02

class Waveshare_LCD1602_RGB : public NematicClassicRGB {
public:
    Waveshare_LCD1602_RGB(uint8_t, uint8_t rows) : rows_(rows) {}

    void init() {
        nm_classic_start_light(light(), startDisplay(Wire, LCD_ADDRESS, rows_, 0), RGB_ADDRESS);
    }
    void stopBlink() { noBlink(); }
    void write_char(uint8_t code) { write(code); }
    void send_string(const char *text) { print(text); }
    void send(const uint8_t *bytes, uint8_t count) {
        nm_classic_send_framed(classic(), bytes, count);
    }
    void setReg(uint8_t reg, uint8_t value) {
        nm_classic_write_light_register(light(), reg, value);
    }
    void BlinkLED() { nm_classic_blink_light(light(), true); }
    void noBlinkLED() { nm_classic_blink_light(light(), false); }
    void customSymbol(uint8_t slot, const uint8_t rows[]) {
        nm_classic_set_glyph(classic(), slot, rows, false);
    }

private:
    uint8_t rows_;
};

#endif
