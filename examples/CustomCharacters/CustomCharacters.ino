// Your own characters, from RAM and from flash, and a number that stays in its field.
#include <Nematic.h>

NematicParallel lcd(12, 11, 5, 4, 3, 2);

const uint8_t heart[8] = {0b00000, 0b01010, 0b11111, 0b11111, 0b11111, 0b01110, 0b00100, 0b00000};
const uint8_t bell[8] PROGMEM = {0b00100, 0b01110, 0b01110, 0b01110, 0b11111, 0b00000, 0b00100, 0};

void setup() {
    lcd.begin(16, 2);
    lcd.createChar(0, heart);
    lcd.createChar_P(1, bell);
    lcd.print("I ");
    lcd.write(0);
    lcd.println(" my LCD");
    lcd.write(1);
}

void loop() {
    lcd.setCursor(1, 1);
    lcd.printInt(millis() / 1000, 4);
    lcd.print(" s");
    delay(100);
}
