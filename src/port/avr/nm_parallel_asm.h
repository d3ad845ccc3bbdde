/* Private: the routine behind bus/nm_parallel.h.
 *
 * It is one asm statement, so every minimum time rests on instructions that are written here, at
 * any optimisation level. The assembler picks the instructions for each pin and works out the
 * padding. Cycle counts assume sbi and cbi; the Mega's high ports are slower, which is safe.
 *
 *   R/W grounded                        R/W wired
 *   next:   take a byte, set RS         next:   take a byte
 *   send:   set DB0 to DB5              send:   set DB0 to DB5, turn the bus round
 *   strobe: E up, DB6 and DB7, E down   poll:   read the busy flag until it drops
 *           (again for a second half)   turn:   turn the bus back, set RS
 *           wait one write              strobe: as on the left
 */
#ifndef NM_PARALLEL_ASM_H
#define NM_PARALLEL_ASM_H

#include "nm_timing_asm.h"

/* clang-format off */

#if NM_PINF_IS_APART_
#define NM_ASM_PINF_IS_APART_ "1"
#else
#define NM_ASM_PINF_IS_APART_ "0"
#endif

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
    "  .if " NM_ASM_PINF_IS_APART_ " && \\pin / 8 == 0x62\n in \\reg, 0\n"                         \
    "  .elseif \\pin >= 0x200\n lds \\reg, \\pin / 8 - 2\n"                                        \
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
#define NM_ASM_PRESET_LOW_                                                                         \
    "  nm_put %[d0], %[byte], 0\n nm_put %[d1], %[byte], 1\n"                                      \
    "  nm_put %[d2], %[byte], 2\n nm_put %[d3], %[byte], 3\n"
#define NM_ASM_PRESET_HIGH_ "  nm_put %[d4], %[byte], 4\n nm_put %[d5], %[byte], 5\n"

#define NM_ASM_COUNT_HALVES_                                                                       \
    ".if %[d0] == 0\n ldi %[lo], 2\n sbrc %[flags], " NM_ASM_HALF_ "\n ldi %[lo], 1\n .endif\n"

/* 14 cycles or more up to the fall: E 2, two lines 8, swap and dec 2, E 2. From rise to rise it is
 * 24 or more: those, the branch 2 and the preset 8. */
#define NM_ASM_STROBE_                                                                             \
    ".Lstrobe%=: nm_pad .Lnm_e_cycle-24\n"                                                         \
    "  nm_set %[e], 1\n"                                                                           \
    "  nm_put %[d6], %[byte], 6\n nm_put %[d7], %[byte], 7\n"                                      \
    "  swap %[byte]\n dec %[lo]\n"                                                                 \
    "  nm_pad .Lnm_data_setup-4\n"                                                                 \
    "  nm_set %[e], 0\n"                                                                           \
    ".if %[d0] == 0\n brne .Lhalf%=\n .endif\n"

/* R/W grounded: write, then wait. The credit is 10 cycles for the loop and RS, 14 for the strobe,
 * and for the preset 24 on eight lines, or 8 and 4 to count the halves on four. */
#define NM_ASM_TIMED_                                                                              \
    "  nm_set %[rs], 0\n"                                                                          \
    "  cpse %[byte], __zero_reg__\n rjmp .Lsend%=\n"                                               \
    ".Lnext%=: subi %[count], 1\n"                                                                 \
    ".if (%[rs] | %[e] | %[d4] | %[d5] | %[d6] | %[d7]) >= 0x200 || %[d0]\n"                       \
    "  brcc .Lfetch%=\n rjmp .Ldone%=\n"                                                           \
    ".else\n brcs .Ldone%=\n .endif\n"                                                             \
    ".Lfetch%=: ld %[byte], %a[data]+\n"                                                           \
    "  nm_set %[rs], 1\n"                                                                          \
    ".Lsend%=:\n" NM_ASM_COUNT_HALVES_ NM_ASM_PRESET_LOW_                                          \
    ".Lhalf%=:\n" NM_ASM_PRESET_HIGH_ NM_ASM_STROBE_                                               \
    "  sbrc %[flags], " NM_ASM_NO_WAIT_ "\n rjmp .Lnext%=\n"                                       \
    ".if %[d0]\n nm_wait 10+14+24\n .else\n nm_wait 10+14+12\n .endif\n"                           \
    "  rjmp .Lnext%=\n"

