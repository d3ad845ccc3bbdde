/* A parallel bus whose pins are chosen at run time, as a sketch's are. */
#ifndef NM_LINE_BUS_H
#define NM_LINE_BUS_H

#include "nm_bus.h"

#include <avr/io.h>

NM_BEGIN_C

/* One byte holds a PORT address unless the chip has ports above 0xFF, as the Mega does. */
#ifdef PORTH
typedef uint16_t nm_port_address;
#else
typedef uint8_t nm_port_address;
#endif

typedef struct {
    nm_port_address port;
    uint8_t mask;
} nm_line;

typedef struct {
    nm_bus bus;
    uint8_t count;
    /* In the order the routine walks them: RS, DB7 down to DB4 or DB0, E, and R/W if wired. */
    nm_line lines[11];
} nm_line_bus;

/* For bus.transfer, with R/W grounded and with R/W wired. */
nm_bus_transfer nm_line_bus_timed;
nm_bus_transfer nm_line_bus_polled;

NM_INLINE uint8_t nm_line_bus_width(const nm_bus *bus) {
    return (bus->traits & NM_BUS_8BIT) ? 8 : 4;
}

NM_END_C

#endif
