#include <Nematic.h>

#include "../workload.h"

NematicI2C lcd;

void setup() {
    lcd.begin(16, 2);
    TIME_FRAME(lcd, UTF8_UPPER, UTF8_LOWER);
}
