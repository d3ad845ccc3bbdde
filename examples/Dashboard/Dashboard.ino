// A whole screen redrawn on every pass, with no flicker. Only what changed is sent.
// Simulator: --geometry 20x4 --analog 3100
#include <Nematic.h>

NematicParallel lcd(12, 11, 5, 4, 3, 2);
NematicScreen<20, 4> screen(lcd);

float temperature = 21.47;
const int history[14] = {2, 2, 4, 4, 6, 8, 8, 6, 4, 2, 2, 4, 6, 8};

void setup() {
    screen.begin();
}

void loop() {
    uint16_t level = analogRead(A0);
    screen.clear();
    screen.print("Greenhouse");
    screen.printFloat(temperature, 1, 8);
    screen.print("°C");

    screen.setCursor(0, 1);
    screen.print("Tank");
    screen.bar(6, 1, 10, level, 1023);
    screen.setCursor(16, 1);
    screen.printInt(level * 100L / 1023, 3);
    screen.print('%');

    screen.setCursor(0, 2);
    screen.print("Sun");
    screen.sparkline(6, 2, history, 14, 8);

    screen.marquee(0, 3, 20, F("Vents open at 28°C, next watering at 18:30"), millis() / 1000);
    screen.update();
}
