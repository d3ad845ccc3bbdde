// Run: --display aip31068 --backlight pca9633@0x62
#include <Nematic_rgb_lcd.h>

#include "classic.h"

static_assert(RGB_ADDRESS == 0x62 && RGB_ADDRESS_V5 == 0x30, "addresses");

const uint8_t flashRows[8] PROGMEM = {8, 7, 6, 5, 4, 3, 2, 1};
rgb_lcd lcd;
Shouting<rgb_lcd> loud;

void setup() {
    lcd.begin(16, 2);
    useRGB(lcd);
    lcd.createChar(1, rows);
    lcd.createCharFromProgmem(2, flashRows);
    lcd.print("\1\2");
    SHOWS("₁₂/");
    lcd.setColor(RED);
    LIGHT_IS("FF0000");
    lcd.setPWM(GREEN, 128);
    LIGHT_IS("008000");
    lcd.blinkLED();
    LIGHT_BLINKS("yes");
    lcd.noBlinkLED();
    LIGHT_BLINKS("no");
    lcd.setColorAll();
    LIGHT_IS("000000");
    loud.begin(16, 2, LCD_5x8DOTS, Wire);
    loud.print(F("loud"));
    SHOWS("LOUD/");
    finish();
}

void loop() {}
