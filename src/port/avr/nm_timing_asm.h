/* Private: cycle-exact waits, as assembler macros, for both parallel buses.
 * The asm statement supplies the operand %[khz]. */
#ifndef NM_TIMING_ASM_H
#define NM_TIMING_ASM_H

#include "../../base/nm_bus_contract.h"

#define NM_CPU_KHZ_ (((F_CPU) + 999UL) / 1000UL)

/* clang-format off */

/* The limits cover HD44780U, KS0066U, ST7066U and AiP31066, at 5 V and at 3 V. */
#define NM_ASM_EDGES_                                                                              \
    ".macro nm_cycles symbol, ns\n"                                                                \
    "  .set \\symbol, (\\ns * %[khz] + 999999) / 1000000\n"                                        \
    ".endm\n"                                                                                      \
    "nm_cycles .Lnm_e_cycle, 1200\n"                                                               \
    "nm_cycles .Lnm_e_high, 500\n"                                                                 \
    "nm_cycles .Lnm_e_low, 450\n"                                                                  \
    "nm_cycles .Lnm_data_setup, 195\n"                                                             \
    "nm_cycles .Lnm_read_delay, 360\n"                                                             \
    /* Four cycles in 1/512 us, which is 1/256 of a unit of pace, rounded down. */                 \
    ".set .Lnm_turn, 2048000 / %[khz]\n"                                                           \
                                                                                                   \
    /* Spends `cycles`, if that is above zero, and leaves the number spent in .Lnm_padded. */      \
    ".macro nm_pad cycles\n"                                                                       \
    "  .set .Lnm_padded, 0\n"                                                                      \
    "  .if (\\cycles) > 0\n"                                                                       \
    "    .set .Lnm_padded, \\cycles\n"                                                             \
    "  .endif\n"                                                                                   \
    "  .rept .Lnm_padded / 2\n rjmp .+0\n .endr\n"                                                 \
    "  .rept .Lnm_padded & 1\n nop\n .endr\n"                                                      \
    ".endm\n"

#define NM_ASM_EDGES_END_ ".purgem nm_cycles\n .purgem nm_pad\n"

/* Adds nm_wait, which waits for one write, less `credit`: the cycles that our own instructions are
 * sure to take between this write's last E fall and the next one's first. The 3 are nm_wait's own
 * set-up, and 62 is the 120 ns. It needs the operands %[pace], and upper registers %[lo], %[hi]. */
#define NM_ASM_TIMING_                                                                             \
    NM_ASM_EDGES_                                                                                  \
    ".macro nm_wait credit\n"                                                                      \
    "  .set .Lnm_credit, (\\credit + 3) * .Lnm_turn / 4 - 62\n"                                    \
    "  .if .Lnm_credit > 0xff00\n .set .Lnm_credit, 0xff00\n .endif\n"                             \
    "  ldi %[lo], lo8(-.Lnm_credit)\n"                                                             \
    "  mov %[hi], %[pace]\n"                                                                       \
    "  subi %[hi], hi8(.Lnm_credit + 255)\n"                                                       \
    "  .if .Lnm_credit > 38 * 256\n brcs .Lwaited\\@\n .endif\n" /* pace is 39 or more */          \
    ".Lwait\\@: subi %[lo], lo8(.Lnm_turn)\n"                                                      \
    "  sbci %[hi], hi8(.Lnm_turn)\n"                                                               \
    "  brcc .Lwait\\@\n"                                                                           \
    ".Lwaited\\@:\n"                                                                               \
    ".endm\n"

#define NM_ASM_TIMING_END_ NM_ASM_EDGES_END_ ".purgem nm_wait\n"

/* Bit numbers of the request flags, within the request's high byte. */
#define NM_ASM_NO_WAIT_ "0"
#define NM_ASM_HALF_ "1"
#define NM_ASM_IDLE_ "2"
#define NM_ASM_READ_ "4"
#define NM_ASM_READ_RAM_ "5"

/* clang-format on */

#endif
