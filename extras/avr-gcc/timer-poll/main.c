/* A buffered screen that a timer interrupt keeps up to date, whatever the main program is doing. */
#include <Nematic.h>

#include <avr/interrupt.h>
#include <util/delay.h>

/* Longer than a poll and 70 us together, so the count of ticks can serve as the clock. */
#define TICK_US 250U

NM_PARALLEL4(bus, NM_PIN(B, 4), NM_PIN(B, 3), NM_PIN(D, 5), NM_PIN(D, 4), NM_PIN(D, 3),
             NM_PIN(D, 2));

static nm_screen screen;
static uint32_t now_us;

static uint32_t read_clock(void) {
    return now_us;
}

ISR(TIMER1_COMPA_vect) {
    now_us += TICK_US;
    nm_screen_poll(&screen, read_clock);
}

int main(void) {
    static nm_lcd lcd;
    static uint8_t cells[NM_SCREEN_BYTES(16, 2)];
    nm_lcd_init(&lcd, &bus, NM_16X2);
    nm_screen_init(&screen, &lcd, cells, sizeof cells);
    OCR1A = F_CPU / 8U / 1000U * TICK_US / 1000U - 1U;
    TCCR1B = _BV(WGM12) | _BV(CS11);
    sei();
    for (uint16_t seconds = 0;; ++seconds) {
        TIMSK1 = 0; /* no poll may see half a frame */
        nm_screen_clear(&screen);
        nm_screen_puts(&screen, "From a timer\n");
        nm_screen_put_int(&screen, seconds, 5);
        nm_screen_puts(&screen, " s");
        TIMSK1 = _BV(OCIE1A);
        _delay_ms(1000);
    }
}
