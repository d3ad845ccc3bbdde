#include "buses.h"

#ifndef TEXT
#define TEXT "Hello, world!"
#endif

int main(void) {
    static nm_lcd lcd;
    nm_lcd_init(&lcd, start_bus(), NM_16X2);
    nm_lcd_goto(&lcd, 0, 1);
    nm_lcd_puts(&lcd, TEXT);
    for (;;) {
    }
}
