/* Microseconds from Timer1 at 16 MHz, in steps of 4 as micros() has. It needs no interrupt, but
 * must be read every 260 ms. */
#ifndef CLOCK_H
#define CLOCK_H

#include <avr/io.h>

static inline void clock_start(void) {
    TCCR1B = _BV(CS11) | _BV(CS10);
}

static inline uint32_t clock_us(void) {
    static uint32_t now;
    static uint16_t last_count;
    uint16_t count = TCNT1;
    now += (uint32_t)(uint16_t)(count - last_count) * 4U;
    last_count = count;
    return now;
}

#endif
