/* Text and custom characters on the tuned 4-bit bus, wired as an Uno's pins 12, 11, 5, 4, 3, 2. */
#include <Nematic.h>

NM_PARALLEL4(bus, NM_PIN(B, 4), NM_PIN(B, 3), NM_PIN(D, 5), NM_PIN(D, 4), NM_PIN(D, 3),
             NM_PIN(D, 2));

enum {
    HEART,
    THERMOMETER,
    DROP
};

static const uint8_t glyphs[][8] PROGMEM = {
    [HEART] = {0x00, 0x0A, 0x1F, 0x1F, 0x1F, 0x0E, 0x04, 0x00},
    [THERMOMETER] = {0x04, 0x0A, 0x0A, 0x0E, 0x0E, 0x1F, 0x1F, 0x0E},
    [DROP] = {0x04, 0x04, 0x0A, 0x0A, 0x11, 0x11, 0x11, 0x0E},
};

int main(void) {
    static nm_lcd lcd;
    nm_lcd_init(&lcd, &bus, NM_16X2);
    for (uint8_t slot = HEART; slot <= DROP; ++slot) {
        nm_lcd_set_glyph_P(&lcd, slot, glyphs[slot]);
    }

    nm_lcd_puts(&lcd, "Hello, Nematic ");
    nm_lcd_write(&lcd, HEART);

    nm_lcd_goto(&lcd, 0, 1);
    nm_lcd_write(&lcd, THERMOMETER);
    nm_lcd_put_fixed(&lcd, 215, 1, 5);
    nm_lcd_puts(&lcd, "°C  ");
    nm_lcd_write(&lcd, DROP);
    nm_lcd_put_int(&lcd, 48, 3);
    nm_lcd_puts(&lcd, "%");
    for (;;) {
    }
}
