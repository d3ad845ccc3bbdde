// NematicI2C on each transport, and NematicWire.
// Run: --display aip31068
// Run: --display aip31068
// Run: --display aip31068
// Run: --display aip31068
// Run: --display backpack@0x20:mjkdz
#include "common.h"

#include <NematicWire.h>

class Greeter : public NematicI2C {
public:
    explicit Greeter(uint8_t address) : NematicI2C(address) {}
    void greet() { print(address(), HEX); }
};

nm_soft_i2c soft;
NematicWire transport(Wire);
NematicI2C found, addressed(0x3E), wired(transport);
NematicI2C banged(*nm_soft_i2c_init(&soft, NM_PIN(C, 4), NM_PIN(C, 5)), 0x3E);
Greeter backpack(0x20);

void useModule(NematicI2C &lcd) {
    OK(lcd.setClock(200000));
    OK(lcd.setBacklightChip(NM_BACKLIGHT_PCA9633, 0x60));
    OK(lcd.begin(16, 2));
    CHECK(lcd.kind() == NM_MODULE_AIP31068 && lcd.address() == 0x3E);
    CHECK(lcd.backlightKind() == NM_BACKLIGHT_PCA9633 && lcd.backlightAddress() == 0x60);
    usePrint(lcd);
    OK(lcd.setRGB(1, 2, 3));
    LIGHT_IS("010203");
    OK(lcd.setColor(nm_hex(0xFF00FF)));
    OK(lcd.setBrightness(64));
    OK(lcd.noBacklight());
    LIGHT_IS("000000");
    OK(lcd.backlight());
    LIGHT_IS("400040");
    OK(lcd.blinkBacklight(500, 64));
    OK(lcd.blinkBacklight(1000));
    LIGHT_BLINKS("yes");
    OK(lcd.noBlinkBacklight());
    LIGHT_BLINKS("no");
    OK(nm_backlight_set_brightness(lcd.backlightHandle(), 255));
    LIGHT_IS("FF00FF");
}

void setup() {
    NematicI2C *const displays[] = {&found, &addressed, &wired, &banged};
    const uint8_t run = GPIOR2;
    if (run == 2) {
        Wire.begin();
    }
    if (run < 4) {
        useModule(*displays[run]);
    } else {
        OK(backpack.setPins(NM_BACKPACK_MJKDZ));
        OK(backpack.begin(NM_16X2));
        backpack.greet();
        SHOWS("20/");
        OK(addressed.setBacklightChip(NM_BACKLIGHT_NONE));
        CHECK(addressed.begin(16, 2) == NM_ERR_NOT_FOUND);
    }
    finish();
}

void loop() {}
