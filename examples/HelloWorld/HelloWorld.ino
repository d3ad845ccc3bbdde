// Text on a parallel display with R/W grounded.
#include <Nematic.h>

NematicParallel lcd(12, 11, 5, 4, 3, 2); // RS, E, D4, D5, D6, D7

void setup() {
    lcd.begin(16, 2);
    lcd.println("Greenhouse");
    lcd.print("21.5°C");
}

void loop() {}
