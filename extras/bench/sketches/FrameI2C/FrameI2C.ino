#include <Nematic.h>
#include <Wire.h>

#include "../workload.h"

NematicI2C lcd;

void setup() {
    Wire.begin();
    Wire.setClock(400000);
    lcd.begin(16, 2);
    TIME_FRAME(lcd, ASCII_UPPER, ASCII_LOWER);
}
