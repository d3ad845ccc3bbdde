// An RGB module, found with no address given, fading round the colour wheel without blocking.
// Simulator: --display aip31068
#include <Nematic.h>

NematicI2C lcd;
nm_fade fade;
uint16_t hue = 200;

void setup() {
    lcd.begin(16, 2);
    lcd.print("Colour wheel");
    lcd.setRGB(0, 170, 255);
}

void loop() {
    if (!nm_fade_is_running(&fade)) {
        uint16_t next = (hue + 40) % 360;
        nm_fade_start(&fade, nm_hsv(hue, 255, 255), nm_hsv(next, 255, 255), 2000, millis());
        hue = next;
        lcd.setCursor(0, 1);
        lcd.print("to hue ");
        lcd.printInt(hue, 3);
        lcd.print("°");
    }
    nm_color color;
    if (nm_fade_step(&fade, millis(), &color)) {
        lcd.setColor(nm_gamma(color));
    }
}
