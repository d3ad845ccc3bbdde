// Flags: -DNM_GENERIC_PORT
#include <Nematic.h>

#include "../workload.h"

NematicParallel lcd(12, 11, 5, 4, 3, 2);

void setup() {
    lcd.begin(16, 2);
    TIME_FRAME(lcd, ASCII_UPPER, ASCII_LOWER);
}
