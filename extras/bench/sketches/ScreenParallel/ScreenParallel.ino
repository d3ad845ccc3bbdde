#include <Nematic.h>

#include "../workload.h"

NematicParallel lcd(12, 11, 5, 4, 3, 2);
NematicScreen<16, 2> screen(lcd);

void setup() {
    timePolls(screen);
}
