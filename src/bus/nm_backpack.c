/* PCF8574 framing: each half of a byte is two port writes, with E high and then low. */
#include "nm_i2c_bus.h"

#include "nm_packed.h"

/* Sends the lower half of `half`. `ports` has RS and the light. */
static void strobe(const nm_i2c_bus *link, uint8_t ports, uint8_t half, uint8_t gap_us) {
    for (const uint8_t *line = link->pins.data; half != 0; half >>= 1, ++line) {
        if (half & 1U) {
            ports |= *line;
        }
    }
    nm_i2c_write(link->i2c, ports | link->pins.e);
    nm_delay_us(gap_us);
    nm_i2c_write(link->i2c, ports);
}

/* A PCF8574 powers up with every port high. E must fall first, while R/W still makes it a harmless
 * read. */
static nm_status idle(const nm_i2c_bus *link, nm_request request) {
    const nm_backpack_pins *pins = &link->pins;
    uint8_t others = (uint8_t) ~(pins->e | pins->light_on | pins->light_off);
    nm_status status =
        nm_i2c_write_register(link->i2c, link->address, others | link->light, link->light);
    nm_i2c_bus_rest(link, request);
    return status;
}

nm_status nm_backpack_transfer(nm_bus *bus, nm_request request, const uint8_t *data,
                               uint8_t count) {
    const nm_i2c_bus *link = (nm_i2c_bus *)bus;
    if (request & NM_BUS_IDLE) {
        return idle(link, request);
    }
    if (NM_TWI_BUFFER_SIZE(link->i2c) != 0) {
        return nm_packed_backpack_transfer(link, request, data, count);
    }
    bool instruction_owed = (uint8_t)request != 0;
    nm_status status = NM_OK;
    while (status == NM_OK && (instruction_owed || count != 0)) {
        bool rs_settled = false;
        nm_i2c_start(link->i2c, link->address);
        uint8_t gap_us = (request & NM_BUS_NO_WAIT) ? 0 : nm_i2c_bus_gap_us(link, 2);
        do {
            uint8_t ports = link->light;
            uint8_t byte = (uint8_t)request;
            if (!instruction_owed) {
                ports |= link->pins.rs;
                byte = *data++;
                --count;
            }
            if (!rs_settled) { /* RS must settle before E rises */
                nm_i2c_write(link->i2c, ports);
            }
            rs_settled = !instruction_owed;
            instruction_owed = false;
            strobe(link, ports, byte >> 4, gap_us);
            if (!(request & NM_BUS_HALF)) {
                strobe(link, ports, byte & 0x0FU, 0);
            }
        } while (count != 0 && nm_i2c_may_go_on(link->i2c));
        status = nm_i2c_stop(link->i2c);
    }
    return status;
}

nm_bus *nm_backpack_init(nm_i2c_bus *bus, nm_i2c *i2c, uint8_t address, nm_backpack_pins pins) {
    if (address > NM_I2C_LAST_ADDRESS || !nm_backpack_pins_valid(pins)) {
        return NULL;
    }
    bus->bus.transfer = nm_backpack_transfer;
    bus->bus.pace = NM_PACE_DEFAULT;
    bus->bus.traits = 0;
    bus->i2c = i2c;
    bus->address = address;
    bus->light = pins.light_on;
    bus->pins = pins;
    return &bus->bus;
}
