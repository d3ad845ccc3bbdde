// Unplug the display and plug it in again: the text, the glyph and the colour come back.
// Simulator: --display aip31068 --fault unplug@200ms+100ms
#include <Nematic.h>

NematicI2C lcd;
NematicScreen<16, 2> screen(lcd);

const NematicGlyph plug PROGMEM = {{0x0A, 0x0A, 0x1F, 0x11, 0x11, 0x0E, 0x04, 0x04}, '*'};

void setup() {
    screen.begin();
    lcd.setRGB(255, 140, 30);
    screen.print("Pull my plug ");
    screen.printGlyph(plug);
    screen.print("\nand I come back");
}

void loop() {
    screen.update();
}
