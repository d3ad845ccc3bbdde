#include <Nematic.h>

#include "../workload.h"

NematicParallel lcd(12, 11, 5, 4, 3, 2);
NematicScreen<16, 2> screen(lcd);

void draw() {
    screen.print(ASCII_UPPER);
    screen.setCursor(0, 1);
    screen.print(ASCII_LOWER);
}

void setup() {
    timePage(screen, draw);
}
