#include <Nematic_LiquidCrystal_I2C.h>

#include "../workload.h"

LiquidCrystal_I2C lcd(0x27, 16, 2);

void setup() {
    lcd.init();
    TIME_FRAME(lcd, F(ASCII_UPPER), F(ASCII_LOWER));
}
