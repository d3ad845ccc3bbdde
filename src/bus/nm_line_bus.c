/* Writing to run-time pins. The whole run is assembly, so that the loop counts toward the wait. */
#include "nm_line_bus.h"

#include "nm_timing_asm.h"

/* clang-format off */

/* Points Z at the port of the line at X and loads its mask, in 4 cycles or more. */
#ifdef PORTH
#define NEXT_LINE "ld r30, X+\n ld r31, X+\n ld %[hi], X+\n"
#else
#define NEXT_LINE "ld r30, X+\n ld %[hi], X+\n"
#endif

/* Copies bit 7 of a register to the next line, in 13 cycles or more. SREG is in __tmp_reg__. */
#define PUT_LINE(reg)                                                                              \
    NEXT_LINE                                                                                      \
    "cli\n ld %[lo], Z\n or %[lo], %[hi]\n sbrs " reg ", 7\n eor %[lo], %[hi]\n st Z, %[lo]\n"     \
    "out __SREG__, __tmp_reg__\n"

nm_status nm_line_bus_timed(nm_bus *bus, nm_request request, const uint8_t *data, uint8_t count) {
    uint8_t byte = (uint8_t)request;
    uint8_t flags = (uint8_t)(request >> 8);
    uint8_t lo, hi;
    const nm_line_bus *self = (nm_line_bus *)bus;
    NM_BASE_POINTER(self);
    uint8_t left = self->count;
    __asm__ volatile(
        NM_ASM_TIMING_
        "   in __tmp_reg__, __SREG__\n"
        "   clr r31\n"
        "   sbrs %[flags], " NM_ASM_IDLE_ "\n rjmp 2f\n"
        /* Each line low, and then an output. */
        "   movw r26, %[lines]\n"
        "1:" NEXT_LINE
        "   cli\n ld %[lo], Z\n or %[lo], %[hi]\n eor %[lo], %[hi]\n st Z, %[lo]\n"
        "   ld %[lo], -Z\n or %[lo], %[hi]\n st Z, %[lo]\n out __SREG__, __tmp_reg__\n"
        "   dec %[left]\n brne 1b\n"
        "2: cpse %[byte], __zero_reg__\n rjmp 20f\n"
        "10: subi %[count], 1\n brcs 99f\n"
        "   movw r30, %[data]\n ld %[byte], Z+\n movw %[data], r30\n"
        "   sbr %[flags], 1 << " NM_ASM_RS_ "\n"
        "20: clr r31\n"
        "   movw r26, %[lines]\n"
        PUT_LINE("%[flags]")
        /* Bit 6 of the flags: another half is to follow. */
        "   sbrs %[flags], " NM_ASM_HALF_ "\n sbrc %[width], 3\n rjmp 30f\n"
        "   sbr %[flags], 0x40\n"
        "30: mov %[left], %[width]\n"
        "31:" PUT_LINE("%[byte]")
        "   lsl %[byte]\n dec %[left]\n brne 31b\n"
        NEXT_LINE
        "   cli\n ld %[lo], Z\n or %[lo], %[hi]\n st Z, %[lo]\n eor %[lo], %[hi]\n"
        "   nm_pad .Lnm_e_high-3\n"
        "   st Z, %[lo]\n out __SREG__, __tmp_reg__\n"
        "   sbrs %[flags], 6\n rjmp 40f\n"
        "   cbr %[flags], 0x40\n"
        "   sbiw r26, 5 * %[line_size]\n"
        "   rjmp 30b\n"
        "40: sbrc %[flags], " NM_ASM_NO_WAIT_ "\n rjmp 10b\n"
        /* 6 cycles to here, 24 for the next byte and RS, 72 for four lines, 13 for E. */
        "   nm_wait 115+.Lnm_padded\n"
        "   rjmp 10b\n"
        "99:\n"
        NM_ASM_TIMING_END_
        : [byte] "+r"(byte), [flags] "+d"(flags), [data] "+r"(data), [count] "+d"(count),
          [lo] "=&d"(lo), [hi] "=&d"(hi), [left] "+r"(left)
        : [lines] "r"(self->lines), [width] "r"(nm_line_bus_width(&self->bus)),
          [pace] "r"(self->bus.pace), [khz] "n"(NM_CPU_KHZ_), [line_size] "n"(sizeof(nm_line))
        : "r26", "r27", "r30", "r31", "memory");
    return NM_OK;
}

/* clang-format on */
