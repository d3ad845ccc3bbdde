// Run: --display aip31068
#include <Nematic_DFRobot_RGBLCD1602.h>

#include "classic.h"

DFRobot_RGBLCD1602 lcd(0x60);
Shouting<DFRobot_RGBLCD1602> loud(0x60, 16, 2, &Wire, LCD_ADDRESS);

void setup() {
    lcd.init();
    useRGB(lcd);
    lcd.customSymbol(1, rows);
    lcd.stopBlink();
    lcd.write(1);
    SHOWS("₁/");
    lcd.setColor(BLUE);
    LIGHT_IS("0000FF");
    lcd.setPWM(lcd.REG_RED, 1);
    lcd.setPWM(lcd.REG_GREEN, 2);
    lcd.setPWM(lcd.REG_BLUE, 3);
    LIGHT_IS("010203");
    CHECK(lcd.REG_ONLY == lcd.REG_BLUE);
    lcd.closeBacklight();
    LIGHT_IS("000000");
    lcd.setBacklight(true);
    LIGHT_IS("FFFFFF");
    loud.init();
    loud.print(F("loud"));
    SHOWS("LOUD/");
    finish();
}

void loop() {}
