// Flags: -DNM_GENERIC_PORT
#include <Nematic.h>

#include "../workload.h"

NematicI2C lcd;

void setup() {
    lcd.begin(16, 2);
    TIME_FRAME(lcd, ASCII_UPPER, ASCII_LOWER);
}
