/* A display with no buffer, on any bus. lcd/nm_lcd.h and text/nm_lcd_text.h describe the calls. */
#ifndef NEMATIC_DISPLAY_H
#define NEMATIC_DISPLAY_H

#include "NematicPrint.h"
#include "nm_arduino.h"

typedef nm_lcd_extras NematicExtras;

class NematicDisplay : public NematicPrint {
public:
    /* For a bus of your own, or one from NM_PARALLEL4 and its kin. */
    explicit NematicDisplay(nm_bus &bus) : NematicDisplay(&bus) {}
    NematicDisplay(const NematicDisplay &) = delete;
    NematicDisplay &operator=(const NematicDisplay &) = delete;

    /* `dots` is NM_5X10_DOTS, or 0 for 5x8. begin(16, 1) is the linear kind of 16x1. */
    NM_ALWAYS_INLINE nm_status begin(int cols, int rows, unsigned dots = 0) {
        return begin(nm_arduino_geometry(cols, rows, dots));
    }
    NM_ALWAYS_INLINE nm_status begin(nm_geometry geometry) {
        return nm_lcd_start(fresh(), lcd_.bus, geometry);
    }
    nm_status setOscillator(uint16_t khz) { return nm_bus_set_oscillator(lcd_.bus, khz); }

    using NematicPrint::write;
    size_t write(uint8_t byte) override { return NematicDisplay::write(&byte, 1); }
    size_t write(const uint8_t *bytes, size_t count) override {
        return written(nm_lcd_put_text(&lcd_, &decoder_, bytes, count), count);
    }
    using Print::print;
    using Print::println;
    size_t print(const __FlashStringHelper *text) {
        const char *bytes = reinterpret_cast<const char *>(text);
        return written(nm_lcd_put_text_P(&lcd_, &decoder_, bytes), strlen_P(bytes));
    }
    size_t println(const __FlashStringHelper *text) {
        size_t count = print(text);
        return count + println();
    }
    nm_status writeRaw(uint8_t code) { return nm_lcd_write(handle(), code); }
    nm_status printInt(int32_t value, uint8_t width) { return printFixed(value, 0, width); }
    nm_status printFixed(int32_t value, uint8_t decimals, uint8_t width = 0) {
        return nm_lcd_put_fixed(handle(), value, decimals, width);
    }

    nm_status clear() { return nm_lcd_clear(handle()); }
    nm_status home() { return nm_lcd_home(handle()); }
    nm_status setCursor(uint8_t col, uint8_t row) { return nm_lcd_goto(handle(), col, row); }
    nm_status display() { return nm_lcd_set_display(handle(), true); }
    nm_status noDisplay() { return nm_lcd_set_display(handle(), false); }
    nm_status cursor() { return nm_lcd_set_cursor(handle(), true); }
    nm_status noCursor() { return nm_lcd_set_cursor(handle(), false); }
    nm_status blink() { return nm_lcd_set_blink(handle(), true); }
    nm_status noBlink() { return nm_lcd_set_blink(handle(), false); }
    nm_status scrollDisplayLeft() { return nm_lcd_scroll(handle(), NM_LEFT); }
    nm_status scrollDisplayRight() { return nm_lcd_scroll(handle(), NM_RIGHT); }
    nm_status moveCursorLeft() { return nm_lcd_move_cursor(handle(), NM_LEFT); }
    nm_status moveCursorRight() { return nm_lcd_move_cursor(handle(), NM_RIGHT); }
    nm_status leftToRight() { return nm_lcd_set_direction(handle(), NM_RIGHT); }
    nm_status rightToLeft() { return nm_lcd_set_direction(handle(), NM_LEFT); }
    nm_status autoscroll() { return nm_lcd_set_autoscroll(handle(), true); }
    nm_status noAutoscroll() { return nm_lcd_set_autoscroll(handle(), false); }
    nm_status wrap() { return nm_lcd_set_wrap(handle(), true); }
    nm_status noWrap() { return nm_lcd_set_wrap(handle(), false); }
    nm_status command(uint8_t instruction) { return nm_lcd_command(handle(), instruction); }
    nm_status park() { return nm_lcd_park(handle()); }
    nm_status resume() { return nm_lcd_resume(handle()); }

    nm_status createChar(uint8_t slot, const uint8_t *rows) {
        return nm_lcd_set_glyph(handle(), slot, rows);
    }
    nm_status createChar_P(uint8_t slot, const uint8_t *rows) {
        return nm_lcd_set_glyph_P(handle(), slot, rows);
    }

    /* After begin(). These keep their settings in `extras`, which must outlive the display. */
    nm_status setRowOffsets(uint8_t row0, uint8_t row1, uint8_t row2, uint8_t row3,
                            NematicExtras &extras) {
        return nm_lcd_set_row_addresses(handle(), &extras, row0, row1, row2, row3);
    }
    nm_status setRom(nm_rom *rom, NematicExtras &extras) {
        return nm_lcd_set_rom(handle(), &extras, rom);
    }
    nm_status setFont(nm_font *font, NematicExtras &extras) {
        return nm_lcd_set_font(handle(), &extras, font);
    }

    nm_status readBusy(bool &busy) { return nm_lcd_read_busy(handle(), &busy); }
    nm_status readAddress(uint8_t &address) { return nm_lcd_read_address(handle(), &address); }
    nm_status read(uint8_t col, uint8_t row, uint8_t &code) {
        return nm_lcd_read(handle(), col, row, &code);
    }
    nm_status readChar(uint8_t slot, uint8_t *rows) {
        return nm_lcd_read_glyph(handle(), slot, rows);
    }

    uint8_t cols() const { return nm_lcd_cols(&lcd_); }
    uint8_t rows() const { return nm_lcd_rows(&lcd_); }

    /* The C handle, with any text in pieces ended. */
    nm_lcd *handle() {
        nm_lcd_end_text(&lcd_, &decoder_);
        return &lcd_;
    }

protected:
    explicit NematicDisplay(nm_bus *bus) : lcd_(), decoder_() { lcd_.bus = bus; }

    nm_lcd *fresh() {
        decoder_ = nm_utf8();
        return &lcd_;
    }

private:
    template <uint8_t, uint8_t> friend class NematicScreen;

    nm_lcd lcd_;
    nm_utf8 decoder_;
};

#endif
