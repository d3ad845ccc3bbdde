// Run: --display aip31068
#include <Nematic_Waveshare_LCD1602_RGB.h>

#include "classic.h"

static_assert(RGB_ADDRESS == 0x60 && REG_RED == 4 && REG_GREEN == 3 && REG_BLUE == 2, "registers");

Waveshare_LCD1602_RGB lcd(16, 2);
Shouting<Waveshare_LCD1602_RGB> loud(16, 2);

void setup() {
    const uint8_t framed[] = {0x40, '!'};
    lcd.init();
    useRGB(lcd);
    lcd.customSymbol(1, rows);
    lcd.stopBlink();
    lcd.write_char(1);
    lcd.send_string("Hi");
    lcd.send(framed, 2);
    SHOWS("₁Hi!/");
    lcd.setReg(REG_RED, 0x10);
    LIGHT_IS("10FFFF");
    lcd.BlinkLED();
    LIGHT_BLINKS("yes");
    lcd.noBlinkLED();
    LIGHT_BLINKS("no");
    loud.init();
    loud.print(F("loud"));
    SHOWS("LOUD/");
    finish();
}

void loop() {}
