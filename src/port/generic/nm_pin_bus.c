/* Every minimum time here is a delay, since a pin may move in no time at all. */
#include "../nm_port.h"

#ifndef NM_PORT_AVR

/* Longer than any setup, hold, read delay or half cycle of E. */
#define EDGE_US 1U

/* The WC1602A wants half an oscillator period between the busy flag's drop and the next write, and
 * the address counter moves 1.5 periods after it. Both are for 100 kHz. */
#define LINGER_US 5U
#define COUNTER_US 15U

/* For each unit of pace: a third longer than a clear. */
#define PATIENCE_US 24U

#define BUSY_FLAG 0x80U

static uint8_t width_of(const nm_line_bus *self) {
    return (self->bus.traits & NM_BUS_8BIT) ? 8 : 4;
}

static void set_data_pins(const nm_line_bus *self, nm_pin_state db7, nm_pin_state others) {
    for (uint8_t line = 0; line < width_of(self); ++line) {
        nm_pin_set(self->data[line], line == 0 ? db7 : others);
    }
}

static void claim(const nm_line_bus *self) {
    nm_pin_set(self->e, NM_PIN_LOW);
    nm_delay_us(EDGE_US);
    if (self->rw != NM_NO_PIN) {
        nm_pin_set(self->rw, NM_PIN_LOW);
    }
    nm_pin_set(self->rs, NM_PIN_LOW);
    set_data_pins(self, NM_PIN_LOW, NM_PIN_LOW);
}

static void select_register(const nm_line_bus *self, bool is_data) {
    NM_PIN_WRITE(self->rs, is_data);
    nm_delay_us(EDGE_US);
}

/* Sends as many bits as there are lines, from bit 7 down. They count when E falls. A pin is slow,
 * so one whose bit is as in `before` is left alone. */
static void strobe(const nm_line_bus *self, uint8_t bits, uint8_t before) {
    uint8_t changed = bits ^ before;
    const nm_pin *pin = self->data;
    NM_PIN_WRITE(self->e, true);
    for (uint8_t left = width_of(self); left != 0; --left, ++pin) {
        if (changed & 0x80U) {
            NM_PIN_WRITE(*pin, (bits & 0x80U) != 0);
        }
        changed = (uint8_t)(changed << 1);
        bits = (uint8_t)(bits << 1);
    }
    nm_delay_us(EDGE_US);
    NM_PIN_WRITE(self->e, false);
    nm_delay_us(EDGE_US);
}

static uint8_t fetch(const nm_line_bus *self) {
    uint8_t byte = 0;
    uint8_t width = width_of(self);
    for (uint8_t bits = 0; bits < 8; bits = (uint8_t)(bits + width)) {
        NM_PIN_WRITE(self->e, true);
        nm_delay_us(EDGE_US);
        for (uint8_t line = 0; line < width; ++line) {
            byte = (uint8_t)(byte << 1 | nm_pin_is_high(self->data[line]));
        }
        NM_PIN_WRITE(self->e, false);
        nm_delay_us(EDGE_US);
    }
    return byte;
}

/* The pull-up on DB7 makes a missing display look busy. */
static void listen(const nm_line_bus *self) {
    set_data_pins(self, NM_PIN_PULLED_UP, NM_PIN_FLOATING);
    NM_PIN_WRITE(self->rw, true);
    select_register(self, false);
}

static void talk(const nm_line_bus *self) {
    NM_PIN_WRITE(self->rw, false);
    set_data_pins(self, NM_PIN_LOW, NM_PIN_LOW);
}

/* The pauses grow, so that the time-out lies in the delays and not in how slow the pins are. */
static bool await_ready(const nm_line_bus *self) {
    uint16_t waited_us = 0;
    while (fetch(self) & BUSY_FLAG) {
        if (waited_us > self->bus.pace * PATIENCE_US) {
            return false;
        }
        uint16_t pause_us = (uint16_t)(waited_us / 4U + 8U);
        nm_delay_us(pause_us);
        waited_us = (uint16_t)(waited_us + pause_us);
    }
    return true;
}

