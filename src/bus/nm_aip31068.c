/* AiP31068 framing. The chip has no busy flag, does not stretch the clock, and acknowledges a byte
 * that it loses. It is never read: that can hang it. */
#include "nm_i2c_bus.h"

#define ONE_INSTRUCTION 0x80U
#define DATA_TO_THE_END 0x40U

static void frame(nm_i2c_bus *bus, uint8_t byte, uint8_t kind) {
    uint8_t bytes = 1;
    if (kind & NM_FRAME_FIRST) {
        nm_i2c_write(bus->i2c, (kind & NM_FRAME_DATA) ? DATA_TO_THE_END : ONE_INSTRUCTION);
        bytes = (kind & NM_FRAME_AFTER_INSTRUCTION) ? 2 : 3;
    }
    nm_i2c_bus_write_paced(bus, byte, kind, bytes);
}

nm_status nm_aip31068_transfer(nm_bus *bus, nm_request request, const uint8_t *data,
                               uint8_t count) {
    return nm_i2c_bus_send((nm_i2c_bus *)bus, request, data, count, frame);
}

nm_bus *nm_aip31068_init(nm_i2c_bus *bus, nm_i2c *i2c) {
    bus->bus.transfer = nm_aip31068_transfer;
    bus->bus.pace = NM_PACE_DEFAULT;
    bus->bus.traits = NM_BUS_8BIT;
    bus->i2c = i2c;
    bus->address = NM_AIP31068_ADDRESS;
    return &bus->bus;
}
