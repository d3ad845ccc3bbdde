// Run: --display backpack
#include <Nematic_LiquidCrystal_I2C.h>

#include "classic.h"

static_assert(LCD_BACKLIGHT == 8 && LCD_NOBACKLIGHT == 0 && En == 4 && Rw == 2 && Rs == 1, "ports");

const char flashRows[8] PROGMEM = {8, 7, 6, 5, 4, 3, 2, 1};
LiquidCrystal_I2C lcd = LiquidCrystal_I2C(0x27, 16, 2);
Shouting<LiquidCrystal_I2C> loud(0x27, 16, 2);

void setup() {
    lcd.init();
    LIGHT_IS("000000");
    lcd.backlight();
    LIGHT_IS("FFFFFF");
    lcd.noBacklight();
    LIGHT_IS("000000");
    lcd.setBacklight(1);
    LIGHT_IS("FFFFFF");
    useClassic(lcd);
    lcd.oled_init();
    lcd.begin(16, 2, LCD_5x8DOTS);
    lcd.createChar(1, rows);
    lcd.createChar(2, flashRows);
    lcd.load_custom_character(3, rows);
    lcd.setCursor(3, 0);
    lcd.printLeft();
    lcd.printRight();
    lcd.shiftIncrement();
    lcd.shiftDecrement();
    lcd.printstr("\1\2\3");
    lcd.cursor_on();
    lcd.blink_on();
    CURSOR_IS("6,0");
    lcd.cursor_off();
    lcd.blink_off();
    lcd.on();
    lcd.off();
    lcd.setContrast(1);
    lcd.setDelay(1, 2);
    CHECK(lcd.status() + lcd.keypad() + lcd.init_bargraph(1) == 0);
    lcd.draw_horizontal_graph(0, 0, 1, 1);
    lcd.draw_vertical_graph(0, 0, 1, 1);
    SHOWS("   ₁₂₃/");
    CURSOR_IS("none");
    Wire.beginTransmission(0x27); // the header brings Wire, and init starts it
    CHECK(Wire.endTransmission() == 0);
    loud.begin(16, 2);
    loud.print(F("loud"));
    SHOWS("LOUD/");
    finish();
}

void loop() {}
