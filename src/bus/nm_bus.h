/* What the lcd layer needs from any way of reaching a controller: one function, and its pace. */
#ifndef NM_BUS_H
#define NM_BUS_H

#include "../base/nm_status.h"

NM_BEGIN_C

/* The low byte is an instruction, or 0 for none. The high byte holds the flags below. */
typedef uint16_t nm_request;

#define NM_BUS_NO_WAIT 0x0100U  /* do not wait for the controller: the caller keeps time */
#define NM_BUS_HALF 0x0200U     /* on a 4-bit bus, send only the instruction's upper half */
#define NM_BUS_IDLE 0x0400U     /* send nothing: claim the lines and drive them low */
#define NM_BUS_LOWER 0x0800U    /* this DDRAM address is in the lower controller of a 40x4 */
#define NM_BUS_READ 0x1000U     /* read the busy flag and address counter into data[0] */
#define NM_BUS_READ_RAM 0x2000U /* with NM_BUS_READ: read a byte of RAM instead */

/* Traits. */
#define NM_BUS_CAN_READ 0x01U /* R/W is wired, so the bus waits on the busy flag */
#define NM_BUS_DUAL 0x02U     /* two controllers */
#define NM_BUS_MODULE 0x08U   /* the start of an nm_module */
#define NM_BUS_8BIT 0x10U     /* the same bit as DL in "function set" */

/* A data write takes 43 us at 270 kHz, so 61.1 us at the slowest rated oscillator, 190 kHz.
 * A pace of n stands for n half microseconds and 120 ns, which makes that a whole number. */
#define NM_PACE_DEFAULT 122U

typedef struct nm_bus nm_bus;

/* Sends the request's instruction, if any, and then `count` bytes of data. Each byte must find the
 * controller ready, given that the one before took `pace`. Only clear and home take longer, and the
 * lcd layer waits for those on a bus that cannot read. */
typedef nm_status nm_bus_transfer(nm_bus *bus, nm_request request, const uint8_t *data,
                                  uint8_t count);

struct nm_bus {
    nm_bus_transfer *transfer;
    uint8_t pace; /* the time for one write: see NM_PACE_DEFAULT */
    uint8_t traits;
};

/* Names the slowest speed at which this controller's oscillator runs, 100 to 600 kHz. Call it
 * before the display is started. The default, 190, suits every part within its ratings. */
nm_status nm_bus_set_oscillator(nm_bus *bus, uint16_t khz);

/* The time for one write, rounded up. */
NM_INLINE uint8_t nm_bus_write_us(const nm_bus *bus) {
    return (uint8_t)(bus->pace / 2U + 1U);
}

/* The time for clear or home, which is 35.6 writes. */
NM_INLINE uint16_t nm_bus_home_us(const nm_bus *bus) {
    return (uint16_t)(bus->pace * 18U);
}

NM_END_C

#endif
