#include <Nematic.h>

#include "../workload.h"

NematicParallel lcd(12, 11, 5, 4, 3, 2);

void setup() {
    lcd.begin(16, 2);
    startTiming();
    for (uint8_t row = 0; row < 2; ++row) {
        lcd.setCursor(0, row);
        for (const char *next = row == 0 ? ASCII_UPPER : ASCII_LOWER; *next != 0; ++next) {
            lcd.write(*next);
        }
    }
    stopTiming();
}
