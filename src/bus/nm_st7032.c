/* The ST7032, as on the AQM0802 and AQM1602. It has the AiP31068's address and framing, but shows
 * nothing until its contrast voltage is set up through a second table of instructions. */
#include "nm_i2c_bus.h"

#include "../port/nm_port.h"

#define FUNCTION_SET 0x20U
#define FUNCTION_SET_MASK 0xE0U
#define TWO_LINES 0x38U
#define SECOND_TABLE 0x01U

/* In the second table. */
#define FIFTH_BIAS_183_HZ 0x14U
#define POWER 0x50U /* with the contrast's upper two bits */
#define BOOSTER 0x04U
#define FOLLOWER_TIMES_2 0x6CU
#define CONTRAST 0x70U /* with its lower four */

#define SETTINGS 4U
#define FOLLOWER_SETTLES_MS 200U

/* The glass gets twice the supply times (contrast + 36) / 100. Both of these make about 4.5 V. */
#define CONTRAST_AT_3V3 32U
#define CONTRAST_AT_5V 10U

/* The second table hides "set CGRAM address", so it is left again before anyone else can write. */
static nm_status send_setting(nm_i2c_bus *link, uint8_t step) {
    uint8_t contrast = link->st7032.contrast;
    uint8_t booster = link->st7032.supply == NM_SUPPLY_3V3 ? BOOSTER : 0;
    const uint8_t settings[SETTINGS] = {(uint8_t)(CONTRAST | (contrast & 0x0FU)),
                                        (uint8_t)(POWER | booster | contrast >> 4),
                                        FIFTH_BIAS_183_HZ, FOLLOWER_TIMES_2};
    uint8_t function = link->st7032.function_set != 0 ? link->st7032.function_set : TWO_LINES;
    const uint8_t instructions[] = {function | SECOND_TABLE, settings[step], function};
    nm_status status = NM_OK;
    for (uint8_t i = 0; i < sizeof instructions && status == NM_OK; ++i) {
        status = nm_aip31068_transfer(&link->bus, instructions[i], NULL, 0);
    }
    return status;
}

static nm_status set_up(nm_i2c_bus *link) {
    nm_status status = NM_OK;
    for (uint8_t step = 0; step < SETTINGS && status == NM_OK; ++step) {
        status = send_setting(link, step);
    }
    if (status != NM_OK) {
        link->bus.traits |= NM_BUS_LOST;
    }
    for (uint8_t ms = 0; ms < FOLLOWER_SETTLES_MS && status == NM_OK; ++ms) {
        nm_delay_us(1000);
    }
    return status;
}

static nm_status set_up_step(nm_i2c_bus *link, uint8_t *place) {
    uint8_t step = *place;
    *place = (uint8_t)((step + 1U) % SETTINGS);
    return send_setting(link, step);
}

static nm_status transfer(nm_bus *bus, nm_request request, const uint8_t *data, uint8_t count) {
    nm_i2c_bus *link = (nm_i2c_bus *)bus;
    if (request & NM_BUS_RESTORE) {
        return (request & NM_BUS_NO_WAIT) ? set_up_step(link, (uint8_t *)(uintptr_t)data)
                                          : set_up(link);
    }
    if ((request & FUNCTION_SET_MASK) == FUNCTION_SET) {
        link->st7032.function_set = (uint8_t)request;
    }
    return nm_aip31068_transfer(bus, request, data, count);
}

nm_bus *nm_st7032_init(nm_i2c_bus *bus, nm_i2c *i2c, nm_supply supply) {
    if (supply > NM_SUPPLY_5V) {
        return NULL;
    }
    nm_aip31068_init(bus, i2c);
    bus->bus.transfer = transfer;
    bus->bus.traits |= NM_BUS_MODULE;
    bus->st7032.supply = supply;
    bus->st7032.contrast = supply == NM_SUPPLY_3V3 ? CONTRAST_AT_3V3 : CONTRAST_AT_5V;
    bus->st7032.function_set = 0;
    return &bus->bus;
}

nm_status nm_st7032_set_contrast(nm_bus *bus, uint8_t contrast) {
    nm_i2c_bus *link = (nm_i2c_bus *)bus;
    if (bus == NULL || contrast > NM_HIGHEST_CONTRAST) {
        return NM_ERR_ARGUMENT;
    }
    if (bus->transfer != transfer) {
        return NM_ERR_UNSUPPORTED;
    }
    link->st7032.contrast = contrast;
    if (nm_bus_is_lost(bus)) { /* it may be resetting, and the next start sends the contrast */
        return transfer(bus, NM_BUS_IDLE, NULL, 0);
    }
    if (link->st7032.function_set == 0) {
        return NM_OK;
    }
    nm_delay_us(nm_bus_home_us(bus)); /* a screen may just have sent one */
    nm_status status = send_setting(link, 0);
    status = status != NM_OK ? status : send_setting(link, 1);
    if (status != NM_OK) {
        bus->traits |= NM_BUS_LOST;
    }
    return status;
}
