// With R/W wired, a missing display is noticed, and the display can be read.
// Simulator: --wiring 12,10,11,5,4,3,2
#include <Nematic.h>

NematicParallel lcd(12, 10, 11, 5, 4, 3, 2); // RS, R/W, E, D4, D5, D6, D7

void setup() {
    Serial.begin(9600);
    nm_status status = lcd.begin(16, 2);
    if (status != NM_OK) {
        Serial.println(nematicStatusText(status));
        return;
    }
    lcd.println("Read me back");
    for (uint8_t col = 12; col-- > 0;) {
        uint8_t code = '?';
        lcd.read(col, 0, code);
        lcd.writeRaw(code);
    }
}

void loop() {}
