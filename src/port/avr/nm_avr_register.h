/* Private: I/O registers, in assembly where the cycles count. */
#ifndef NM_AVR_REGISTER_H
#define NM_AVR_REGISTER_H

#include "../nm_port.h"

// cppcheck-suppress constParameter ; the result is written through
static inline volatile uint8_t *nm_ddr_of(volatile uint8_t *port) {
    return port - 1;
}

// cppcheck-suppress constParameter
static inline volatile uint8_t *nm_inputs_of(volatile uint8_t *port) {
#if NM_PINF_IS_APART_
    if (port == &PORTF) {
        return &PINF;
    }
#endif
    return port - 2;
}

/* Changes bits without losing what an ISR does to the others. Interrupts stay masked for 8 cycles
 * at every optimisation level. */
NM_INLINE void nm_register_put(volatile uint8_t *reg, uint8_t mask, bool set) {
    uint8_t value;
    __asm__ volatile("in __tmp_reg__, __SREG__\n"
                     "cli\n"
                     "ld %[value], %a[reg]\n"
                     "or %[value], %[mask]\n"
                     "sbrs %[set], 0\n"
                     "eor %[value], %[mask]\n"
                     "st %a[reg], %[value]\n"
                     "out __SREG__, __tmp_reg__"
                     : [value] "=&r"(value)
                     : [reg] "e"(reg), [mask] "r"(mask), [set] "r"(set)
                     : "memory");
}

/* A turn of nm_register_await is 9 cycles: ld 2, and 1, cp 1, breq 1, sbiw 2, brne 2. */
#define NM_AWAIT_TURNS(ms) ((uint16_t)((F_CPU) / 9000UL * (ms)))

/* Waits for the bits in `mask` to equal `wanted`. False if the turns run out first. */
NM_INLINE bool nm_register_await(volatile uint8_t *reg, uint8_t mask, uint8_t wanted,
                                 uint16_t turns) {
    uint8_t seen;
    __asm__ volatile(".Llook%=: ld %[seen], %a[reg]\n"
                     "and %[seen], %[mask]\n"
                     "cp %[seen], %[wanted]\n"
                     "breq .Lseen%=\n"
                     "sbiw %[turns], 1\n"
                     "brne .Llook%=\n"
                     ".Lseen%=:"
                     : [seen] "=&r"(seen), [turns] "+&w"(turns)
                     : [reg] "e"(reg), [mask] "r"(mask), [wanted] "r"(wanted));
    return seen == wanted;
}

#endif
