#include <Nematic.h>

NematicParallel lcd(12, 11, 5, 4, 3, 2);

void setup() {
    lcd.begin(16, 2);
    delay(5);
    GPIOR0 = 3;
    lcd.setCursor(0, 0);
    lcd.print("ABCDEFGHIJKLMNOP");
    lcd.setCursor(0, 1);
    lcd.print("abcdefghijklmnop");
    GPIOR0 = 4;
    delay(1);
    GPIOR0 = 255;
}

void loop() {}
