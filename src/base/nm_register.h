/* Private: changes bits of an I/O register without losing what an ISR does to the others. */
#ifndef NM_REGISTER_H
#define NM_REGISTER_H

#include "nm_platform.h"

#include <avr/io.h>

#define NM_DDR_OF(port) ((port)-1)
#define NM_PIN_OF(port) ((port)-2)

/* In assembly, so that interrupts stay masked for 8 cycles at every optimisation level. */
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

#endif
