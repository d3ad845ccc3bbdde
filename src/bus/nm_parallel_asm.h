/* Private: the routine behind nm_parallel.h.
 *
 * It is one asm statement, so every minimum time rests on instructions that are written here, at
 * any optimisation level. The assembler picks the instructions for each pin and works out the
 * padding. Cycle counts assume sbi and cbi; the Mega's high ports are slower, which is safe. */
#ifndef NM_PARALLEL_ASM_H
#define NM_PARALLEL_ASM_H

#include "nm_timing_asm.h"

/* clang-format off */

/* A pin is its PORT address times 8 plus its bit, so pin-8 is its DDR bit and pin-16 its PIN bit.
 * Pin 0 is "not wired". Beyond the reach of sbi, interrupts are masked for 7 cycles. */
#define NM_ASM_PINS_                                                                               \
    ".macro nm_set pin, level\n"                                                                   \
    "  .if (\\pin) >= 0x200\n"                                                                     \
    "    in __tmp_reg__, __SREG__\n cli\n lds %[scratch], (\\pin) / 8\n"                           \
    "    .if \\level\n sbr %[scratch], 1 << ((\\pin) & 7)\n"                                       \
    "    .else\n cbr %[scratch], 1 << ((\\pin) & 7)\n .endif\n"                                    \
    "    sts (\\pin) / 8, %[scratch]\n out __SREG__, __tmp_reg__\n"                                \
    "  .elseif (\\pin) > 0\n"                                                                      \
    "    .if \\level\n sbi (\\pin) / 8 - 0x20, (\\pin) & 7\n"                                      \
    "    .else\n cbi (\\pin) / 8 - 0x20, (\\pin) & 7\n .endif\n"                                   \
    "  .endif\n"                                                                                   \
    ".endm\n"                                                                                      \
    /* Copies a register's bit to a pin, in 4 cycles or more. */                                   \
    ".macro nm_put pin, reg, bit\n"                                                                \
    "  .if \\pin >= 0x200\n"                                                                       \
    "    in __tmp_reg__, __SREG__\n bst \\reg, \\bit\n cli\n lds %[scratch], \\pin / 8\n"          \
    "    bld %[scratch], \\pin & 7\n sts \\pin / 8, %[scratch]\n out __SREG__, __tmp_reg__\n"      \
    "  .elseif \\pin\n"                                                                            \
    "    nm_set \\pin, 0\n sbrc \\reg, \\bit\n nm_set \\pin, 1\n"                                  \
    "  .endif\n"                                                                                   \
    ".endm\n"                                                                                      \
    /* Reads the PIN register that holds a pin. */                                                 \
    ".macro nm_sample pin, reg\n"                                                                  \
    "  .if \\pin >= 0x200\n lds \\reg, \\pin / 8 - 2\n"                                            \
    "  .else\n in \\reg, \\pin / 8 - 0x22\n .endif\n"                                              \
    ".endm\n"                                                                                      \
    ".macro nm_data_outputs level\n"                                                               \
    "  .irp data_pin, " NM_ASM_DATA_ "\n nm_set \\data_pin-8, \\level\n .endr\n"                   \
    ".endm\n"                                                                                      \
    ".irp pin, " NM_ASM_LINES_ "\n"                                                                \
    "  .set .Lnm_uses, 0\n"                                                                        \
    "  .irp other, " NM_ASM_LINES_ "\n"                                                            \
    "    .if \\pin && \\pin == \\other\n .set .Lnm_uses, .Lnm_uses + 1\n .endif\n"                 \
    "  .endr\n"                                                                                    \
    "  .if .Lnm_uses > 1\n .error \"Nematic: one pin is named for two lines\"\n .endif\n"          \
    ".endr\n"

#define NM_ASM_PINS_END_ ".purgem nm_set\n .purgem nm_put\n .purgem nm_sample\n"                   \
                         ".purgem nm_data_outputs\n"
#define NM_ASM_DATA_ "%[d0], %[d1], %[d2], %[d3], %[d4], %[d5], %[d6], %[d7]"
#define NM_ASM_LINES_ "%[e], %[rs], %[rw], " NM_ASM_DATA_

