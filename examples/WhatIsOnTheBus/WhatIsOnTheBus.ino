// Lists the I2C devices on the serial port, and says which display and backlight were found.
// For a PCF8574 backpack it works out the wiring, and prints the line to paste before begin().
// Simulator: --display backpack@0x3F:mjkdz --memory 0x68
#include <Nematic.h>

NematicI2C lcd;
nm_twi twi;

void describe(Print &out) {
    out.print(lcd.kind() == NM_MODULE_AIP31068   ? F("AiP31068")
              : lcd.kind() == NM_MODULE_MCP23008 ? F("MCP23008")
                                                 : F("PCF8574"));
    out.print(F(" at 0x"));
    out.println(lcd.address(), HEX);
    if (lcd.backlightKind() == NM_BACKLIGHT_NONE) {
        out.println(F("No light chip"));
    } else {
        out.print(F("Light at 0x"));
        out.println(lcd.backlightAddress(), HEX);
    }
}

void setup() {
    Serial.begin(9600);
    const __FlashStringHelper *wiring;
    bool wiring_known = lcd.detectPins(wiring) == NM_OK;
    nm_status status = lcd.begin(16, 2);
    if (status == NM_OK) {
        describe(lcd);
        describe(Serial);
    } else {
        Serial.println(nematicStatusText(status));
    }
    if (wiring_known) {
        Serial.print(F("lcd.setPins("));
        Serial.print(wiring);
        Serial.println(F(");"));
    } else if (lcd.kind() == NM_MODULE_BACKPACK) {
        Serial.println(F("No known wiring answers. Is R/W grounded?"));
    } else if (lcd.kind() == NM_MODULE_AIP31068 && lcd.backlightKind() == NM_BACKLIGHT_NONE) {
        Serial.println(F("If it stays blank, it may be an ST7032: see useST7032 in the manual."));
    }

    nm_i2c *i2c = nm_twi_init(&twi);
    for (uint8_t address = 0x08; address < 0x78; ++address) {
        if (nm_i2c_probe(i2c, address) == NM_OK) {
            Serial.print(F("Device at 0x"));
            Serial.println(address, HEX);
        }
    }
}

void loop() {}
