/* AiP31068 framing. The chip has no busy flag, does not stretch the clock, and acknowledges a byte
 * that it loses. It is never read: that can hang it. */
#include "nm_i2c_bus.h"

#include "../base/nm_delay.h"

#define ONE_INSTRUCTION 0x80U
#define DATA_TO_THE_END 0x40U

nm_status nm_aip31068_transfer(nm_bus *bus, nm_request request, const uint8_t *data,
                               uint8_t count) {
    const nm_i2c_bus *link = (nm_i2c_bus *)bus;
    nm_i2c *i2c = link->i2c;
    uint8_t instruction = (uint8_t)request;
    uint8_t flags = nm_high_byte(request);
    nm_status status = NM_OK;
    while (status == NM_OK && (instruction | count) != 0) {
        nm_i2c_start(i2c, link->address);
        uint8_t gap_us = (flags & NM_BUS_NO_WAIT >> 8) ? 0 : nm_i2c_bus_gap_us(link, 3);
        if (instruction != 0) {
            nm_i2c_write(i2c, ONE_INSTRUCTION);
            nm_delay_us(gap_us);
            nm_i2c_write(i2c, instruction);
            gap_us = nm_i2c_bus_gap_us(link, 2);
        }
        if (count != 0 && (instruction == 0 || NM_MAY_GO_ON(i2c))) {
            uint8_t later_gap_us = nm_i2c_bus_gap_us(link, 1);
            nm_i2c_write(i2c, DATA_TO_THE_END);
            /* Not through nm_i2c_write: at 400 kHz every cycle here adds to the gap. */
            status = i2c->status;
            while (status == NM_OK) {
                nm_delay_us(gap_us);
                gap_us = later_gap_us;
                status = i2c->write(i2c, *data++);
                if (--count == 0 || i2c->timing == NM_I2C_BUFFERED) {
                    break;
                }
            }
            i2c->status = status;
        }
        instruction = 0;
        status = nm_i2c_stop(i2c);
    }
    return status;
}

nm_bus *nm_aip31068_init(nm_i2c_bus *bus, nm_i2c *i2c) {
    bus->bus.transfer = nm_aip31068_transfer;
    bus->bus.pace = NM_PACE_DEFAULT;
    bus->bus.traits = NM_BUS_8BIT;
    bus->i2c = i2c;
    bus->address = NM_AIP31068_ADDRESS;
    return &bus->bus;
}
