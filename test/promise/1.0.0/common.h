/* The methods that a display and a screen both have. */
#ifndef COMMON_H
#define COMMON_H

#include "promise.h"

#include <Nematic.h>

static const uint8_t rows[8] = {1, 2, 3, 4, 5, 6, 7, 8};
static const NematicGlyph star PROGMEM = {{0x04, 0x04, 0x1F, 0x0E, 0x0A, 0x11, 0x00, 0x00}, '*'};

template <class Display> void usePrint(Display &lcd) {
    Print &any = lcd;
    OK(lcd.createChar(0, rows));
    OK(lcd.createChar_P(1, star.rows));
    CHECK(lcd.write(0) + lcd.write(1U) + lcd.write(65L) + lcd.write(66UL) + lcd.write('C') == 5);
    CHECK(lcd.write(uint8_t{'D'}) + lcd.write("E") + lcd.write("FG", 1) == 3);
    CHECK(lcd.write(reinterpret_cast<const uint8_t *>("G"), 1) == 1);
    CHECK(lcd.print("ä") + lcd.print(F("ö")) + any.print(1.5, 1) == 7);
    CHECK(lcd.println(F("!")) == 3);
    OK(lcd.writeRaw(0xDF));
    OK(lcd.printInt(-4, 3));
    OK(lcd.printFixed(215, 1, 5));
    OK(lcd.printFixed(5, 2));
    CHECK(lcd.println(7) == 3 && lcd.getWriteError() == 0);
    lcd.flush();
    SHOWS("₀₁ABCDEFGäö1.5!/ﾟ -4 21.50.057");
}

template <class Display> void useModes(Display &lcd) {
    OK(lcd.clear());
    OK(lcd.noWrap());
    OK(lcd.rightToLeft());
    OK(lcd.setCursor(1, 1));
    lcd.print("ab");
    OK(lcd.leftToRight());
    OK(lcd.wrap());
    OK(lcd.home());
    lcd.print("Top");
    OK(lcd.cursor());
    OK(lcd.blink());
    lcd.flush();
    CURSOR_IS("3,0");
    OK(lcd.noCursor());
    OK(lcd.noBlink());
    OK(lcd.scrollDisplayRight());
    OK(lcd.scrollDisplayRight());
    OK(lcd.scrollDisplayLeft());
    OK(lcd.noDisplay());
    lcd.flush();
    SHOWS("/");
    OK(lcd.display());
    lcd.flush();
    SHOWS(" Top/ ba");
    CURSOR_IS("none");
    OK(lcd.clear());
}

#endif
