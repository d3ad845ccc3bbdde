#include <Nematic.h>

#include "../workload.h"

NematicParallel lcd(12, 11, 5, 4, 3, 2);
NematicScreen<20, 4> screen(lcd);

void draw() {
    screen.println("Температура 21°C");
    screen.println("Влажность 48%");
    screen.println("Давление 750");
    screen.print("Окно открыто");
}

void setup() {
    timePage(screen, draw);
}
