#include "nm_i2c_bus.h"

uint8_t nm_i2c_bus_gap_us(const nm_i2c_bus *bus, uint8_t bytes) {
    uint8_t gap_us = nm_bus_write_us(&bus->bus);
    const nm_i2c *i2c = bus->i2c;
    /* An overlapped transport is still sending the byte before, and the wait runs beside it. */
    if (i2c->timing == NM_I2C_OVERLAPPED) {
        --bytes;
    }
    for (; bytes != 0; --bytes) {
        if (gap_us <= i2c->byte_us) {
            return 0;
        }
        gap_us = (uint8_t)(gap_us - i2c->byte_us);
    }
    return gap_us;
}
