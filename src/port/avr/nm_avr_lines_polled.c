/* Run-time pins with R/W wired: the busy flag, and reading. The steps are C, and every minimum time
 * and the time-out lie within the three pieces of assembly. */
#include "../nm_port.h"

#ifdef NM_PORT_AVR

#include "nm_avr_register.h"

#define RS_LINE 0
#define DB7_LINE 1

/* For PUT_LINES: which of a line's registers, as the distance below PORT. */
#define LEVELS "0"
#define DIRECTIONS "1"

/* For PUT_LINES from RS_LINE on. */
#define RS_HIGH 0x80U
#define DB7_HIGH 0x40U

#define CYCLES(ns) (((ns)*NM_CPU_KHZ_ + 999999UL) / 1000000UL)

/* The WC1602A wants half an oscillator period, 5 us at the slowest, between the busy flag's drop
 * and the next write. R/W, four directions and two levels take 7 * 16 cycles on the way. */
#define LINGER_CYCLES (CYCLES(5000UL) > 7UL * 16UL ? CYCLES(5000UL) - 7UL * 16UL : 0UL)

/* The address counter moves 1.5 periods after the flag drops. */
#define COUNTER_US 15U

/* clang-format off */

/* Copies `bits`, from bit 7 down, to `count` lines, in 16 cycles or more for each. */
#define PUT_LINES(which, first, count, bits)                                                       \
    do {                                                                                           \
        const nm_line *line_ = (first);                                                            \
        uint8_t left_ = (count), bits_ = (uint8_t)(bits), mask_, value_;                           \
        __asm__ volatile(                                                                          \
            "in __tmp_reg__, __SREG__\n clr r31\n"                                                 \
            ".Lline%=:" NM_ASM_NEXT_LINE_("%[mask]")                                               \
            ".if " which "\n dec r30\n .endif\n"                                                   \
            "cli\n ld %[value], Z\n or %[value], %[mask]\n"                                        \
            "sbrs %[levels], 7\n eor %[value], %[mask]\n"                                          \
            "st Z, %[value]\n out __SREG__, __tmp_reg__\n"                                         \
            "lsl %[levels]\n dec %[left]\n brne .Lline%="                                          \
            : "+x"(line_), [left] "+&r"(left_), [levels] "+&r"(bits_), [mask] "=&r"(mask_),        \
              [value] "=&r"(value_)                                                                \
            :                                                                                      \
            : "r30", "r31", "memory");                                                             \
    } while (0)

/* One pulse on E, whose port is at Z, in 12 cycles and the padding. `when_valid` is 2 cycles that
 * run once the controller's outputs have passed the AVR's input synchroniser. */
#define PULSE(when_valid)                                                                          \
    "cli\n ld %[value], Z\n or %[value], %[e]\n st Z, %[value]\n eor %[value], %[e]\n"             \
    "nm_pad .Lnm_read_delay\n" when_valid "\n st Z, %[value]\n out __SREG__, __tmp_reg__\n"

static inline volatile uint8_t *port_of(const nm_line *line) {
    return (volatile uint8_t *)(uintptr_t)line->port;
}

NM_INLINE void strobe(volatile uint8_t *e_port, uint8_t e_mask) {
    uint8_t value;
    __asm__ volatile(NM_ASM_EDGES_ "in __tmp_reg__, __SREG__\n" PULSE("rjmp .+0") NM_ASM_EDGES_END_
                     : [value] "=&r"(value)
                     : "z"(e_port), [e] "r"(e_mask), [khz] "n"(NM_CPU_KHZ_)
                     : "memory");
}

/* Pulses E twice for each look, which suits four lines and eight. A turn is two pulses, each padded
 * to a whole E cycle, and 6 cycles more. It gives up after 24 us for each unit of pace, a third
 * longer than a clear. */
NM_INLINE bool await_ready(volatile uint8_t *e_port, uint8_t e_mask, const nm_line *db7,
                           uint8_t pace) {
    uint8_t value, busy, fraction = 0;
    __asm__ volatile(
        NM_ASM_EDGES_
        "in __tmp_reg__, __SREG__\n"
        ".Lpoll%=:" PULSE("ld %[busy], X")
        "nm_pad .Lnm_e_cycle-.Lnm_read_delay-12\n"
        PULSE("rjmp .+0")
        "and %[busy], %[db7]\n breq .Lready%=\n"
        "nm_pad .Lnm_e_cycle-.Lnm_read_delay-12\n"
        ".set .Lnm_poll, 2 * (12 + .Lnm_read_delay + .Lnm_padded) + 6\n"
        "subi %[fraction], lo8(.Lnm_poll * 256000 / (24 * %[khz]))\n"
        "sbci %[pace], hi8(.Lnm_poll * 256000 / (24 * %[khz]))\n"
        "brcc .Lpoll%=\n"
        ".Lready%=:\n"
        NM_ASM_EDGES_END_
        : [value] "=&r"(value), [busy] "=&r"(busy), [fraction] "+&d"(fraction), [pace] "+&d"(pace)
        : "z"(e_port), [e] "r"(e_mask), "x"(nm_inputs_of(port_of(db7))), [db7] "r"(db7->mask),
          [khz] "n"(NM_CPU_KHZ_)
        : "memory");
    return busy == 0;
}

