/* A controller's parallel interface: the edges, their limits, and the halves of a byte. */
#ifndef PARALLEL_H
#define PARALLEL_H

#include "controller.h"

/* In ns. All are minimums but the read delay. */
typedef struct {
    const char *name;
    int e_cycle, e_high, e_low, address_setup, address_hold, data_setup, data_hold, read_delay;
} bus_limits;

/* NULL for an unknown name. "any" is the strictest of them all. */
const bus_limits *bus_limits_for(const char *name, bool low_voltage);

typedef struct {
    bool rs, rw, e;
    uint8_t data;
} bus_pins;

typedef struct {
    controller *chip;
    const bus_limits *limits;
    bus_pins pins;
    sim_time rose_at, fell_at, address_changed_at, data_changed_at;
    bool pulse_seen; /* E has risen since power-up */
    bool wrote_last; /* the last pulse was a write */
    bool second_half;
    bool polled; /* the busy flag has been read since the last write */
    bool read_in_time;
    sim_time read_early_by;
    uint8_t first_half;
    uint8_t being_read;
} parallel_port;

void parallel_power_on(parallel_port *port, bus_pins pins);

/* Takes the lines as they are now. */
void parallel_update(parallel_port *port, bus_pins pins);

/* Whether the controller is driving the data lines, and with what. */
bool parallel_is_driving(const parallel_port *port);
uint8_t parallel_output(const parallel_port *port);

/* The MCU looked at the data lines at `time`. False if they were not valid yet. */
bool parallel_sample(parallel_port *port, sim_time time);

#endif
