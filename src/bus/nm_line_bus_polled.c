/* Run-time pins with R/W wired: the busy flag, and reading. */
#include "nm_line_bus.h"

#include "../base/nm_delay.h"
#include "../base/nm_register.h"

#define CYCLES(ns) (((ns) * ((F_CPU) / 1000UL + 1UL) + 999999UL) / 1000000UL)

/* A poll takes at most about this long, so that the time-out stays bounded at a slow clock. */
#define POLL_US (150UL * 1000000UL / (F_CPU) + 1UL)

#define RS_LINE 0
#define DB7_LINE 1

NM_INLINE volatile uint8_t *port_of(const nm_line *line) {
    return (volatile uint8_t *)(uintptr_t)line->port;
}

NM_INLINE void put(const nm_line *line, bool high) {
    nm_register_put(port_of(line), line->mask, high);
}

static void set_data_outputs(const nm_line *lines, uint8_t width, bool outputs) {
    for (const nm_line *line = &lines[DB7_LINE]; width != 0; --width, ++line) {
        nm_register_put(NM_DDR_OF(port_of(line)), line->mask, outputs);
    }
}

/* Pulses E once, and shifts the first `count` data lines into `value`. */
static uint8_t pulse(const nm_line *lines, const nm_line *enable, uint8_t count, uint8_t value) {
    put(enable, true);
    /* The read delay, and the AVR's input synchroniser. put() adds 8 cycles to E high and low. */
    __builtin_avr_delay_cycles(CYCLES(360UL) + 1UL);
    for (const nm_line *line = &lines[DB7_LINE]; count != 0; --count, ++line) {
        value = (uint8_t)(value << 1);
        if (*NM_PIN_OF(port_of(line)) & line->mask) {
            value |= 1U;
        }
    }
    put(enable, false);
    return value;
}

/* Gives up after 24 us for each unit of pace, a third longer than a clear. */
static nm_status await_ready(const nm_line *lines, uint8_t width, uint8_t pace) {
    const nm_line *enable = &lines[DB7_LINE + width];
    for (int16_t us_left = (int16_t)(pace * 24); us_left > 0; us_left -= (int16_t)POLL_US) {
        bool busy = pulse(lines, enable, 1, 0) != 0;
        pulse(lines, enable, 0, 0);
        if (!busy) {
            return NM_OK;
        }
    }
    return NM_ERR_TIMEOUT;
}

/* Turns the bus round, waits unless told not to, reads if asked to, and turns it back. */
static nm_status listen(nm_line_bus *bus, nm_request request, uint8_t *value) {
    const nm_line *lines = bus->lines;
    uint8_t width = nm_line_bus_width(&bus->bus);
    const nm_line *enable = &lines[DB7_LINE + width];
    set_data_outputs(lines, width, false);
    put(&lines[DB7_LINE], true); /* the pull-up makes a missing display look busy */
    put(&lines[RS_LINE], false);
    put(enable + 1, true);
    nm_status status =
        (request & NM_BUS_NO_WAIT) ? NM_OK : await_ready(lines, width, bus->bus.pace);
    if (status == NM_OK && (request & NM_BUS_READ)) {
        if (!(request & NM_BUS_NO_WAIT)) {
            nm_delay_us(15); /* the address counter moves 1.5 periods after the flag drops */
        }
        put(&lines[RS_LINE], (request & NM_BUS_READ_RAM) != 0);
        *value = pulse(lines, enable, width, 0);
        if (width == 4) {
            *value = pulse(lines, enable, width, *value);
        }
    }
    put(enable + 1, false);
    set_data_outputs(lines, width, true);
    return status;
}

/* The write routine takes over 100 cycles to reach E, which covers the half oscillator period that
 * the WC1602A wants after the busy flag drops. */
nm_status nm_line_bus_polled(nm_bus *bus, nm_request request, const uint8_t *data, uint8_t count) {
    if (request & NM_BUS_READ) {
        return listen((nm_line_bus *)bus, request, (uint8_t *)(uintptr_t)data);
    }
    if (request & (NM_BUS_NO_WAIT | NM_BUS_IDLE)) {
        return nm_line_bus_timed(bus, request, data, count);
    }
    for (uint8_t instruction = (uint8_t)request; instruction != 0 || count != 0; instruction = 0) {
        nm_status status = listen((nm_line_bus *)bus, 0, NULL);
        if (status != NM_OK) {
            return status;
        }
        if (instruction != 0) {
            nm_line_bus_timed(bus, NM_BUS_NO_WAIT | instruction, NULL, 0);
        } else {
            nm_line_bus_timed(bus, NM_BUS_NO_WAIT, data++, 1);
            --count;
        }
    }
    return NM_OK;
}
