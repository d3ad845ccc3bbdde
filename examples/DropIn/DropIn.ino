// A LiquidCrystal sketch. Only the include line has changed.
#include <Nematic_LiquidCrystal.h>

LiquidCrystal lcd(12, 11, 5, 4, 3, 2);

void setup() {
    lcd.begin(16, 2);
    lcd.print("Same sketch,");
    lcd.setCursor(0, 1);
    lcd.print("one line changed");
}

void loop() {}
