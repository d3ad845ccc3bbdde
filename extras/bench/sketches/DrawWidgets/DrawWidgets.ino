#include <Nematic.h>

#include "../workload.h"

NematicParallel lcd(12, 11, 5, 4, 3, 2);
NematicScreen<20, 4> screen(lcd);

void draw() {
    static const uint8_t levels[14] = {1, 2, 3, 4, 5, 6, 7, 8, 7, 6, 5, 4, 3, 2};
    screen.bar(0, 0, 14, 33, 70);
    screen.sparkline(0, 1, levels, 14, 8);
    screen.bigDigits(0, 2, 2, "12:34");
}

void setup() {
    timePage(screen, draw);
}
