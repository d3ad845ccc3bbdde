/* Private: the methods that all five replaced libraries have. */
#ifndef NEMATIC_CLASSIC_H
#define NEMATIC_CLASSIC_H

#include "../arduino/NematicPrint.h"
#include "nm_classic.h"
#include "nm_classic_macros.h"

class NematicClassic : public NematicPrint {
public:
    void clear() { command(LCD_CLEARDISPLAY); }
    void home() { command(LCD_RETURNHOME); }
    void display() { nm_classic_set_mode(&classic_, NM_CLASSIC_DISPLAY, true); }
    void noDisplay() { nm_classic_set_mode(&classic_, NM_CLASSIC_DISPLAY, false); }
    void blink() { nm_classic_set_mode(&classic_, NM_CLASSIC_BLINK, true); }
    void noBlink() { nm_classic_set_mode(&classic_, NM_CLASSIC_BLINK, false); }
    void cursor() { nm_classic_set_mode(&classic_, NM_CLASSIC_CURSOR, true); }
    void noCursor() { nm_classic_set_mode(&classic_, NM_CLASSIC_CURSOR, false); }
    void scrollDisplayLeft() { command(LCD_CURSORSHIFT | LCD_DISPLAYMOVE | LCD_MOVELEFT); }
    void scrollDisplayRight() { command(LCD_CURSORSHIFT | LCD_DISPLAYMOVE | LCD_MOVERIGHT); }
    void leftToRight() { nm_classic_set_mode(&classic_, NM_CLASSIC_RIGHT_TO_LEFT, false); }
    void rightToLeft() { nm_classic_set_mode(&classic_, NM_CLASSIC_RIGHT_TO_LEFT, true); }
    void autoscroll() { nm_classic_set_mode(&classic_, NM_CLASSIC_AUTOSCROLL, true); }
    void noAutoscroll() { nm_classic_set_mode(&classic_, NM_CLASSIC_AUTOSCROLL, false); }
    void setCursor(uint8_t col, uint8_t row) { nm_classic_goto(classic(), col, row); }
    void command(uint8_t instruction) { nm_classic_command(classic(), instruction); }

    using NematicPrint::write;
    size_t write(uint8_t code) override { return nm_classic_put(classic(), code); }

    /* A string goes as one run. */
    using Print::print;
    size_t print(const char text[]) { return nm_classic_puts(classic(), text); }

protected:
    NematicClassic() : classic_() {}

    nm_classic *classic() { return &classic_; }

private:
    nm_classic classic_;
};

#endif
