#include <Nematic.h>

NematicParallel lcd(12, 11, 5, 4, 3, 2);
NematicScreen<16, 2> screen(lcd);

void setup() {
    screen.begin();
    screen.setCursor(0, 1);
    screen.print("Hello, world!");
}

void loop() {
    screen.poll();
}
