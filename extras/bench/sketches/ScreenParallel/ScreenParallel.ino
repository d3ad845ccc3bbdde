// A buffered screen, polled between marks 1 and 2. It is idle from mark 10 to mark 11.
#include <Nematic.h>

NematicParallel lcd(12, 11, 5, 4, 3, 2);
NematicScreen<16, 2> screen(lcd);

void pollUntil(uint32_t ms) {
    while (millis() < ms) {
        noInterrupts(); // so that Timer0's interrupt is not counted
        GPIOR0 = 1;
        screen.poll();
        GPIOR0 = 2;
        interrupts();
    }
}

void setup() {
    screen.begin();
    screen.print("Level 1234°C");
    screen.bar(0, 1, 16, 33, 80);
    pollUntil(200);
    GPIOR0 = 10;
    pollUntil(210);
    GPIOR0 = 11;
    screen.cursor();
    pollUntil(1000);
    GPIOR0 = 255;
}

void loop() {}
