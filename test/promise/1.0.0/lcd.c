/* A display with no buffer, on each parallel bus and on one of the user's own. */
// Run: --wiring 12,11,5,4,3,2
// Run: --wiring 12,11,9,8,7,6,5,4,3,2
// Run: --wiring 12,10,11,5,4,3,2
// Run: --wiring 12,10,11,9,8,7,6,5,4,3,2
// Run: --wiring 12,11,5,4,3,2
// Run: --wiring e2=9 --geometry 40x4
// Run: --geometry 16x1-split
// Run: --geometry 16x1
#include "promise.h"

#include <Nematic.h>
#include <base/nm_delay.h>

#define RS NM_PIN(B, 4)
#define E NM_PIN(B, 3)
#define RW NM_PIN(B, 2)
#define D0 NM_PIN(B, 1)
#define D1 NM_PIN(B, 0)
#define D2 NM_PIN(D, 7)
#define D3 NM_PIN(D, 6)
#define D4 NM_PIN(D, 5)
#define D5 NM_PIN(D, 4)
#define D6 NM_PIN(D, 3)
#define D7 NM_PIN(D, 2)

NM_PARALLEL4(four, RS, E, D4, D5, D6, D7);
NM_PARALLEL8(eight, RS, E, D0, D1, D2, D3, D4, D5, D6, D7);
NM_PARALLEL4_RW(four_rw, RS, RW, E, D4, D5, D6, D7);
NM_PARALLEL8_RW(eight_rw, RS, RW, E, D0, D1, D2, D3, D4, D5, D6, D7);
NM_PARALLEL4(lower, RS, D0, D4, D5, D6, D7);

static void put(nm_pin pin, bool high) {
    nm_pin_set(pin, high ? NM_PIN_HIGH : NM_PIN_LOW);
}

static void put_half(bool rs, uint8_t byte) {
    put(RS, rs);
    put(D4, byte & 0x10);
    put(D5, byte & 0x20);
    put(D6, byte & 0x40);
    put(D7, byte & 0x80);
}

static void send(const nm_bus *bus, nm_request request, bool rs, uint8_t byte) {
    for (uint8_t halves = (request & NM_BUS_HALF) ? 1 : 2; halves != 0; --halves) {
        put_half(rs, byte);
        put(E, true);
        nm_delay_us(1);
        put(E, false);
        byte = (uint8_t)(byte << 4);
    }
    if (!(request & NM_BUS_NO_WAIT)) {
        nm_delay_us(nm_bus_write_us(bus));
    }
}

static nm_bus_transfer transfer;
static nm_status transfer(nm_bus *bus, nm_request request, const uint8_t *data, uint8_t count) {
    CHECK(!(request & (NM_BUS_READ | NM_BUS_READ_RAM | NM_BUS_LOWER)));
    if (request & NM_BUS_IDLE) {
        put(E, false);
        put_half(false, 0);
    }
    if ((uint8_t)request != 0) {
        send(bus, request, false, (uint8_t)request);
    }
    while (count-- != 0) {
        send(bus, request, true, *data++);
    }
    return NM_OK;
}

static nm_bus own = {transfer, NM_PACE_DEFAULT, 0};
static nm_lcd lcd;
static nm_lcd_extras extras;
static const uint8_t rows[11] = {1, 2, 3, 4, 5, 6, 7, 8};
static const uint8_t flash_rows[NM_GLYPH_ROWS] PROGMEM = {8, 7, 6, 5, 4, 3, 2, 1};

static void use_text(void) {
    static nm_utf8 decoder;
    static nm_stream stream;
    OK(nm_lcd_puts(&lcd, "Hi "));
    OK(nm_lcd_puts(&lcd, "ä"));
    OK(nm_lcd_puts_P(&lcd, PSTR("ö")));
    OK(nm_lcd_put_text(&lcd, &decoder, "\xC3", 1));
    OK(nm_lcd_put_text_P(&lcd, &decoder, PSTR("\xBC")));
    OK(nm_lcd_end_text(&lcd, &decoder));
    OK(nm_lcd_put_int(&lcd, -42, 4));
    OK(nm_lcd_put_fixed(&lcd, 215, 1, 5));
    OK(nm_lcd_goto(&lcd, 1, 1));
    OK(nm_lcd_write(&lcd, 0xDF));
    OK(nm_lcd_write_codes(&lcd, (const uint8_t *)"\x7E\x7F", 2));
    CHECK(fprintf(nm_lcd_stream(&lcd, &stream), "%03dñ", 7) == 5);
    SHOWS("Hi äöü -42 21.5/ ﾟ→←007ñ");
    OK(nm_lcd_clear(&lcd));
    OK(nm_lcd_set_font(&lcd, &extras, nm_font_latin));
    OK(nm_lcd_puts(&lcd, "é"));
    OK(nm_lcd_set_rom(&lcd, &extras, nm_rom_a02));
    OK(nm_lcd_puts(&lcd, "á")); /* A02's code for it is A00's for ä */
    SHOWS("¤ä/");
    OK(nm_lcd_set_rom(&lcd, &extras, nm_rom_a00));
}

