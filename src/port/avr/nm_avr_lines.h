/* A parallel bus whose pins are chosen at run time, as a sketch's are. */
#ifndef NM_AVR_LINES_H
#define NM_AVR_LINES_H

#include "../../base/nm_bus_contract.h"

#include <avr/io.h>

NM_BEGIN_C

/* One byte holds a PORT address unless the chip has ports above 0xFF, as the Mega does. */
#ifdef PORTH
typedef uint16_t nm_port_address;
#define NM_ASM_NEXT_LINE_(mask) "ld r30, X+\n ld r31, X+\n ld " mask ", X+\n"
#else
typedef uint8_t nm_port_address;
#define NM_ASM_NEXT_LINE_(mask) "ld r30, X+\n ld " mask ", X+\n"
#endif

typedef struct {
    nm_port_address port;
    uint8_t mask;
} nm_line;

#define NM_MOST_LINES 11U

/* It holds no pointer into itself, so it may be copied. */
typedef struct {
    nm_bus bus;
    uint8_t count;
    /* In the order the routines walk them: RS, DB7 down to DB4 or DB0, E, and R/W if wired. */
    nm_line lines[NM_MOST_LINES];
} nm_line_bus;

/* For bus.transfer, with R/W grounded and with R/W wired. */
nm_bus_transfer nm_line_bus_timed;
nm_bus_transfer nm_line_bus_polled;

static inline uint8_t nm_line_bus_width(const nm_bus *bus) {
    return (bus->traits & NM_BUS_8BIT) ? 8 : 4;
}

/* The rest of this file is for sketches. */

#define NM_NO_PIN 255U

/* The nm_pin for an Arduino pin number, or NM_NOT_A_PIN if the board has no such pin. */
uint16_t nm_board_pin(uint8_t number);

/* Private: adds the next line. */
void nm_line_bus_add(nm_line_bus *bus, uint8_t number);

/* Fills in a bus from Arduino pin numbers, with no I/O. With `polls` false, an R/W line is only
 * held low. If a pin does not exist or is named twice, the bus answers NM_ERR_ARGUMENT. */
NM_INLINE void nm_line_bus_init(nm_line_bus *bus, bool polls, bool eight_bit, uint8_t rs,
                                uint8_t rw, uint8_t e, uint8_t d0, uint8_t d1, uint8_t d2,
                                uint8_t d3, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7) {
    bool has_rw = rw != NM_NO_PIN;
    bus->bus.transfer = polls && has_rw ? nm_line_bus_polled : nm_line_bus_timed;
    bus->bus.pace = NM_PACE_DEFAULT;
    bus->bus.traits =
        (uint8_t)((eight_bit ? NM_BUS_8BIT : 0U) | (polls && has_rw ? NM_BUS_CAN_READ : 0U));
    bus->count = 0;
    nm_line_bus_add(bus, rs);
    nm_line_bus_add(bus, d7);
    nm_line_bus_add(bus, d6);
    nm_line_bus_add(bus, d5);
    nm_line_bus_add(bus, d4);
    if (eight_bit) {
        nm_line_bus_add(bus, d3);
        nm_line_bus_add(bus, d2);
        nm_line_bus_add(bus, d1);
        nm_line_bus_add(bus, d0);
    }
    nm_line_bus_add(bus, e);
    if (has_rw) {
        nm_line_bus_add(bus, rw);
    }
}

NM_END_C

#endif
