/* The MCP23008, as on Adafruit's backpack. In byte mode its register pointer stands still, so after
 * one register number it takes port writes as a PCF8574 does. */
#include "nm_i2c_bus.h"

enum {
    IODIR = 0x00,
    DEFVAL = 0x03,
    IOCON = 0x05,
};

#define BYTE_MODE 0x20U
#define ALL_OUTPUTS 0x00U
#define MARK 0x20U

static nm_status put(const nm_i2c_bus *link, uint8_t reg, uint8_t value) {
    return nm_i2c_write_register(link->i2c, link->address, reg, value);
}

/* It works from any state, since the chip may have been reset unseen. The levels come before the
 * directions, so that E and the light stay as they should be. */
static nm_status set_up(const nm_i2c_bus *link) {
    nm_status status = put(link, NM_MCP23008_PORTS, link->light);
    status = status != NM_OK ? status : put(link, IOCON, BYTE_MODE);
    return status != NM_OK ? status : put(link, IODIR, ALL_OUTPUTS);
}

nm_status nm_mcp23008_transfer(nm_bus *bus, nm_request request, const uint8_t *data,
                               uint8_t count) {
    const nm_i2c_bus *link = (nm_i2c_bus *)bus;
    return (request & NM_BUS_IDLE) ? nm_i2c_bus_rest(link, request, set_up(link))
                                   : nm_backpack_transfer(bus, request, data, count);
}

/* An MCP23008 keeps the mark in a register that drives nothing. A PCF8574 puts each byte on its
 * ports and reads back the last. None of them raises E in any known wiring. */
nm_status nm_mcp23008_recognize(const nm_i2c_bus *link, bool *recognized) {
    nm_i2c *i2c = link->i2c;
    uint8_t seen = 0;
    nm_status status = NM_OK;
    if (i2c->read != NULL) {
        status = put(link, DEFVAL, MARK);
        status = status != NM_OK ? status : nm_i2c_read_register(i2c, link->address, DEFVAL, &seen);
    }
    *recognized = seen == MARK;
    return status;
}

nm_bus *nm_mcp23008_init(nm_i2c_bus *bus, nm_i2c *i2c, uint8_t address, nm_backpack_pins pins) {
    if (nm_backpack_init(bus, i2c, address, pins) == NULL) {
        return NULL;
    }
    bus->bus.transfer = nm_mcp23008_transfer;
    bus->port_register = NM_MCP23008_PORTS;
    return &bus->bus;
}
