#include <Nematic.h>

#include "../workload.h"

NematicI2C lcd;
NematicScreen<16, 2> screen(lcd);

void setup() {
    lcd.setClock(400000);
    timePolls(screen);
}