static void use_modes(void) {
    OK(nm_lcd_clear(&lcd));
    OK(nm_lcd_puts(&lcd, "0123456789abcdefgh"));
    OK(nm_lcd_set_display(&lcd, false));
    SHOWS("/");
    OK(nm_lcd_set_display(&lcd, true));
    OK(nm_lcd_set_cursor(&lcd, true));
    OK(nm_lcd_set_blink(&lcd, true));
    OK(nm_lcd_move_cursor(&lcd, NM_RIGHT));
    CURSOR_IS("3,1");
    OK(nm_lcd_scroll(&lcd, NM_LEFT));
    SHOWS("123456789abcdef/h");
    OK(nm_lcd_home(&lcd));
    CURSOR_IS("0,0");
    OK(nm_lcd_set_cursor(&lcd, false));
    OK(nm_lcd_set_blink(&lcd, false));
    OK(nm_lcd_clear(&lcd));
    OK(nm_lcd_set_direction(&lcd, NM_LEFT));
    OK(nm_lcd_goto(&lcd, 2, 1));
    OK(nm_lcd_puts(&lcd, "ab"));
    OK(nm_lcd_set_direction(&lcd, NM_RIGHT));
    OK(nm_lcd_set_wrap(&lcd, false));
    OK(nm_lcd_goto(&lcd, 15, 0));
    OK(nm_lcd_puts(&lcd, "xy"));
    OK(nm_lcd_set_autoscroll(&lcd, true));
    OK(nm_lcd_puts(&lcd, "z"));
    SHOWS("              xy/ba");
    OK(nm_lcd_set_autoscroll(&lcd, false));
    OK(nm_lcd_set_wrap(&lcd, true));
    CHECK(nm_lcd_goto(&lcd, 0, 2) == NM_ERR_POSITION);
}

static void use_glyphs_and_reads(bool reads) {
    bool busy = true;
    uint8_t address = 0, code = 0, read[NM_GLYPH_ROWS] = {0};
    OK(nm_lcd_clear(&lcd));
    OK(nm_lcd_set_glyph(&lcd, 0, rows));
    OK(nm_lcd_set_glyph_P(&lcd, 1, flash_rows));
    CHECK(nm_lcd_set_glyph(&lcd, NM_GLYPH_SLOTS, rows) == NM_ERR_ARGUMENT);
    OK(nm_lcd_write_codes(&lcd, (const uint8_t *)"\0\1", 2));
    OK(nm_lcd_command(&lcd, 0xC2));
    OK(nm_lcd_data(&lcd, 'D'));
    OK(nm_lcd_park(&lcd));
    OK(nm_lcd_resume(&lcd));
    SHOWS("₀₁/  D");
    nm_status expected = reads ? NM_OK : NM_ERR_UNSUPPORTED;
    OK(nm_lcd_goto(&lcd, 0, 0));
    OK(nm_lcd_write(&lcd, 'A'));
    nm_delay_us(200);
    CHECK(nm_lcd_read_busy(&lcd, &busy) == expected);
    CHECK(nm_lcd_read_address(&lcd, &address) == expected);
    CHECK(nm_lcd_read(&lcd, 2, 1, &code) == expected);
    CHECK(nm_lcd_read_glyph(&lcd, 1, read) == expected);
    CHECK(!reads || (!busy && address == 1 && code == 'D' && read[0] == 8 && read[7] == 1));
    OK(nm_lcd_clear(&lcd));
    OK(nm_lcd_set_row_addresses(&lcd, &extras, 0x40, 0x00, 0, 0));
    OK(nm_lcd_goto(&lcd, 0, 0));
    OK(nm_lcd_puts(&lcd, "Swapped"));
    SHOWS("/Swapped");
}

