/* PCF8574 framing: each half of a byte is two port writes, with E high and then low. */
#include "nm_i2c_bus.h"

static uint8_t port_bits(const nm_i2c_bus *bus, uint8_t byte, uint8_t port) {
    for (uint8_t line = sizeof bus->pins.data; line != 0; byte = (uint8_t)(byte << 1)) {
        --line;
        if (byte & 0x80U) {
            port |= bus->pins.data[line];
        }
    }
    return port;
}

static void frame(nm_i2c_bus *bus, uint8_t byte, uint8_t kind) {
    uint8_t control = (kind & NM_FRAME_DATA) ? bus->light | bus->pins.rs : bus->light;
    if (kind & NM_FRAME_FIRST) {
        nm_i2c_write(bus->i2c, control); /* RS must settle before E rises */
    }
    for (;;) {
        uint8_t port = port_bits(bus, byte, control);
        nm_i2c_write(bus->i2c, port | bus->pins.e);
        nm_i2c_bus_write_paced(bus, port, kind, 2);
        if (kind & NM_FRAME_HALF) {
            return;
        }
        kind = NM_FRAME_HALF | NM_FRAME_NO_WAIT;
        byte = (uint8_t)(byte << 4);
    }
}

nm_status nm_backpack_transfer(nm_bus *bus, nm_request request, const uint8_t *data,
                               uint8_t count) {
    nm_i2c_bus *backpack = (nm_i2c_bus *)bus;
    if (request & NM_BUS_IDLE) {
        /* A PCF8574 powers up with every port high. E must fall first, while R/W still makes it a
         * harmless read. */
        return nm_i2c_write_register(backpack->i2c, backpack->address, (uint8_t)~backpack->pins.e,
                                     backpack->light);
    }
    return nm_i2c_bus_send(backpack, request, data, count, frame);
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