/* Reads the busy flag until it drops. The extra cycle before the sample is for the AVR's input
 * synchroniser. It gives up after 24 us for each unit of pace, a third longer than a clear.
 * .Lnm_poll adds up the cycles of one turn, for that count. */
#define NM_ASM_POLL_                                                                               \
    "  clr %[lo]\n mov %[hi], %[pace]\n"                                                           \
    ".Lpoll%=: nm_set %[e], 1\n"                                                                   \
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
    "  sbrs %[sample], %[d7] & 7\n rjmp .Lready%=\n"                                               \
    "  nm_pad .Lnm_e_cycle-.Lnm_high-8\n"                                                          \
    "  .set .Lnm_poll, .Lnm_poll + .Lnm_high + .Lnm_padded + 8\n"                                  \
    ".if %[e] >= 0x200 && %[d0]\n .set .Lnm_poll, .Lnm_poll + 12\n"                                \
    ".elseif %[e] >= 0x200\n .set .Lnm_poll, .Lnm_poll + 24\n .endif\n"                            \
    "  subi %[lo], lo8(.Lnm_poll * 256000 / (24 * %[khz]))\n"                                      \
    "  sbci %[hi], hi8(.Lnm_poll * 256000 / (24 * %[khz]))\n"                                      \
    "  brcc .Lpoll%=\n"                                                                            \
    "  ldi %[status], %[timeout]\n"                                                                \
    "  rjmp .Lrelease%=\n"                                                                         \
    ".Lready%=:\n"

/* Reads one byte into the caller's buffer. Bits are shifted in from DB7 down. */
#define NM_ASM_READ_BYTE_                                                                          \
    "  nm_put %[rs], %[flags], " NM_ASM_READ_RAM_ "\n"                                             \
    "  ldi %[lo], 2\n"                                                                             \
    ".Lread_half%=: nm_pad .Lnm_e_low-4\n"                                                         \
    "  nm_set %[e], 1\n"                                                                           \
    "  nm_pad .Lnm_read_delay+1\n"                                                                 \
    "  .irp pin, %[d7], %[d6], %[d5], %[d4], %[d3], %[d2], %[d1], %[d0]\n"                         \
    "    .if \\pin\n"                                                                              \
    "      nm_sample \\pin, %[sample]\n lsl %[byte]\n sbrc %[sample], \\pin & 7\n inc %[byte]\n"   \
    "    .endif\n"                                                                                 \
    "  .endr\n"                                                                                    \
    "  nm_set %[e], 0\n"                                                                           \
    ".if %[d0] == 0\n dec %[lo]\n brne .Lread_half%=\n .endif\n"                                   \
    "  st -%a[data], %[byte]\n"

/* Bits of %[state]. */
#define NM_ASM_LINGER_ "0" /* wait a little after the busy flag drops */
#define NM_ASM_RS_ "1"     /* the next RS level */

/* R/W wired: wait on the busy flag, then write or read. The pull-up on DB7 makes a missing display
 * look busy. The WC1602A wants half an oscillator period between the flag's drop and the next
 * write. The instructions on the way, 42 cycles on eight lines and 54 on four, are padded to cover
 * that down to 155 kHz, which is a pace of 150; a loop adds 2 us below.
 * The address counter moves 1.5 periods after the drop, so a read waits first.
 * While the lines are inputs, presetting them only sets pull-ups, so it is done before the poll. */
