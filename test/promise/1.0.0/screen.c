/* The buffered screen, its widgets, ROMs and fonts. */
// Run: --geometry 20x4 --rom a02
#include "promise.h"

#include <Nematic.h>

NM_USE_ROM(nm_rom_a02);
NM_PARALLEL4(bus, NM_PIN(B, 4), NM_PIN(B, 3), NM_PIN(D, 5), NM_PIN(D, 4), NM_PIN(D, 3),
             NM_PIN(D, 2));

static const nm_glyph star PROGMEM = {{0x04, 0x04, 0x1F, 0x0E, 0x0A, 0x11, 0x00, 0x00}, '*'};
static const nm_glyph kelvin PROGMEM = {.rows = {NM_LOOK_ALIKE}, .stand_in = 'K'};
static const uint8_t rows[NM_GLYPH_ROWS] = {1, 2, 3, 4, 5, 6, 7, 8};

static nm_font own_font;
static const nm_glyph *own_font(nm_char character) {
    return character == 0x2604 ? &star : character == 0x212A ? &kelvin : NULL;
}
NM_JOIN_FONTS(joined_font, own_font, nm_font_cyrillic);

/* Time passes only here, so it is never ahead of the true time. */
static nm_clock slow_clock;
static uint32_t slow_clock(void) {
    static uint32_t now;
    _delay_loop_2(32);
    return now += 8;
}

static nm_lcd lcd;
static nm_screen screen;
static uint8_t cells[NM_SCREEN_BYTES(20, 4)];

#define FLUSHED_SHOWS(rows)                                                                        \
    OK(nm_screen_flush(&screen));                                                                  \
    SHOWS(rows)

static void use_text(void) {
    OK(nm_screen_set_glyph(&screen, 0, rows));
    OK(nm_screen_set_glyph_P(&screen, 1, star.rows));
    OK(nm_screen_set_font(&screen, joined_font));
    OK(nm_screen_puts(&screen, "Déjà "));
    OK(nm_screen_puts_P(&screen, PSTR("vu\n")));
    OK(nm_screen_put_int(&screen, -42, 4));
    OK(nm_screen_put_fixed(&screen, 215, 1, 5));
    OK(nm_screen_goto(&screen, 1, 2));
    OK(nm_screen_put_text(&screen, "\xC3", 1));
    OK(nm_screen_put_text_P(&screen, PSTR("\xBC")));
    OK(nm_screen_write(&screen, 0));
    OK(nm_screen_write(&screen, 1));
    OK(nm_screen_put_glyph(&screen, &star));
    OK(nm_screen_puts(&screen, "\n\xE2\x98\x84\xE2\x84\xAAж"));
    CHECK(!nm_screen_is_flushed(&screen));
    for (uint16_t polls = 0; polls < 10000 && !nm_screen_is_flushed(&screen); ++polls) {
        OK(nm_screen_poll(&screen, slow_clock));
    }
    SHOWS("Déjà vu/ -42 21.5/ ü₀₁¤/¤K¤");
}

static void use_modes(void) {
    OK(nm_screen_clear(&screen));
    OK(nm_screen_set_terminal(&screen, true));
    OK(nm_screen_puts(&screen, "1\n22\n3\n4\n5"));
    OK(nm_screen_set_terminal(&screen, false));
    OK(nm_screen_set_cursor(&screen, true));
    OK(nm_screen_set_blink(&screen, true));
    FLUSHED_SHOWS("22/3/4/5");
    CURSOR_IS("1,3");
    OK(nm_screen_set_cursor(&screen, false));
    OK(nm_screen_set_blink(&screen, false));
    OK(nm_screen_scroll(&screen, NM_RIGHT));
    FLUSHED_SHOWS(" 22/ 3/ 4/ 5");
    OK(nm_screen_home(&screen));
    OK(nm_screen_set_wrap(&screen, false));
    OK(nm_screen_set_direction(&screen, NM_LEFT));
    OK(nm_screen_goto(&screen, 1, 1));
    OK(nm_screen_puts(&screen, "abc"));
    OK(nm_screen_set_direction(&screen, NM_RIGHT));
    OK(nm_screen_set_display(&screen, false));
    FLUSHED_SHOWS("///");
    OK(nm_screen_set_display(&screen, true));
    FLUSHED_SHOWS("22/ba/4/5");
}

static void use_widgets(void) {
    static const uint8_t values[] = {0, 4, 0, 2};
    static const nm_alignment alignments[] = {NM_ALIGN_LEFT, NM_ALIGN_CENTER, NM_ALIGN_RIGHT};
    OK(nm_screen_clear(&screen));
    for (uint8_t row = 0; row < 3; ++row) {
        OK(nm_screen_field(&screen, 0, row, 6, alignments[row], "ab"));
    }
    OK(nm_screen_marquee(&screen, 0, 3, 6, "Running text", 2));
    OK(nm_screen_bar(&screen, 7, 0, 4, 12, 20));
    OK(nm_screen_vertical_bar(&screen, 7, 1, 3, 12, 24));
    OK(nm_screen_sparkline(&screen, 9, 3, values, 4, 8));
    FLUSHED_SHOWS("ab     ¤¤¤/  ab/    ab ¤/nning  ¤  ¤ ¤");
    OK(nm_screen_clear(&screen));
    OK(nm_screen_big_digits(&screen, 0, 0, 2, "0"));
    FLUSHED_SHOWS("¤¤¤/¤¤¤//");
}

int main(void) {
    static nm_rom *const roms[] = {nm_rom_a00, nm_rom_a02, nm_rom_0b, nm_rom_cyrillic,
                                   nm_rom_default};
    static const nm_char at_e1[] = {0x00E4, 0x00E1, 0x03B3, 0x0426, 0x00E1};
    static nm_font *const fonts[] = {nm_font_latin, nm_font_cyrillic, nm_font_greek,
                                     nm_font_symbols};
    static const nm_char samples[] = {0x00E9, 0x0436, 0x03BE, 0x20AC};
    for (uint8_t i = 0; i < 5; ++i) {
        CHECK(roms[i](at_e1[i]) == 0xE1);
    }
    for (uint8_t i = 0; i < 4; ++i) {
        CHECK(fonts[i](samples[i]) != NULL && nm_font_all(samples[i]) != NULL);
    }
    OK(nm_lcd_init(&lcd, &bus, NM_20X4));
    OK(nm_screen_init(&screen, &lcd, cells, sizeof cells));
    OK(nm_screen_set_repair(&screen, NM_REPAIR_DEFAULT_MS));
    OK(nm_screen_set_repair(&screen, NM_REPAIR_OFF));
    use_text();
    use_modes();
    use_widgets();
    finish();
}
