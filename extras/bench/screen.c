/* A buffered screen, polled between marks 1 and 2. Marks from 10 up name the stages. */
#include "buses.h"
#include "clock.h"
#include "stages.h"

static nm_lcd lcd;
static nm_screen screen;
static uint8_t cells[NM_SCREEN_BYTES(16, 2)];

static void draw(uint16_t number) {
    nm_screen_clear(&screen);
    nm_screen_puts(&screen, "Level ");
    nm_screen_put_int(&screen, number, 4);
    nm_screen_puts(&screen, "°C");
    nm_screen_bar(&screen, 0, 1, 16, 33, 80);
}

static void poll_for(uint32_t us) {
    for (uint32_t start = clock_us(); clock_us() - start < us;) {
        GPIOR0 = POLL_STARTS;
        nm_screen_poll(&screen, clock_us);
        GPIOR0 = POLL_ENDS;
    }
}

int main(void) {
    static const uint8_t levels[] = {1, 2, 3, 4, 5, 6, 7};
    clock_start();
    nm_lcd_init(&lcd, start_bus(), NM_16X2);
    nm_screen_init(&screen, &lcd, cells, sizeof cells);
    draw(1234);
    poll_for(100000);
    draw(1234);
    GPIOR0 = STAGE_UNCHANGED;
    poll_for(10000);
    draw(1256);
    GPIOR0 = STAGE_TWO_DIGITS;
    poll_for(10000);
    GPIOR0 = STAGE_BUSY; /* every slot, a cursor, scrolling, and a repair */
    nm_screen_sparkline(&screen, 9, 0, levels, sizeof levels, 8);
    nm_screen_set_cursor(&screen, true);
    nm_screen_scroll(&screen, NM_LEFT);
    poll_for(900000);
    GPIOR0 = 255;
    for (;;) {
    }
}
