#include <Nematic_LiquidCrystal.h>

#include "../workload.h"

LiquidCrystal lcd(12, 11, 5, 4, 3, 2);

void setup() {
    lcd.begin(16, 2);
    TIME_FRAME(lcd, ASCII_UPPER, ASCII_LOWER);
}
