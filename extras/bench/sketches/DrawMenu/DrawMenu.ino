#include <Nematic.h>

#include "../workload.h"

NematicParallel lcd(12, 11, 5, 4, 3, 2);
NematicScreen<16, 2> screen(lcd);

void draw() {
    screen.field(0, 0, 16, NM_ALIGN_CENTER, "← Heating →");
    screen.setCursor(0, 1);
    screen.print("↑↓ Set ");
    screen.printFixed(215, 1, 5);
    screen.print("°C");
}

void setup() {
    timePage(screen, draw);
}
