/* What the two I2C buses share: the transfer, and the pacing within it. */
#include "nm_i2c_bus.h"

#include "../base/nm_delay.h"

void nm_i2c_bus_write_paced(nm_i2c_bus *bus, uint8_t byte, uint8_t kind, uint8_t bytes) {
    nm_i2c *i2c = bus->i2c;
    uint8_t wait_us = (kind & NM_FRAME_NO_WAIT) ? 0 : nm_bus_write_us(&bus->bus);
    /* An overlapped transport is still sending the byte before, and the wait runs beside it. */
    if (i2c->timing == NM_I2C_OVERLAPPED) {
        --bytes;
    }
    for (; bytes != 0 && wait_us != 0; --bytes) {
        wait_us = wait_us > i2c->byte_us ? (uint8_t)(wait_us - i2c->byte_us) : 0;
    }
    if (wait_us != 0) {
        nm_delay_us(wait_us);
    }
    nm_i2c_write(i2c, byte);
}

nm_status nm_i2c_bus_send(nm_i2c_bus *bus, nm_request request, const uint8_t *data, uint8_t count,
                          nm_i2c_framing *frame) {
    nm_i2c *i2c = bus->i2c;
    uint8_t byte = (uint8_t)request;
    uint8_t flags = (uint8_t)(request >> 8);
    nm_status status = NM_OK;
    while (status == NM_OK && (byte != 0 || count != 0)) {
        uint8_t kind = flags | NM_FRAME_FIRST;
        nm_i2c_start(i2c, bus->address);
        do {
            if (byte != 0) {
                frame(bus, byte, kind);
                byte = 0;
                kind |= NM_FRAME_AFTER_INSTRUCTION;
            } else {
                frame(bus, *data++, kind | NM_FRAME_DATA);
                --count;
                kind = flags;
            }
        } while (count != 0 && i2c->status == NM_OK && i2c->timing != NM_I2C_BUFFERED);
        status = nm_i2c_stop(i2c);
    }
    return status;
}