#define NM_ASM_POLLED_                                                                             \
    "  ldi %[state], 1 << " NM_ASM_LINGER_ "\n"                                                    \
    "  cpi %[pace], 150\n brsh .Lchosen%=\n"                                                       \
    "  sbrs %[flags], " NM_ASM_READ_ "\n clr %[state]\n"                                           \
    ".Lchosen%=: cpse %[byte], __zero_reg__\n rjmp .Lsend%=\n"                                     \
    ".Lnext%=: subi %[count], 1\n brcc .Lfetch%=\n rjmp .Ldone%=\n"                                \
    ".Lfetch%=: ld %[byte], %a[data]+\n"                                                           \
    "  sbr %[state], 1 << " NM_ASM_RS_ "\n"                                                        \
    ".Lsend%=:\n" NM_ASM_PRESET_LOW_ NM_ASM_PRESET_HIGH_                                           \
    "  nm_set %[rs], 0\n"                                                                          \
    "  sbrc %[flags], " NM_ASM_READ_ "\n rjmp .Llisten%=\n"                                        \
    NM_ASM_COUNT_HALVES_                                                                           \
    "  sbrc %[flags], " NM_ASM_NO_WAIT_ "\n rjmp .Lselect%=\n"                                     \
    ".Llisten%=: nm_data_outputs 0\n"                                                              \
    "  nm_set %[d7], 1\n nm_set %[rw], 1\n"                                                        \
    "  sbrc %[flags], " NM_ASM_NO_WAIT_ "\n rjmp .Lread%=\n"                                       \
    NM_ASM_POLL_                                                                                   \
    "  sbrc %[state], " NM_ASM_LINGER_ "\n rjmp .Llinger%=\n"                                      \
    ".Lturn%=: nm_cycles .Lnm_half_period, 3230\n"                                                 \
    ".if %[d0]\n nm_pad .Lnm_half_period-42\n .else\n nm_pad .Lnm_half_period-54\n .endif\n"       \
    "  nm_set %[rw], 0\n"                                                                          \
    "  nm_data_outputs 1\n"                                                                        \
    "  ldi %[lo], 2\n"                                                                             \
    ".Lselect%=: sbrs %[state], " NM_ASM_RS_ "\n rjmp .Lstrobe%=\n"                                \
    "  nm_set %[rs], 1\n"                                                                          \
    ".if %[d0] == 0\n rjmp .Lstrobe%=\n .Lhalf%=:\n" NM_ASM_PRESET_HIGH_ ".endif\n"                \
    NM_ASM_STROBE_                                                                                 \
    "  rjmp .Lnext%=\n"                                                                            \
    ".Llinger%=: sbrc %[flags], " NM_ASM_READ_ "\n rjmp .Lsettle%=\n"                              \
    "  ldi %[lo], %[khz] / 1500 + 1\n"                                                             \
    ".Llingering%=: dec %[lo]\n brne .Llingering%=\n"                                              \
    "  rjmp .Lturn%=\n"                                                                            \
    ".Lsettle%=: nm_wait 0\n"                                                                      \
    ".Lread%=:" NM_ASM_READ_BYTE_                                                                  \
    ".Lrelease%=: nm_set %[rw], 0\n"                                                               \
    "  nm_data_outputs 1\n"

#define NM_DEFINE_PARALLEL_(name, traits, RS, RW, E, D0, D1, D2, D3, D4, D5, D6, D7)               \
    static nm_status name##_transfer_(nm_bus *nm_self, nm_request nm_what,                         \
                                      const uint8_t *nm_data, uint8_t nm_count) {                  \
        uint8_t nm_byte = (uint8_t)nm_what;                                                        \
        uint8_t nm_flags = (uint8_t)(nm_what >> 8);                                                \
        uint8_t nm_lo, nm_hi, nm_scratch, nm_sample, nm_state;                                     \
        nm_status nm_result;                                                                       \
        __asm__ volatile(                                                                          \
            NM_ASM_TIMING_ NM_ASM_PINS_                                                            \
            "  clr %[status]\n"                                                                    \
            "  sbrs %[flags], " NM_ASM_IDLE_ "\n rjmp .Lclaimed%=\n"                               \
            NM_ASM_CLAIM_                                                                          \
            ".Lclaimed%=:\n"                                                                       \
            ".if %[rw]\n" NM_ASM_POLLED_ ".else\n" NM_ASM_TIMED_ ".endif\n"                        \
            ".Ldone%=:\n"                                                                          \
            NM_ASM_PINS_END_ NM_ASM_TIMING_END_                                                    \
            : [status] "=&d"(nm_result), [byte] "+r"(nm_byte), [flags] "+d"(nm_flags),             \
              [data] "+e"(nm_data), [count] "+d"(nm_count), [lo] "=&d"(nm_lo),                     \
              [hi] "=&d"(nm_hi), [scratch] "=&d"(nm_scratch), [sample] "=&r"(nm_sample),           \
              [state] "=&d"(nm_state)                                                              \
            : [pace] "d"(nm_self->pace), [khz] "n"(NM_CPU_KHZ_), [timeout] "n"(NM_ERR_TIMEOUT),    \
              [rs] "n"(RS), [rw] "n"(RW), [e] "n"(E), [d0] "n"(D0), [d1] "n"(D1), [d2] "n"(D2),    \
              [d3] "n"(D3), [d4] "n"(D4), [d5] "n"(D5), [d6] "n"(D6), [d7] "n"(D7)                 \
            : "memory");                                                                           \
        return nm_result;                                                                          \
    }                                                                                              \
    static nm_bus name = {name##_transfer_, NM_PACE_DEFAULT, traits}

/* clang-format on */

#endif
