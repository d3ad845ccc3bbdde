#include "buses.h"

int main(void) {
    static nm_lcd lcd;
    static nm_screen screen;
    static uint8_t cells[NM_SCREEN_BYTES(16, 2)];
    nm_lcd_init(&lcd, start_bus(), NM_16X2);
    nm_screen_init(&screen, &lcd, cells, sizeof cells);
    nm_screen_goto(&screen, 0, 1);
    nm_screen_puts(&screen, "Hello, world!");
    nm_screen_flush(&screen);
    for (;;) {
    }
}