static nm_status read_byte(const nm_line_bus *self, nm_request request, uint8_t *byte) {
    listen(self);
    bool ready = (request & NM_BUS_NO_WAIT) || await_ready(self);
    if (ready) {
        nm_delay_us((request & NM_BUS_NO_WAIT) ? 0 : COUNTER_US);
        select_register(self, (request & NM_BUS_READ_RAM) != 0);
        *byte = fetch(self);
    }
    talk(self);
    return ready ? NM_OK : NM_ERR_TIMEOUT;
}

static bool await_turn_to_write(const nm_line_bus *self) {
    listen(self);
    bool ready = await_ready(self);
    talk(self);
    nm_delay_us(LINGER_US);
    return ready;
}

static nm_status write_run(const nm_line_bus *self, nm_request request, bool is_data,
                           const uint8_t *bytes, uint8_t count) {
    bool waits = !(request & NM_BUS_NO_WAIT);
    bool polls = waits && (self->bus.traits & NM_BUS_CAN_READ);
    for (uint8_t sent = 0; sent < count; ++sent) {
        if (polls && !await_turn_to_write(self)) {
            return NM_ERR_TIMEOUT;
        }
        if (polls || sent == 0) {
            select_register(self, is_data);
        }
        strobe(self, bytes[sent], (uint8_t)~bytes[sent]);
        if (width_of(self) == 4 && !(request & NM_BUS_HALF)) {
            strobe(self, (uint8_t)(bytes[sent] << 4), bytes[sent]);
        }
        if (waits && !polls) { /* two edges lie between this write and the next */
            nm_delay_us((uint16_t)(nm_bus_write_us(&self->bus) - 2U * EDGE_US));
        }
    }
    return NM_OK;
}

static nm_status transfer(nm_bus *bus, nm_request request, const uint8_t *data, uint8_t count) {
    const nm_line_bus *self = (nm_line_bus *)bus;
    if (request & NM_BUS_IDLE) {
        claim(self);
    }
    if ((request & NM_BUS_READ) && (bus->traits & NM_BUS_CAN_READ)) {
        return read_byte(self, request, (uint8_t *)(uintptr_t)data);
    }
    uint8_t instruction = (uint8_t)request;
    nm_status status = instruction != 0 ? write_run(self, request, false, &instruction, 1) : NM_OK;
    return status == NM_OK ? write_run(self, request, true, data, count) : status;
}

static nm_status refuse(nm_bus *bus, nm_request request, const uint8_t *data, uint8_t count) {
    (void)bus;
    (void)request;
    (void)data;
    (void)count;
    return NM_ERR_ARGUMENT;
}

static bool are_usable(const nm_pin *pins, uint8_t count) {
    for (uint8_t i = 0; i < count; ++i) {
        for (uint8_t earlier = 0; earlier < i; ++earlier) {
            if (pins[earlier] == pins[i]) {
                return false;
            }
        }
        if (nm_board_pin(pins[i]) == NM_NOT_A_PIN) {
            return false;
        }
    }
    return true;
}

void nm_line_bus_init(nm_line_bus *bus, bool polls, bool eight_bit, nm_pin rs, nm_pin rw, nm_pin e,
                      nm_pin d0, nm_pin d1, nm_pin d2, nm_pin d3, nm_pin d4, nm_pin d5, nm_pin d6,
                      nm_pin d7) {
    const nm_pin pins[] = {rw, rs, e, d7, d6, d5, d4, d3, d2, d1, d0};
    bool has_rw = rw != NM_NO_PIN;
    bool usable = are_usable(has_rw ? pins : pins + 1, (uint8_t)((eight_bit ? 10 : 6) + has_rw));
    uint8_t traits =
        (uint8_t)((eight_bit ? NM_BUS_8BIT : 0U) | (polls && has_rw ? NM_BUS_CAN_READ : 0U));
    *bus = (nm_line_bus){
        .bus = {usable ? transfer : refuse, NM_PACE_DEFAULT, traits},
        .rs = rs,
        .rw = rw,
        .e = e,
        .data = {d7, d6, d5, d4, d3, d2, d1, d0},
    };
}

#endif
