#include <Nematic_rgb_lcd.h>

rgb_lcd lcd;

void setup() {
    lcd.begin(16, 2);
    lcd.setCursor(0, 1);
    lcd.print("Hello, world!");
}

void loop() {}
