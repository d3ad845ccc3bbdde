// Run: --wiring 12,11,5,4,3,2
// Run: --wiring 12,10,11,5,4,3,2
// Run: --wiring 12,11,9,8,7,6,5,4,3,2
// Run: --wiring 12,10,11,9,8,7,6,5,4,3,2
#include <Nematic_LiquidCrystal.h>

#include "classic.h"

LiquidCrystal displays[] = {
    LiquidCrystal(12, 11, 5, 4, 3, 2),
    {12, 10, 11, 5, 4, 3, 2},
    {12, 11, 9, 8, 7, 6, 5, 4, 3, 2},
    {12, 10, 11, 9, 8, 7, 6, 5, 4, 3, 2},
};

void setup() {
    const uint8_t run = GPIOR2;
    LiquidCrystal lcd(displays[0]);
    lcd = displays[run];
    lcd.begin(16, 2, LCD_5x8DOTS);
    useClassic(lcd);
    lcd.createChar(1, rows);
    lcd.setRowOffsets(0x40, 0x00, 0, 0);
    lcd.setCursor(0, 0);
    lcd.write(1);
    SHOWS("/₁");
    if (run == 0) {
        Shouting<LiquidCrystal> loud(1, 2, 3, 4, 5, 6);
        loud.init(1, 12, 255, 11, 5, 4, 3, 2, 0, 0, 0, 0);
        loud.begin(16, 2);
        loud.print(F("loud"));
        SHOWS("LOUD/");
    }
    finish();
}

void loop() {}