/* E comes first, so that it is low before any other line moves. */
#define NM_ASM_CLAIM_                                                                              \
    "  .irp pin, " NM_ASM_LINES_ "\n nm_set \\pin, 0\n nm_set \\pin-8, 1\n .endr\n"

/* The controller latches when E falls, so DB6 and DB7 change while E is high, and the pulse costs
 * no time of its own. These are the lines that are set before it. */
#define NM_ASM_PRESET_                                                                             \
    "  nm_put %[d0], %[byte], 0\n nm_put %[d1], %[byte], 1\n"                                      \
    "  nm_put %[d2], %[byte], 2\n nm_put %[d3], %[byte], 3\n"                                      \
    "30: nm_put %[d4], %[byte], 4\n nm_put %[d5], %[byte], 5\n"

#define NM_ASM_COUNT_HALVES_                                                                       \
    ".if %[d0] == 0\n ldi %[lo], 2\n sbrc %[flags], " NM_ASM_HALF_ "\n ldi %[lo], 1\n .endif\n"

/* 14 cycles or more up to the fall. A second half goes back to label 30. */
#define NM_ASM_STROBE_                                                                             \
    "31: nm_pad .Lnm_e_cycle-24\n"                                                                 \
    "  nm_set %[e], 1\n"                                                                           \
    "  nm_put %[d6], %[byte], 6\n nm_put %[d7], %[byte], 7\n"                                      \
    "  swap %[byte]\n dec %[lo]\n"                                                                 \
    "  nm_pad .Lnm_data_setup-4\n"                                                                 \
    "  nm_set %[e], 0\n"                                                                           \
    ".if %[d0] == 0\n brne 30b\n .endif\n"

/* R/W grounded: write, then wait. The credit is 10 cycles for the loop and RS, and 38 or 26 for the
 * data lines and E. */
#define NM_ASM_TIMED_                                                                              \
    "  nm_set %[rs], 0\n"                                                                          \
    "  cpse %[byte], __zero_reg__\n rjmp 20f\n"                                                    \
    "10: subi %[count], 1\n"                                                                       \
    ".if (%[rs] | %[e] | %[d4] | %[d5] | %[d6] | %[d7]) >= 0x200 || %[d0]\n"                       \
    "  brcc 11f\n rjmp 99f\n"                                                                      \
    ".else\n brcs 99f\n .endif\n"                                                                  \
    "11: ld %[byte], %a[data]+\n"                                                                  \
    "  nm_set %[rs], 1\n"                                                                          \
    "20:\n" NM_ASM_COUNT_HALVES_ NM_ASM_PRESET_ NM_ASM_STROBE_                                     \
    "  sbrc %[flags], " NM_ASM_NO_WAIT_ "\n rjmp 10b\n"                                            \
    ".if %[d0]\n nm_wait 48\n .else\n nm_wait 36\n .endif\n"                                       \
    "  rjmp 10b\n"

/* Reads the busy flag until it drops. The extra cycle before the sample is for the AVR's input
 * synchroniser. It gives up after 24 us for each unit of pace, a third longer than a clear. */
