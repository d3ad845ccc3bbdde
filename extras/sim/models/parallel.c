#include "parallel.h"

#include <string.h>

/* At 4.5 V and above, then below. Where a maker gives no figure for 3 V, it is the strictest. */
static const bus_limits limits_table[][2] = {
    {{"any", 1200, 230, 230, 40, 10, 80, 10, 160}, {"any", 1200, 500, 450, 60, 20, 195, 10, 360}},
    {{"hd44780u", 500, 230, 0, 40, 10, 80, 10, 160}, {"", 1000, 450, 0, 60, 20, 195, 10, 360}},
    {{"ks0066u", 500, 230, 230, 40, 10, 80, 10, 120}, {"", 1000, 450, 450, 60, 20, 195, 10, 360}},
    {{"st7066u", 1200, 140, 0, 0, 10, 40, 10, 100}, {"", 1200, 480, 450, 60, 20, 195, 10, 360}},
    {{"aip31066", 400, 150, 0, 30, 10, 40, 10, 100}, {"", 1200, 500, 450, 60, 20, 195, 10, 360}},
};

const bus_limits *bus_limits_for(const char *name, bool low_voltage) {
    for (size_t i = 0; i < COUNT(limits_table); ++i) {
        if (strcmp(name, limits_table[i][0].name) == 0) {
            return &limits_table[i][low_voltage];
        }
    }
    return NULL;
}

void parallel_power_on(parallel_port *port, bus_pins pins) {
    *port = (parallel_port){
        .chip = port->chip,
        .limits = port->limits,
        .pins = pins,
        .being_read = 0x5A, /* what it drives if E and R/W are high from power-up is not defined */
        .rose_at = LONG_AGO,
        .fell_at = LONG_AGO,
        .address_changed_at = LONG_AGO,
        .data_changed_at = LONG_AGO,
    };
}

bool parallel_is_driving(const parallel_port *port) {
    return port->pins.e && port->pins.rw && port->pulse_seen;
}

uint8_t parallel_output(const parallel_port *port) {
    if (port->chip->eight_bit) {
        return port->being_read;
    }
    return (uint8_t)((port->second_half ? port->being_read << 4 : port->being_read) | 0x0F);
}

bool parallel_sample(parallel_port *port, sim_time time) {
    sim_time early_by = port->rose_at + port->limits->read_delay * NS - time;
    if (early_by > 0) {
        port->read_early_by = early_by;
        return false;
    }
    port->read_in_time = true;
    return true;
}

static void e_rises(parallel_port *port) {
    report *log = port->chip->log;
    report_minimum(log, "the E cycle", port->rose_at, port->limits->e_cycle);
    report_minimum(log, "E low", port->fell_at, port->limits->e_low);
    report_minimum(log, "the setup of RS and R/W before E rose", port->address_changed_at,
                   port->limits->address_setup);
    port->rose_at = log->now;
    port->pulse_seen = true;
    port->read_in_time = false;
    port->read_early_by = 0;
    if (!port->second_half) {
        port->being_read = port->pins.rs ? port->chip->read_latch : controller_status(port->chip);
    }
}

/* Whether this pulse completes a byte. */
static bool advance_half(parallel_port *port) {
    port->second_half = !port->chip->eight_bit && !port->second_half;
    return !port->second_half;
}

static void finish_read(parallel_port *port) {
    controller *chip = port->chip;
    if (port->read_early_by > 0 && !port->read_in_time) {
        report_violation(chip->log,
                         "the data lines were read %.1f ns after E rose; the minimum is "
                         "%d ns",
                         port->limits->read_delay - in_us(port->read_early_by) * 1000,
                         port->limits->read_delay);
    }
    if (port->pins.rs && chip->log->now + chip->log->resolution < chip->busy_until) {
        report_knock_on(chip->log,
                        "RAM was read %.3f us before the controller was ready; the "
                        "limit is 0",
                        in_us(chip->busy_until - chip->log->now));
    }
    port->polled = !port->pins.rs;
    if (advance_half(port) && port->pins.rs) {
        controller_finish_read(chip);
    }
}

static void finish_write(parallel_port *port) {
    controller *chip = port->chip;
    report_minimum(chip->log, "the setup of data before E fell", port->data_changed_at,
                   port->limits->data_setup);
    if (!controller_accepts(chip)) {
        return;
    }
    if (port->polled) { /* the WC1602A's rule */
        report_minimum(chip->log, "the time from the busy flag's drop to the next write",
                       chip->busy_until, (int)(controller_period(chip) / 2 / NS));
    }
    port->polled = false;
    uint8_t byte = port->pins.data;
    if (!chip->eight_bit) {
        byte = (uint8_t)(port->first_half | port->pins.data >> 4);
        port->first_half = port->pins.data & 0xF0;
    }
    if (advance_half(port)) {
        controller_write(chip, port->pins.rs, byte);
    }
}

static void e_falls(parallel_port *port) {
    if (!port->pulse_seen) { /* E was high from power-up, as a PCF8574 leaves it */
        return;
    }
    report_minimum(port->chip->log, "E high", port->rose_at, port->limits->e_high);
    port->fell_at = port->chip->log->now;
    port->wrote_last = !port->pins.rw;
    if (port->pins.rw) {
        finish_read(port);
    } else {
        finish_write(port);
    }
}

/* Lines that move at the same instant are taken in the order that breaks a setup or hold time. */
void parallel_update(parallel_port *port, bus_pins pins) {
    report *log = port->chip->log;
    if (port->pins.e && !pins.e) {
        e_falls(port);
        port->pins.e = false;
    }
    if (pins.rs != port->pins.rs || pins.rw != port->pins.rw) {
        if (port->pins.e && port->pulse_seen) {
            report_violation(log,
                             "RS or R/W changed while E was high; they must hold until %d ns "
                             "after it falls",
                             port->limits->address_hold);
        }
        report_minimum(log, "the hold of RS and R/W after E fell", port->fell_at,
                       port->limits->address_hold);
        port->address_changed_at = log->now;
    }
    if (pins.data != port->pins.data) {
        if (port->wrote_last) {
            report_minimum(log, "the hold of data after E fell", port->fell_at,
                           port->limits->data_hold);
        }
        port->data_changed_at = log->now;
    }
    bool rises = pins.e && !port->pins.e;
    port->pins = pins;
    if (rises) {
        e_rises(port);
    }
}