/* clang-format on */

/* Pulses E once, and shifts the data lines into `value`. nm_register_put pads each edge. */
static uint8_t read_lines(const nm_line *line, uint8_t width, uint8_t value) {
    const nm_line *enable = line + width;
    __builtin_avr_delay_cycles(CYCLES(450UL));
    nm_register_put(port_of(enable), enable->mask, true);
    __builtin_avr_delay_cycles(CYCLES(360UL) + 1UL);
    for (; line != enable; ++line) {
        value = (uint8_t)(value << 1 | ((*nm_inputs_of(port_of(line)) & line->mask) != 0));
    }
    nm_register_put(port_of(enable), enable->mask, false);
    return value;
}

/* Turns the bus round. The pull-up on DB7 makes a missing display look busy. On the other lines a
 * level only sets a pull-up, so they take their share of the coming byte while there is time. */
static void listen(const nm_line *lines, uint8_t width, uint8_t coming) {
    PUT_LINES(DIRECTIONS, &lines[DB7_LINE], width, 0);
    PUT_LINES(LEVELS, &lines[RS_LINE], 1, 0);
    PUT_LINES(LEVELS, &lines[DB7_LINE], width, coming | 0x80U);
    PUT_LINES(LEVELS, &lines[DB7_LINE + width + 1], 1, UINT8_MAX);
}

NM_INLINE void talk(const nm_line *lines, const nm_line *enable, uint8_t width) {
    PUT_LINES(LEVELS, enable + 1, 1, 0);
    PUT_LINES(DIRECTIONS, &lines[DB7_LINE], width, UINT8_MAX);
}

static nm_status read_byte(const nm_line_bus *self, nm_request request, uint8_t *byte) {
    const nm_line *lines = self->lines;
    uint8_t width = nm_line_bus_width(&self->bus);
    const nm_line *enable = &lines[DB7_LINE + width];
    bool ready = true;
    listen(lines, width, 0);
    if (!(request & NM_BUS_NO_WAIT)) {
        ready = await_ready(port_of(enable), enable->mask, &lines[DB7_LINE], self->bus.pace);
        nm_delay_us(COUNTER_US);
    }
    if (ready) {
        PUT_LINES(LEVELS, &lines[RS_LINE], 1, (request & NM_BUS_READ_RAM) ? RS_HIGH : 0);
        *byte = read_lines(&lines[DB7_LINE], width, 0);
        if (width == 4) {
            *byte = read_lines(&lines[DB7_LINE], width, *byte);
        }
    }
    talk(lines, enable, width);
    return ready ? NM_OK : NM_ERR_TIMEOUT;
}

static bool write_byte(const nm_line_bus *self, uint8_t rs, uint8_t byte) {
    const nm_line *lines = self->lines;
    uint8_t width = nm_line_bus_width(&self->bus);
    const nm_line *enable = &lines[DB7_LINE + width];
    volatile uint8_t *e_port = port_of(enable);
    uint8_t e_mask = enable->mask;
    uint8_t first_two = (byte & 0x80U) ? rs | DB7_HIGH : rs;
    listen(lines, width, byte);
    bool ready = await_ready(e_port, e_mask, &lines[DB7_LINE], self->bus.pace);
    talk(lines, enable, width);
    if (!ready) {
        return false;
    }
    __builtin_avr_delay_cycles(LINGER_CYCLES);
    PUT_LINES(LEVELS, &lines[RS_LINE], 2, first_two);
    strobe(e_port, e_mask);
    if (width == 4) {
        PUT_LINES(LEVELS, &lines[DB7_LINE], 4, byte << 4);
        strobe(e_port, e_mask);
    }
    return true;
}

nm_status nm_line_bus_polled(nm_bus *bus, nm_request request, const uint8_t *data, uint8_t count) {
    const nm_line_bus *self = (nm_line_bus *)bus;
    if (request & NM_BUS_READ) {
        return read_byte(self, request, (uint8_t *)(uintptr_t)data);
    }
    if (request & (NM_BUS_NO_WAIT | NM_BUS_IDLE)) {
        return nm_line_bus_timed(bus, request, data, count);
    }
    bool written = (uint8_t)request == 0 || write_byte(self, 0, (uint8_t)request);
    while (written && count-- != 0) {
        written = write_byte(self, RS_HIGH, *data++);
    }
    return written ? NM_OK : NM_ERR_TIMEOUT;
}

#endif