static void use_constants(void) {
    static const nm_status statuses[] = {NM_OK,
                                         NM_ERR_ARGUMENT,
                                         NM_ERR_GEOMETRY,
                                         NM_ERR_POSITION,
                                         NM_ERR_UNSUPPORTED,
                                         NM_ERR_NOT_STARTED,
                                         NM_ERR_TIMEOUT,
                                         NM_ERR_NOT_FOUND,
                                         NM_ERR_NACK,
                                         NM_ERR_ARBITRATION,
                                         NM_ERR_SDA_LOW,
                                         NM_ERR_SCL_LOW};
    static const nm_geometry panels[] = {NM_8X1,  NM_8X2,  NM_16X2, NM_16X4,
                                         NM_20X2, NM_20X4, NM_24X2, NM_40X2};
    static const uint8_t sizes[][2] = {{8, 1},  {8, 2},  {16, 2}, {16, 4},
                                       {20, 2}, {20, 4}, {24, 2}, {40, 2}};
    static const char version[] = NEMATIC_VERSION;
    char text[NM_FIELD_MAX + 1];
    for (uint8_t i = 0; i < 12; ++i) {
        CHECK(statuses[i] == i && strlen_P(nm_status_text_P(statuses[i])) != 0);
    }
    for (uint8_t i = 0; i < 8; ++i) {
        CHECK(panels[i] == NM_GEOMETRY(sizes[i][0], sizes[i][1]));
        CHECK(nm_geometry_suits(panels[i], false));
    }
    CHECK(version[0] >= '1');
    OK(nm_format_fixed(text, 5, NM_DECIMALS_MAX, 0));
    CHECK(strcmp(text, "0.000000005") == 0);
    CHECK(nm_bus_home_us(&own) >= 2160 && own.transfer == transfer && own.pace == NM_PACE_DEFAULT);
    CHECK((eight_rw.traits & NM_BUS_8BIT) && (eight_rw.traits & NM_BUS_CAN_READ));
    CHECK(!(four.traits & (NM_BUS_8BIT | NM_BUS_CAN_READ | NM_BUS_DUAL | NM_BUS_MODULE)));
    nm_pin_set(NM_PIN(C, 0), NM_PIN_FLOATING);
    nm_pin_set(NM_PIN(C, 0), NM_PIN_PULLED_UP);
    CHECK(!(DDRC & 1) && (PORTC & 1));
    put(NM_PIN(C, 0), true);
    CHECK(nm_pin_is_high(NM_PIN(C, 0)));
}

int main(void) {
    static nm_bus *const buses[] = {&four, &eight, &four_rw, &eight_rw, &own};
    static nm_dual_bus dual;
    const uint8_t run = GPIOR2;
    CHECK(nm_lcd_clear(&lcd) == NM_ERR_NOT_STARTED);
    if (run < 5) {
        OK(nm_bus_set_oscillator(buses[run], 190));
        OK(nm_lcd_init(&lcd, buses[run], NM_16X2));
        CHECK(nm_lcd_cols(&lcd) == 16 && nm_lcd_rows(&lcd) == 2);
        use_text();
        use_modes();
        use_glyphs_and_reads(run == 2 || run == 3);
    } else if (run == 5) {
        CHECK(nm_dual_bus_init(&dual, &four, &lower) == &dual.bus);
        OK(nm_lcd_init(&lcd, &dual.bus, NM_40X4));
        OK(nm_lcd_puts(&lcd, "a\nb\nc\nd"));
        SHOWS("a/b/c/d");
    } else if (run == 6) {
        OK(nm_lcd_init(&lcd, &four, NM_16X1_SPLIT));
        OK(nm_lcd_puts(&lcd, "Split in halves"));
        SHOWS("Split in halves");
    } else {
        use_constants();
        OK(nm_lcd_init(&lcd, &four, NM_16X1_LINEAR | NM_5X10_DOTS));
        CHECK(nm_lcd_set_glyph(&lcd, 4, rows) == NM_ERR_ARGUMENT);
        OK(nm_lcd_puts(&lcd, "Tall and linear"));
        SHOWS("Tall and linear");
    }
    finish();
}
