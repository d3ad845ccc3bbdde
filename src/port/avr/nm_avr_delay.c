#include "../nm_port.h"

#ifdef NM_PORT_AVR

/* One turn of the loop is 5 cycles. This is its length in 1/256 us, rounded down. */
#define TURN_LENGTH (5UL * 256UL * 1000000UL / (F_CPU))

void nm_delay_us(uint16_t us) {
    uint8_t fraction;
    __asm__ volatile("   clr %[fraction]\n"
                     "1: subi %[fraction], lo8(%[turn])\n"
                     "   sbci %A[us], hi8(%[turn])\n"
                     "   sbci %B[us], hlo8(%[turn])\n"
                     "   brcc 1b"
                     : [us] "+d"(us), [fraction] "=&d"(fraction)
                     : [turn] "n"(TURN_LENGTH));
}

#endif
