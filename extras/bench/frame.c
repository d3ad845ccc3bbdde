/* Two full rows, between marks 3 and 4. */
#include "buses.h"

#include <util/delay_basic.h>

/* Not literals, so that they go through the UTF-8 path as any text made at run time does. */
static const char *volatile upper = "ABCDEFGHIJKLMNOP";
static const char *volatile lower = "abcdefghijklmnop";

int main(void) {
    static nm_lcd lcd;
    nm_lcd_init(&lcd, start_bus(), NM_16X2);
    _delay_loop_2(20000); /* 5 ms, for the display to be idle */
    GPIOR0 = 3;
    nm_lcd_goto(&lcd, 0, 0);
    nm_lcd_puts(&lcd, upper);
    nm_lcd_goto(&lcd, 0, 1);
    nm_lcd_puts(&lcd, lower);
    GPIOR0 = 4;
    _delay_loop_2(1000);
    GPIOR0 = 255;
    for (;;) {
    }
}
