// NematicParallel, NematicDisplay, NematicDual and NematicBacklight.
// Run: --wiring 12,11,5,4,3,2,bl=A0 --light-switch low
// Run: --wiring 12,10,11,5,4,3,2
// Run: --wiring 12,11,9,8,7,6,5,4,3,2
// Run: --wiring 12,10,11,9,8,7,6,5,4,3,2
// Run: --wiring 12,11,5,4,3,2
// Run: --wiring e2=9 --geometry 40x4
// Run: --geometry 16x1
#include "common.h"

NM_PARALLEL4(bus, NM_PIN(B, 4), NM_PIN(B, 3), NM_PIN(D, 5), NM_PIN(D, 4), NM_PIN(D, 3),
             NM_PIN(D, 2));

class Shouting : public NematicParallel {
public:
    using NematicParallel::NematicParallel;
    using NematicParallel::write;
    size_t write(uint8_t byte) override {
        return NematicParallel::write(static_cast<uint8_t>(toupper(byte)));
    }
    size_t write(const uint8_t *bytes, size_t count) override { return Print::write(bytes, count); }
};

NematicParallel four(12, 11, 5, 4, 3, 2), fourRw(12, 10, 11, 5, 4, 3, 2);
NematicParallel eight(12, 11, 9, 8, 7, 6, 5, 4, 3, 2), eightRw(12, 10, 11, 9, 8, 7, 6, 5, 4, 3, 2);
NematicParallel upper(12, 11, 5, 4, 3, 2), lower(12, 9, 5, 4, 3, 2);
NematicDisplay tuned(bus);
NematicDual dual(upper, lower);
NematicBacklight light(A0, NM_ACTIVE_LOW), otherLight(A1);
NematicExtras extras;

void useDisplay(NematicDisplay &lcd, bool reads) {
    bool busy = true;
    uint8_t address = 0, code = 0, read[8] = {};
    OK(lcd.setOscillator(190));
    OK(lcd.begin(16, 2));
    CHECK(lcd.cols() == 16 && lcd.rows() == 2);
    usePrint(lcd);
    useModes(lcd);
    OK(lcd.setFont(nm_font_latin, extras));
    OK(lcd.setRom(nm_rom_a00, extras));
    OK(lcd.command(0x82));
    OK(lcd.moveCursorRight());
    OK(lcd.moveCursorRight());
    OK(lcd.moveCursorLeft());
    OK(nm_lcd_puts(lcd.handle(), "é"));
    OK(lcd.park());
    OK(lcd.resume());
    lcd.print('x');
    SHOWS("   ¤x/");
    nm_status expected = reads ? NM_OK : NM_ERR_UNSUPPORTED;
    CHECK(lcd.readBusy(busy) == expected && lcd.readAddress(address) == expected);
    CHECK(lcd.read(4, 0, code) == expected && lcd.readChar(0, read) == expected);
    CHECK(!reads || (!busy && address == 5 && code == 'x' && read[7] == 8));
    OK(lcd.autoscroll());
    lcd.print('y');
    OK(lcd.noAutoscroll());
    SHOWS("  ¤xy/");
    OK(lcd.clear());
    OK(lcd.setRowOffsets(0x40, 0x00, 0, 0, extras));
    OK(lcd.setCursor(0, 0));
    CHECK(lcd.print(nematicStatusText(NM_OK)) != 0);
    OK(lcd.setCursor(0, 0));
    lcd.print("Rows are swapped");
    SHOWS("/Rows are swapped");
}

void setup() {
    NematicDisplay *const displays[] = {&four, &fourRw, &eight, &eightRw, &tuned};
    const uint8_t run = GPIOR2;
    if (run < 5) {
        useDisplay(*displays[run], run == 1 || run == 3);
    } else if (run == 5) {
        OK(dual.begin(NM_40X4));
        dual.print("a\nb\nc\nd");
        SHOWS("a/b/c/d");
    } else {
        Shouting lcd(12, 11, 5, 4, 3, 2);
        NematicPrint &printer = lcd;
        OK(lcd.begin(16, 1, NM_5X10_DOTS));
        printer.print("loud");
        SHOWS("LOUD");
    }
    if (run == 0) {
        NematicLight<NematicBacklight> &any = light;
        OK(light.begin());
        OK(otherLight.begin());
        LIGHT_IS("FFFFFF");
        OK(any.noBacklight());
        LIGHT_IS("000000");
        OK(nm_backlight_set_on(light.backlightHandle(), true));
        LIGHT_IS("FFFFFF");
    }
    finish();
}

void loop() {}
