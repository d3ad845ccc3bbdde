#include "rival.h"

#define HALF_PERIOD (5 * US)
#define LOOK_AGAIN (US / 2)
#define BYTES 4 /* with the address */

void rival_begin(rival_master *rival, uint8_t address) {
    *rival = (rival_master){.phase = RIVAL_WAITS,
                            .address = address,
                            .acknowledged = rival->acknowledged,
                            .refused = rival->refused};
}

static bool bit_to_send(const rival_master *rival) {
    int index = rival->clocks / 9, bit = rival->clocks % 9;
    int byte = index == 0 ? rival->address << 1 : index;
    return !rival->stopping && (bit == 8 || (byte << bit & 0x80));
}

static sim_time end_clock(rival_master *rival, const i2c_bus *bus) {
    if (rival->stopping) {
        rival->pulls_sda = false;
        rival->phase = RIVAL_IDLE;
        ++*(rival->nacked ? &rival->refused : &rival->acknowledged);
        report_traffic(bus->log, "the other master's message was %s",
                       rival->nacked ? "refused" : "acknowledged");
        return 0;
    }
    if (++rival->clocks % 9 == 0) {
        rival->nacked = bus->sda;
        rival->stopping = rival->nacked || rival->clocks == 9 * BYTES;
    } else if (!rival->pulls_sda && !bus->sda) {
        rival_begin(rival, rival->address);
        return HALF_PERIOD;
    }
    rival->pulls_scl = true;
    rival->phase = RIVAL_SETS_SDA;
    return HALF_PERIOD / 2;
}

sim_time rival_step(rival_master *rival, const i2c_bus *bus) {
    switch (rival->phase) {
    case RIVAL_WAITS:
        rival->pulls_sda = bus->state == I2C_IDLE && bus->sda && bus->scl;
        rival->phase = rival->pulls_sda ? RIVAL_STARTED : RIVAL_WAITS;
        return rival->pulls_sda ? HALF_PERIOD : LOOK_AGAIN;
    case RIVAL_STARTED:
        rival->pulls_scl = true;
        rival->phase = RIVAL_SETS_SDA;
        return HALF_PERIOD / 2;
    case RIVAL_SETS_SDA:
        rival->pulls_sda = !bit_to_send(rival);
        rival->phase = RIVAL_RELEASES_SCL;
        return HALF_PERIOD / 2;
    case RIVAL_RELEASES_SCL:
        rival->pulls_scl = false;
        rival->phase = RIVAL_AWAITS_SCL;
        return LOOK_AGAIN;
    case RIVAL_AWAITS_SCL:
        rival->phase = bus->scl ? RIVAL_ENDS_CLOCK : RIVAL_AWAITS_SCL;
        return bus->scl ? HALF_PERIOD : LOOK_AGAIN;
    case RIVAL_ENDS_CLOCK:
        return end_clock(rival, bus);
    default:
        return 0;
    }
}
