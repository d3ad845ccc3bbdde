/* What all five drop-ins have. Include it after one of them. */
#ifndef CLASSIC_H
#define CLASSIC_H

#include "promise.h"

static_assert(LCD_CLEARDISPLAY == 0x01 && LCD_RETURNHOME == 0x02 && LCD_ENTRYMODESET == 0x04 &&
                  LCD_DISPLAYCONTROL == 0x08 && LCD_CURSORSHIFT == 0x10 &&
                  LCD_FUNCTIONSET == 0x20 && LCD_SETCGRAMADDR == 0x40 && LCD_SETDDRAMADDR == 0x80,
              "instructions");
static_assert(LCD_ENTRYRIGHT == 0 && LCD_ENTRYLEFT == 2 && LCD_ENTRYSHIFTINCREMENT == 1 &&
                  LCD_ENTRYSHIFTDECREMENT == 0,
              "entry mode");
static_assert(LCD_DISPLAYON == 4 && LCD_DISPLAYOFF == 0 && LCD_CURSORON == 2 &&
                  LCD_CURSOROFF == 0 && LCD_BLINKON == 1 && LCD_BLINKOFF == 0,
              "display control");
static_assert(LCD_DISPLAYMOVE == 8 && LCD_CURSORMOVE == 0 && LCD_MOVERIGHT == 4 &&
                  LCD_MOVELEFT == 0,
              "shift");
static_assert(LCD_8BITMODE == 16 && LCD_4BITMODE == 0 && LCD_2LINE == 8 && LCD_1LINE == 0 &&
                  LCD_5x10DOTS == 4 && LCD_5x8DOTS == 0,
              "function set");

static uint8_t rows[8] = {1, 2, 3, 4, 5, 6, 7, 8};

template <class Display> class Shouting : public Display {
public:
    using Display::Display;
    size_t write(uint8_t code) override {
        return Display::write(static_cast<uint8_t>(toupper(code)));
    }
};

/* It leaves the display clear. */
template <class Display> void useClassic(Display &lcd) {
    Print &any = lcd;
    lcd.clear();
    CHECK(lcd.print("Raw \xE1") + lcd.print(F("F")) + any.print(42) + lcd.write(0) +
              lcd.write("!") ==
          10);
    lcd.setCursor(1, 1);
    lcd.rightToLeft();
    lcd.print("ab");
    lcd.leftToRight();
    lcd.command(LCD_SETDDRAMADDR | 0x43);
    lcd.cursor();
    lcd.blink();
    CURSOR_IS("3,1");
    lcd.noCursor();
    lcd.noBlink();
    lcd.noDisplay();
    SHOWS("/");
    lcd.display();
    lcd.scrollDisplayRight();
    lcd.scrollDisplayRight();
    lcd.scrollDisplayRight();
    lcd.scrollDisplayLeft();
    lcd.autoscroll();
    lcd.print('c');
    lcd.noAutoscroll();
    SHOWS(" Raw äF42₀!/ ba c");
    lcd.home();
    SHOWS("Raw äF42₀!/ba c");
    lcd.clear();
}

#ifdef LCD_ADDRESS
static_assert(LCD_ADDRESS == 0x3E && WHITE == 0 && RED == 1 && GREEN == 2 && BLUE == 3 &&
                  REG_MODE1 == 0 && REG_MODE2 == 1 && REG_OUTPUT == 8,
              "RGB modules");

template <class Display> void useRGB(Display &lcd) {
    useClassic(lcd);
    lcd.setRGB(1, 2, 3);
    LIGHT_IS("010203");
    lcd.setColorWhite();
    LIGHT_IS("FFFFFF");
}
#endif

#endif
