/* AiP31068 framing. The chip has no busy flag, does not stretch the clock, and acknowledges a byte
 * that it loses. It is never read: that can hang it. */
#include "nm_i2c_bus.h"

#include "nm_packed.h"

#define ONE_INSTRUCTION 0x80U
#define DATA_TO_THE_END 0x40U

/* The rest of a run. At 400 kHz every cycle of this loop adds to the gap. */
static nm_status stream(nm_i2c *i2c, const uint8_t *data, uint8_t count, uint8_t gap_us) {
    nm_status status;
    do {
        nm_delay_us(gap_us);
        status = i2c->write(i2c, *data++);
    } while (status == NM_OK && --count != 0);
    return status;
}

/* Sends a control byte and one for the controller. `bytes` is as for nm_i2c_bus_gap_us. */
static void send_one(const nm_i2c_bus *link, uint8_t control, uint8_t byte, uint8_t bytes) {
    nm_i2c_write(link->i2c, control);
    if (bytes != 0) {
        nm_delay_us(nm_i2c_bus_gap_us(link, bytes));
    }
    nm_i2c_write(link->i2c, byte);
}

nm_status nm_aip31068_transfer(nm_bus *bus, nm_request request, const uint8_t *data,
                               uint8_t count) {
    const nm_i2c_bus *link = (nm_i2c_bus *)bus;
    if (NM_TWI_BUFFER_SIZE(link->i2c) != 0) {
        return nm_packed_aip31068_transfer(link, request, data, count);
    }
    nm_i2c *i2c = link->i2c;
    uint8_t instruction = (uint8_t)request;
    nm_status status = NM_OK;
    if (request & NM_BUS_IDLE) {
        status = nm_i2c_probe(i2c, link->address);
        nm_i2c_bus_rest(link, request);
    }
    while (status == NM_OK && (instruction | count) != 0) {
        uint8_t bytes = (request & NM_BUS_NO_WAIT) ? 0 : 3;
        nm_i2c_start(i2c, link->address);
        if (instruction != 0) {
            send_one(link, ONE_INSTRUCTION, instruction, bytes);
            bytes = 2;
        }
        if (count != 0 && (instruction == 0 || nm_i2c_may_go_on(i2c))) {
            uint8_t gap_us = count > 1 ? nm_i2c_bus_gap_us(link, 1) : 0;
            send_one(link, DATA_TO_THE_END, *data++, bytes);
            if (--count != 0 && nm_i2c_may_go_on(i2c)) {
                i2c->status = stream(i2c, data, count, gap_us);
                count = 0;
            }
        }
        instruction = 0;
        status = nm_i2c_stop(i2c);
    }
    return status;
}

nm_bus *nm_aip31068_init(nm_i2c_bus *bus, nm_i2c *i2c) {
    bus->bus = (nm_bus){nm_aip31068_transfer, NM_PACE_DEFAULT, NM_BUS_8BIT};
    bus->i2c = i2c;
    bus->address = NM_AIP31068_ADDRESS;
    return &bus->bus;
}