#define NM_ASM_POLL_                                                                               \
    "  clr %[lo]\n mov %[hi], %[pace]\n"                                                           \
    "40: nm_set %[e], 1\n"                                                                         \
    "  nm_pad .Lnm_read_delay+1\n"                                                                 \
    "  nm_sample %[d7], %[sample]\n"                                                               \
    "  nm_set %[e], 0\n"                                                                           \
    "  .set .Lnm_high, .Lnm_read_delay + 4\n"                                                      \
    "  .set .Lnm_poll, 0\n"                                                                        \
    ".if %[d0] == 0\n"                                                                             \
    "  nm_pad .Lnm_e_low-2\n"                                                                      \
    "  .set .Lnm_poll, .Lnm_high + .Lnm_padded + 2\n"                                              \
    "  nm_pad .Lnm_e_cycle-.Lnm_poll\n"                                                            \
    "  .set .Lnm_poll, .Lnm_poll + .Lnm_padded\n"                                                  \
    "  nm_set %[e], 1\n"                                                                           \
    "  nm_pad .Lnm_e_high-2\n"                                                                     \
    "  .set .Lnm_high, .Lnm_padded + 2\n"                                                          \
    "  nm_set %[e], 0\n"                                                                           \
    ".endif\n"                                                                                     \
    "  sbrs %[sample], %[d7] & 7\n rjmp 41f\n"                                                     \
    "  nm_pad .Lnm_e_cycle-.Lnm_high-8\n"                                                          \
    "  .set .Lnm_poll, .Lnm_poll + .Lnm_high + .Lnm_padded + 8\n"                                  \
    ".if %[e] >= 0x200 && %[d0]\n .set .Lnm_poll, .Lnm_poll + 12\n"                                \
    ".elseif %[e] >= 0x200\n .set .Lnm_poll, .Lnm_poll + 24\n .endif\n"                            \
    "  subi %[lo], lo8(.Lnm_poll * 256000 / (24 * %[khz]))\n"                                      \
    "  sbci %[hi], hi8(.Lnm_poll * 256000 / (24 * %[khz]))\n"                                      \
    "  brcc 40b\n"                                                                                 \
    "  ldi %[status], %[timeout]\n"                                                                \
    "  rjmp 70f\n"                                                                                 \
    "41:\n"

/* Reads one byte into the caller's buffer. Bits are shifted in from DB7 down. */
#define NM_ASM_READ_BYTE_                                                                          \
    "  nm_put %[rs], %[flags], " NM_ASM_READ_RAM_ "\n"                                             \
    "  ldi %[lo], 2\n"                                                                             \
    "61: nm_pad .Lnm_e_low-4\n"                                                                    \
    "  nm_set %[e], 1\n"                                                                           \
    "  nm_pad .Lnm_read_delay+1\n"                                                                 \
    "  .irp pin, %[d7], %[d6], %[d5], %[d4], %[d3], %[d2], %[d1], %[d0]\n"                         \
    "    .if \\pin\n"                                                                              \
    "      nm_sample \\pin, %[sample]\n lsl %[byte]\n sbrc %[sample], \\pin & 7\n inc %[byte]\n"   \
    "    .endif\n"                                                                                 \
    "  .endr\n"                                                                                    \
    "  nm_set %[e], 0\n"                                                                           \
    ".if %[d0] == 0\n dec %[lo]\n brne 61b\n .endif\n"                                             \
    "  st -%a[data], %[byte]\n"

/* R/W wired: wait on the busy flag, then write or read. The pull-up on DB7 makes a missing display
 * look busy. The WC1602A wants half an oscillator period between the flag's drop and the next
 * write: the instructions on the way cover that down to 155 kHz, and a loop adds 2 us below.
 * The address counter moves 1.5 periods after the drop, so a read waits first.
 * While the lines are inputs, presetting them only sets pull-ups, so it is done before the poll. */
