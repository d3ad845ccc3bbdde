/* PCF8574 framing: each half of a byte is two port writes, with E high and then low. */
#include "nm_i2c_bus.h"

#include "../base/nm_delay.h"

/* Sends the upper half of `byte`. `port` has RS and the light. */
static NM_NOINLINE void strobe(const nm_i2c_bus *link, uint8_t port, uint8_t byte, uint8_t gap_us) {
    NM_BASE_POINTER(link);
    const uint8_t *line = &link->pins.data[sizeof link->pins.data];
    for (byte = (uint8_t)((byte & 0xF0) | 0x08); byte != 0x80U; byte = (uint8_t)(byte << 1)) {
        uint8_t bit = *--line;
        if (byte & 0x80U) {
            port |= bit;
        }
    }
    nm_i2c_write(link->i2c, port | link->pins.e);
    nm_delay_us(gap_us);
    nm_i2c_write(link->i2c, port);
}

nm_status nm_backpack_transfer(nm_bus *bus, nm_request request, const uint8_t *data,
                               uint8_t count) {
    const nm_i2c_bus *link = (nm_i2c_bus *)bus;
    NM_BASE_POINTER(link);
    if (request & NM_BUS_IDLE) {
        /* A PCF8574 powers up with every port high. E must fall first, while R/W still makes it a
         * harmless read. */
        return nm_i2c_write_register(link->i2c, link->address, (uint8_t)~link->pins.e, link->light);
    }
    uint8_t byte = (uint8_t)request;
    uint8_t flags = nm_high_byte(request);
    nm_status status = NM_OK;
    while (status == NM_OK && (byte | count) != 0) {
        uint8_t control = UINT8_MAX;
        nm_i2c_start(link->i2c, link->address);
        do {
            uint8_t wanted = link->light;
            if (byte == 0) {
                wanted |= link->pins.rs;
                byte = *data++;
                --count;
            }
            if (control != wanted) { /* RS must settle before E rises */
                control = wanted;
                nm_i2c_write(link->i2c, control);
            }
            strobe(link, control, byte,
                   (flags & NM_BUS_NO_WAIT >> 8) ? 0 : nm_i2c_bus_gap_us(link, 2));
            if (!(flags & NM_BUS_HALF >> 8)) {
                strobe(link, control, (uint8_t)(byte << 4), 0);
            }
            byte = 0;
        } while (count != 0 && NM_MAY_GO_ON(link->i2c));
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
