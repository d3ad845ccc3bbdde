/* A buffered screen over any display. screen/nm_screen.h and nm_widgets.h describe the calls. */
#ifndef NEMATIC_SCREEN_H
#define NEMATIC_SCREEN_H

#include "../screen/nm_widgets.h"
#include "NematicDisplay.h"

typedef nm_glyph NematicGlyph;

template <uint8_t Cols, uint8_t Rows> class NematicScreen : public NematicPrint {
    static_assert(NM_GEOMETRY(Cols, Rows) != 0, "a screen has 1 to 40 columns, and 1, 2 or 4 rows");

public:
    explicit NematicScreen(NematicDisplay &display) : screen_() { screen_.lcd = &display.lcd_; }
    NematicScreen(const NematicScreen &) = delete;
    NematicScreen &operator=(const NematicScreen &) = delete;

    /* Starts the display too. Give a geometry only for NM_16X1_SPLIT. */
    nm_status begin(nm_geometry geometry = NM_GEOMETRY(Cols, Rows)) {
        return nm_arduino_start_screen(&screen_, geometry, cells_, sizeof cells_);
    }

    nm_status poll() { return nm_screen_poll(&screen_, micros); }

    /* Print's flush() returns nothing, so a failure goes to getWriteError(). */
    void flush() override { written(nm_screen_flush(&screen_), 0); }
    bool isFlushed() const { return nm_screen_is_flushed(&screen_); }
    nm_status setRepair(uint16_t period_ms) { return nm_screen_set_repair(&screen_, period_ms); }

    using NematicPrint::write;
    size_t write(uint8_t byte) override { return NematicScreen::write(&byte, 1); }
    size_t write(const uint8_t *bytes, size_t count) override {
        return written(nm_screen_put_text(&screen_, bytes, count), count);
    }
    using Print::print;
    using Print::println;
    size_t print(const __FlashStringHelper *text) {
        const char *bytes = reinterpret_cast<const char *>(text);
        return written(nm_screen_put_text_P(&screen_, bytes), strlen_P(bytes));
    }
    size_t println(const __FlashStringHelper *text) {
        size_t count = print(text);
        return count + println();
    }
    nm_status writeRaw(uint8_t code) { return nm_screen_write(&screen_, code); }
    nm_status printInt(int32_t value, uint8_t width) { return printFixed(value, 0, width); }
    nm_status printFixed(int32_t value, uint8_t decimals, uint8_t width = 0) {
        return nm_screen_put_fixed(&screen_, value, decimals, width);
    }

    /* The glyph must be in PROGMEM. */
    nm_status printGlyph(const NematicGlyph &glyph) {
        return nm_screen_put_glyph(&screen_, &glyph);
    }
    nm_status setFont(nm_font *font) { return nm_screen_set_font(&screen_, font); }
    nm_status createChar(uint8_t slot, const uint8_t *rows) {
        return nm_screen_set_glyph(&screen_, slot, rows);
    }
    nm_status createChar_P(uint8_t slot, const uint8_t *rows) {
        return nm_screen_set_glyph_P(&screen_, slot, rows);
    }

    nm_status clear() { return nm_screen_clear(&screen_); }
    nm_status home() { return nm_screen_home(&screen_); }
    nm_status setCursor(uint8_t col, uint8_t row) { return nm_screen_goto(&screen_, col, row); }
    nm_status display() { return nm_screen_set_display(&screen_, true); }
    nm_status noDisplay() { return nm_screen_set_display(&screen_, false); }
    nm_status cursor() { return nm_screen_set_cursor(&screen_, true); }
    nm_status noCursor() { return nm_screen_set_cursor(&screen_, false); }
    nm_status blink() { return nm_screen_set_blink(&screen_, true); }
    nm_status noBlink() { return nm_screen_set_blink(&screen_, false); }
    nm_status scrollDisplayLeft() { return nm_screen_scroll(&screen_, NM_LEFT); }
    nm_status scrollDisplayRight() { return nm_screen_scroll(&screen_, NM_RIGHT); }
    nm_status leftToRight() { return nm_screen_set_direction(&screen_, NM_RIGHT); }
    nm_status rightToLeft() { return nm_screen_set_direction(&screen_, NM_LEFT); }
    nm_status wrap() { return nm_screen_set_wrap(&screen_, true); }
    nm_status noWrap() { return nm_screen_set_wrap(&screen_, false); }
    nm_status terminal() { return nm_screen_set_terminal(&screen_, true); }
    nm_status noTerminal() { return nm_screen_set_terminal(&screen_, false); }

    nm_status bar(uint8_t col, uint8_t row, uint8_t width, uint16_t value, uint16_t full) {
        return nm_screen_bar(&screen_, col, row, width, value, full);
    }
    nm_status verticalBar(uint8_t col, uint8_t row, uint8_t height, uint16_t value, uint16_t full) {
        return nm_screen_vertical_bar(&screen_, col, row, height, value, full);
    }
    nm_status sparkline(uint8_t col, uint8_t row, const uint8_t *values, uint8_t count,
                        uint8_t full) {
        return nm_screen_sparkline(&screen_, col, row, values, count, full);
    }
    nm_status bigDigits(uint8_t col, uint8_t row, uint8_t height, const char *text) {
        return nm_screen_big_digits(&screen_, col, row, height, text);
    }
    nm_status field(uint8_t col, uint8_t row, uint8_t width, nm_alignment alignment,
                    const char *text) {
        return nm_screen_field(&screen_, col, row, width, alignment, text);
    }
    nm_status marquee(uint8_t col, uint8_t row, uint8_t width, const char *text, uint32_t offset) {
        return nm_screen_marquee(&screen_, col, row, width, text, offset);
    }

    nm_screen *handle() { return &screen_; }

private:
    nm_screen screen_;
    uint8_t cells_[NM_SCREEN_BYTES(Cols, Rows)];
};

#endif