#define NM_ASM_POLLED_                                                                             \
    "  cpi %[pace], 150\n brlo 12f\n sbr %[flags], 1 << " NM_ASM_LINGER_ "\n"                      \
    "12: sbrc %[flags], " NM_ASM_READ_ "\n sbr %[flags], 1 << " NM_ASM_LINGER_ "\n"                \
    "  cpse %[byte], __zero_reg__\n rjmp 20f\n"                                                    \
    "10: subi %[count], 1\n brcc 11f\n rjmp 99f\n"                                                 \
    "11: ld %[byte], %a[data]+\n"                                                                  \
    "  sbr %[flags], 1 << " NM_ASM_RS_ "\n"                                                        \
    "20:\n" NM_ASM_PRESET_                                                                         \
    "  nm_set %[rs], 0\n"                                                                          \
    "  sbrc %[flags], " NM_ASM_READ_ "\n rjmp 21f\n"                                               \
    NM_ASM_COUNT_HALVES_                                                                           \
    "  sbrc %[flags], " NM_ASM_NO_WAIT_ "\n rjmp 50f\n"                                            \
    "21: nm_data_outputs 0\n"                                                                      \
    "  nm_set %[d7], 1\n nm_set %[rw], 1\n"                                                        \
    "  sbrc %[flags], " NM_ASM_NO_WAIT_ "\n rjmp 60f\n"                                            \
    NM_ASM_POLL_                                                                                   \
    "  sbrc %[flags], " NM_ASM_LINGER_ "\n rjmp 58f\n"                                             \
    "43: nm_cycles .Lnm_half_period, 3230\n"                                                       \
    ".if %[d0]\n nm_pad .Lnm_half_period-42\n .else\n nm_pad .Lnm_half_period-54\n .endif\n"       \
    "  nm_set %[rw], 0\n"                                                                          \
    "  nm_data_outputs 1\n"                                                                        \
    "  ldi %[lo], 2\n"                                                                             \
    "50: sbrs %[flags], " NM_ASM_RS_ "\n rjmp 31f\n"                                               \
    "  nm_set %[rs], 1\n"                                                                          \
    ".if %[d0] == 0\n rjmp 31f\n" NM_ASM_PRESET_ ".endif\n"                                        \
    NM_ASM_STROBE_                                                                                 \
    "  rjmp 10b\n"                                                                                 \
    "58: sbrc %[flags], " NM_ASM_READ_ "\n rjmp 59f\n"                                             \
    "  ldi %[lo], %[khz] / 1500 + 1\n"                                                             \
    "42: dec %[lo]\n brne 42b\n"                                                                   \
    "  rjmp 43b\n"                                                                                 \
    "59: nm_wait 0\n"                                                                              \
    "60:" NM_ASM_READ_BYTE_                                                                        \
    "70: nm_set %[rw], 0\n"                                                                        \
    "  nm_data_outputs 1\n"

#define NM_DEFINE_PARALLEL_(name, traits, RS, RW, E, D0, D1, D2, D3, D4, D5, D6, D7)               \
    static nm_status name##_transfer_(nm_bus *nm_self, nm_request nm_what,                         \
                                      const uint8_t *nm_data, uint8_t nm_count) {                  \
        uint8_t nm_byte = (uint8_t)nm_what;                                                        \
        uint8_t nm_flags = (uint8_t)(nm_what >> 8);                                                \
        uint8_t nm_lo, nm_hi, nm_scratch, nm_sample;                                               \
        nm_status nm_result;                                                                       \
        __asm__ volatile(                                                                          \
            NM_ASM_TIMING_ NM_ASM_PINS_                                                            \
            "  clr %[status]\n"                                                                    \
            "  sbrs %[flags], " NM_ASM_IDLE_ "\n rjmp 1f\n"                                        \
            NM_ASM_CLAIM_                                                                          \
            "1:\n"                                                                                 \
            ".if %[rw]\n" NM_ASM_POLLED_ ".else\n" NM_ASM_TIMED_ ".endif\n"                        \
            "99:\n"                                                                                \
            NM_ASM_PINS_END_ NM_ASM_TIMING_END_                                                    \
            : [status] "=&d"(nm_result), [byte] "+r"(nm_byte), [flags] "+d"(nm_flags),             \
              [data] "+e"(nm_data), [count] "+d"(nm_count), [lo] "=&d"(nm_lo),                     \
              [hi] "=&d"(nm_hi), [scratch] "=&d"(nm_scratch), [sample] "=&r"(nm_sample)            \
            : [pace] "d"(nm_self->pace), [khz] "n"(NM_CPU_KHZ_), [timeout] "n"(NM_ERR_TIMEOUT),    \
              [rs] "n"(RS), [rw] "n"(RW), [e] "n"(E), [d0] "n"(D0), [d1] "n"(D1), [d2] "n"(D2),    \
              [d3] "n"(D3), [d4] "n"(D4), [d5] "n"(D5), [d6] "n"(D6), [d7] "n"(D7)                 \
            : "memory");                                                                           \
        return nm_result;                                                                          \
    }                                                                                              \
    static nm_bus name = {name##_transfer_, NM_PACE_DEFAULT, traits}

/* clang-format on */

#endif
