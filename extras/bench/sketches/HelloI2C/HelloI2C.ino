#include <Nematic.h>

NematicI2C lcd;

void setup() {
    lcd.begin(16, 2);
    lcd.setCursor(0, 1);
    lcd.print("Hello, world!");
}

void loop() {}
