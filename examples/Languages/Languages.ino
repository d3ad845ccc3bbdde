// UTF-8 on the usual Japanese ROM. What the ROM lacks is drawn in the eight glyph slots.
// Simulator: --geometry 20x4
#include <Nematic.h>

NematicParallel lcd(12, 11, 5, 4, 3, 2);
NematicScreen<20, 4> screen(lcd);

void setup() {
    screen.begin();
    screen.setFont(nm_font_all);
    screen.println("Grüße, señor: 21°C");
    screen.println("Café: 3 €");
    screen.println("ПРИВЕТ, МИР");
    screen.print("Δt = 5 µs   ｺﾝﾆﾁﾊ");
}

void loop() {
    screen.update();
}
