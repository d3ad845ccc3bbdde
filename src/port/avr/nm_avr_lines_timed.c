/* Writing to run-time pins. The whole run is assembly, so that the loop counts toward the wait.
 *
 *   claim:  for NM_BUS_IDLE, each line low and then an output
 *   next:   take a byte
 *   send:   set RS
 *   half:   set the data lines and pulse E (again for a second half)
 *   sent:   wait one write
 *
 * X walks the lines, Z points at a line's port, and SREG waits in __tmp_reg__. */
#include "../nm_port.h"

#ifdef NM_PORT_AVR

/* clang-format off */

/* 4 cycles or more. */
#define NEXT_LINE NM_ASM_NEXT_LINE_("%[hi]")

/* Copies a bit of a register to the next line, in 13 cycles or more. */
#define PUT_LINE(reg, bit)                                                                         \
    NEXT_LINE                                                                                      \
    "cli\n ld %[lo], Z\n or %[lo], %[hi]\n sbrs " reg ", " bit "\n eor %[lo], %[hi]\n"             \
    "st Z, %[lo]\n out __SREG__, __tmp_reg__\n"

/* %[flags] has the request's first three flags, and these. */
#define REQUEST_FLAGS (NM_BUS_NO_WAIT | NM_BUS_HALF | NM_BUS_IDLE)
#define HALF_TO_FOLLOW "6"
#define IS_DATA "7"

nm_status nm_line_bus_timed(nm_bus *bus, nm_request request, const uint8_t *data, uint8_t count) {
    const nm_line_bus *self = (nm_line_bus *)bus;
    uint8_t byte = (uint8_t)request;
    uint8_t flags = (uint8_t)((request & REQUEST_FLAGS) >> 8);
    uint8_t left = self->count;
    uint8_t lo, hi;
    __asm__ volatile(
        NM_ASM_TIMING_
        "   in __tmp_reg__, __SREG__\n"
        "   clr r31\n"
        "   sbrs %[flags], " NM_ASM_IDLE_ "\n rjmp .Lclaimed%=\n"
        "   movw r26, %[lines]\n"
        ".Lclaim%=:" NEXT_LINE
        "   cli\n ld %[lo], Z\n or %[lo], %[hi]\n eor %[lo], %[hi]\n st Z, %[lo]\n"
        "   ld %[lo], -Z\n or %[lo], %[hi]\n st Z, %[lo]\n out __SREG__, __tmp_reg__\n"
        "   dec %[left]\n brne .Lclaim%=\n"
        ".Lclaimed%=: cpse %[byte], __zero_reg__\n rjmp .Lsend%=\n"
        ".Lnext%=: subi %[count], 1\n brcs .Ldone%=\n"
        "   movw r30, %[data]\n ld %[byte], Z+\n movw %[data], r30\n"
        "   sbr %[flags], 1 << " IS_DATA "\n"
        ".Lsend%=: clr r31\n"
        "   movw r26, %[lines]\n"
        PUT_LINE("%[flags]", IS_DATA)
        "   sbrs %[flags], " NM_ASM_HALF_ "\n sbrc %[width], 3\n rjmp .Lhalf%=\n"
        "   sbr %[flags], 1 << " HALF_TO_FOLLOW "\n"
        ".Lhalf%=: mov %[left], %[width]\n"
        ".Lline%=:" PUT_LINE("%[byte]", "7")
        "   lsl %[byte]\n dec %[left]\n brne .Lline%=\n"
        NEXT_LINE
        "   cli\n ld %[lo], Z\n or %[lo], %[hi]\n st Z, %[lo]\n eor %[lo], %[hi]\n"
        "   nm_pad .Lnm_e_high-3\n"
        "   st Z, %[lo]\n out __SREG__, __tmp_reg__\n"
        "   sbrs %[flags], " HALF_TO_FOLLOW "\n rjmp .Lsent%=\n"
        "   cbr %[flags], 1 << " HALF_TO_FOLLOW "\n"
        "   sbiw r26, 5 * %[line_size]\n"
        "   rjmp .Lhalf%=\n"
        ".Lsent%=: sbrc %[flags], " NM_ASM_NO_WAIT_ "\n rjmp .Lnext%=\n"
        /* To here; the next byte and RS; four lines; E. */
        "   nm_wait 6+24+72+13+.Lnm_padded\n"
        "   rjmp .Lnext%=\n"
        ".Ldone%=:\n"
        NM_ASM_TIMING_END_
        : [byte] "+r"(byte), [flags] "+d"(flags), [data] "+r"(data), [count] "+d"(count),
          [lo] "=&d"(lo), [hi] "=&d"(hi), [left] "+&r"(left)
        : [lines] "r"(self->lines), [width] "r"(nm_line_bus_width(bus)), [pace] "r"(bus->pace),
          [khz] "n"(NM_CPU_KHZ_), [line_size] "n"(sizeof(nm_line))
        : "r26", "r27", "r30", "r31", "memory");
    return NM_OK;
}

/* clang-format on */

#endif
