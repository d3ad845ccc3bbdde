/* ROMs, fonts and stand-ins. */
#include "desk.h"

#include "models/rom.h"

static const struct {
    const char *name;
    nm_rom *rom;
} roms[] = {
    {"a00", nm_rom_a00}, {"a02", nm_rom_a02}, {"0b", nm_rom_0b}, {"cyrillic", nm_rom_cyrillic}};

static void start(int rom) {
    static nm_lcd_extras extras;
    start_screen(NM_40X2, roms[rom].name);
    OK(nm_lcd_set_rom(&lcd, &extras, roms[rom].rom));
}

static void assert_prints(const char *text, const char *expected) {
    OK(nm_screen_clear(&screen));
    OK(nm_screen_puts(&screen, text));
    assert_flushed(expected);
}

/* The simulator's charts and the library's tables are kept apart, so this compares the two. */
TEST(every_character_of_every_rom_comes_out_as_itself) {
    for (size_t rom = 0; rom < COUNT(roms); ++rom) {
        const char *const *chart = rom_chart(roms[rom].name);
        int checked = 0;
        for (int code = 0x10; code <= 0xFF; ++code) {
            uint32_t point = rom_character(chart, (uint8_t)code);
            bool looked_up =
                (point > 'z' || point == '\\') && point < 0xFFFD && point / 8 != 0x2018 / 8;
            if (looked_up) {
                assert_int_equal(rom_character(chart, roms[rom].rom((nm_char)point)), point);
                ++checked;
            }
        }
        assert_true(checked > 70);
    }
}

TEST(each_rom_shows_its_languages) {
    start(0);
    assert_prints("Größe ¥5 ｶﾅ → é ő Ł \\~", "Gröβe ¥5 ｶﾅ → e o L /-/");
    start(1);
    assert_prints("Ça ÆØÅ e\u0301 \\~ “q” ЖУК", "Ça ÆØÅ é \\~ \"q\" ЖУK/");
    start(2);
    assert_prints("señor 5° µμ Ω", "señor 5° μμ Ω/");
    start(3);
    assert_prints("Привет и\u0306 {|} 5°", "Пpивeт й (!) 5o/");
}

TEST(with_no_font_latin_letters_have_stand_ins) {
    start(0);
    assert_prints("ÀÉÎÕÜÝàéîõûýÿÇçČčĎďĚěĹĺŇňŘřŠšŽžȘșȚț", "AEIOUYaeiouyyCcCcDdEeLlNnRrSsZzSsTt/");
    assert_prints("ÆØÞðıĲŁłŒœſ€…«»−Ж漢한😀", "AOPoiILlOosE.\"\"-????"
                                            "/");
}

TEST(the_fonts_cover_their_alphabets) {
    static const struct {
        nm_font *font;
        nm_char first, last;
    } ranges[] = {{nm_font_latin, 0xC0, 0xD6},       {nm_font_latin, 0xD8, 0xF6},
                  {nm_font_latin, 0xF8, 0x148},      {nm_font_latin, 0x14A, 0x17E},
                  {nm_font_latin, 0x218, 0x21B},     {nm_font_cyrillic, 0x40E, 0x44F},
                  {nm_font_greek, 0x38E, 0x3A1},     {nm_font_greek, 0x3A3, 0x3CE},
                  {nm_font_symbols, 0x20AC, 0x20AC}, {nm_font_symbols, '\\', '\\'},
                  {nm_font_symbols, '{', '~'}};
    for (size_t i = 0; i < COUNT(ranges); ++i) {
        for (nm_char point = ranges[i].first; point <= ranges[i].last; ++point) {
            if (ranges[i].font(point) == NULL || nm_font_all(point) == NULL) {
                fail_msg("no glyph for U+%04X", point);
            }
        }
    }
}

TEST(a_font_draws_what_the_rom_lacks_composed_or_not) {
    start(0);
    OK(nm_screen_set_font(&screen, nm_font_all));
    assert_prints("ée\u0301 ä ΆΑ\u0301 ёе\u0308 Сок €", "₇₇ ä ₆₆ ₅₅ Co₄ ₃/");
    assert_memory_equal(glass_cell_at(&module, 0, 0).dots, "\x02\x04\x0E\x11\x1F\x10\x0E\x00", 8);
    assert_prints("бвгджзийкл", "₂₁₀₇₆₅₄₃kl/");
}

TEST(broken_sequences_lose_nothing) {
    start_lcd(NM_40X2, "a00");
    static const char broken[] = "\xC0\xAF"
                                 "a\xE0\x80\xAF"
                                 "b\xED\xA0\x80"
                                 "c\xF4\x90\x80\x80"
                                 "d\xE2\x82"
                                 "e\xF0\x9F\x98"
                                 "f\xFF\xE2\x82";
    OK(nm_lcd_puts(&lcd, broken));
    assert_memory_equal(module.chips[0].ddram, broken, sizeof broken - 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_character_of_every_rom_comes_out_as_itself),
        cmocka_unit_test(each_rom_shows_its_languages),
        cmocka_unit_test(with_no_font_latin_letters_have_stand_ins),
        cmocka_unit_test(the_fonts_cover_their_alphabets),
        cmocka_unit_test(a_font_draws_what_the_rom_lacks_composed_or_not),
        cmocka_unit_test(broken_sequences_lose_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
