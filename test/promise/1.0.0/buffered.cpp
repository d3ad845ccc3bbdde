// NematicScreen.
// Run: --wiring 12,11,5,4,3,2
// Run: --display aip31068
#include "common.h"

const NematicGlyph *stars(nm_char character) {
    return character == 0x2604 ? &star : nullptr;
}
NM_JOIN_FONTS(myFont, stars, nm_font_latin);

class Page : public NematicScreen<16, 2> {
public:
    explicit Page(NematicDisplay &display) : NematicScreen<16, 2>(display) {}
    nm_status title(const char *text) { return field(0, 0, 6, NM_ALIGN_CENTER, text); }
};

NematicParallel parallel(12, 11, 5, 4, 3, 2);
NematicI2C module;
Page first(parallel), second(module);

void setup() {
    const uint8_t values[] = {4, 0, 2};
    const uint8_t run = GPIOR2;
    Page &page = run == 0 ? first : second;
    NematicScreen<16, 2> &screen = page;
    OK(run == 0 ? screen.begin() : screen.begin(NM_16X2));
    OK(screen.setRepair(1000));
    usePrint(screen);
    useModes(screen);
    OK(screen.setFont(myFont));
    OK(screen.terminal());
    screen.print("1\n2\né\xE2\x98\x84");
    OK(screen.noTerminal());
    OK(screen.printGlyph(star));
    OK(nm_screen_puts(screen.handle(), "C"));
    CHECK(!screen.isFlushed());
    for (uint32_t start = millis(); !screen.isFlushed() && millis() - start < 200;) {
        OK(screen.poll());
    }
    SHOWS("2/¤¤¤C");
    OK(screen.clear());
    OK(page.title("ab"));
    OK(screen.marquee(0, 1, 6, "Running text", 2));
    OK(screen.bar(7, 0, 4, 12, 20));
    OK(screen.sparkline(7, 1, values, 3, 8));
    OK(screen.verticalBar(11, 0, 2, 12, 16));
    screen.flush();
    SHOWS("  ab   ██¤ ¤/nning  ¤ ¤ █");
    OK(screen.clear());
    OK(screen.bigDigits(0, 0, 2, "0"));
    screen.flush();
    SHOWS("█¤█/█¤█");
    finish();
}

void loop() {}
