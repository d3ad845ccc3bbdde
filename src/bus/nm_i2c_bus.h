/* Controllers behind I2C: the AiP31068, and a parallel one on a PCF8574 backpack.
 * Neither can be read. A run of bytes goes in one transfer, paced for any SCL speed. */
#ifndef NM_I2C_BUS_H
#define NM_I2C_BUS_H

#include "../i2c/nm_i2c.h"
#include "nm_bus.h"

NM_BEGIN_C

#define NM_AIP31068_ADDRESS 0x3EU

/* How a backpack is wired: the PCF8574 port bits of each line. R/W and unused ports stay low. */
typedef struct {
    uint8_t rs;
    uint8_t e;
    uint8_t data[4];   /* DB4 to DB7 */
    uint8_t light_on;  /* what to set while the backlight is on */
    uint8_t light_off; /* and while it is off */
} nm_backpack_pins;

/* Port numbers 0 to 7. `light` is NM_LIGHT_HIGH(port), NM_LIGHT_LOW(port) or NM_LIGHT_NONE. */
#define NM_BACKPACK_PINS(rs, e, d4, d5, d6, d7, light)                                             \
    nm_backpack_pins_(rs, e, d4, d5, d6, d7, light)
#define NM_LIGHT_HIGH(port) (1U << (port))
#define NM_LIGHT_LOW(port) (0x100U << (port))
#define NM_LIGHT_NONE 0U

/* YwRobot, DFRobot, SainSmart and most others. */
#define NM_BACKPACK_COMMON NM_BACKPACK_PINS(0, 2, 4, 5, 6, 7, NM_LIGHT_HIGH(3))
#define NM_BACKPACK_ROBOT_ARDUINO NM_BACKPACK_PINS(0, 2, 4, 5, 6, 7, NM_LIGHT_LOW(3))
#define NM_BACKPACK_MJKDZ NM_BACKPACK_PINS(6, 4, 0, 1, 2, 3, NM_LIGHT_LOW(7))
#define NM_BACKPACK_LCDXIO NM_BACKPACK_PINS(4, 6, 0, 1, 2, 3, NM_LIGHT_NONE)
#define NM_BACKPACK_JOY_IT NM_BACKPACK_PINS(4, 7, 0, 1, 2, 3, NM_LIGHT_NONE)

NM_INLINE uint8_t nm_port_bit_(uint8_t port) {
    return (uint8_t)(port < 8 ? 1U << port : 0U);
}

NM_INLINE nm_backpack_pins nm_backpack_pins_(uint8_t rs, uint8_t e, uint8_t d4, uint8_t d5,
                                             uint8_t d6, uint8_t d7, uint16_t light) {
    nm_backpack_pins pins = {
        nm_port_bit_(rs),
        nm_port_bit_(e),
        {nm_port_bit_(d4), nm_port_bit_(d5), nm_port_bit_(d6), nm_port_bit_(d7)},
        (uint8_t)light,
        (uint8_t)(light >> 8),
    };
    return pins;
}

/* Whether every line has a port of its own. */
NM_INLINE bool nm_backpack_pins_valid(nm_backpack_pins pins) {
    const uint8_t *d = pins.data;
    uint8_t light_bit = pins.light_on | pins.light_off;
    return pins.rs && pins.e && d[0] && d[1] && d[2] && d[3] &&
           (pins.rs | pins.e | d[0] | d[1] | d[2] | d[3] | light_bit) ==
               pins.rs + pins.e + d[0] + d[1] + d[2] + d[3] + light_bit;
}

/* The fields are private, but for `bus`. */
typedef struct {
    nm_bus bus;
    nm_i2c *i2c;
    uint8_t address;
    uint8_t light; /* a backpack's backlight bits, as they are now */
    nm_backpack_pins pins;
} nm_i2c_bus;

/* Both touch nothing and return the bus, or NULL for a bad address or pin map. nm_lcd_init answers
 * NULL with NM_ERR_ARGUMENT. A backpack's light starts on. */
nm_bus *nm_aip31068_init(nm_i2c_bus *bus, nm_i2c *i2c);
nm_bus *nm_backpack_init(nm_i2c_bus *bus, nm_i2c *i2c, uint8_t address, nm_backpack_pins pins);

/* The rest of this file is private. */

nm_bus_transfer nm_aip31068_transfer;
nm_bus_transfer nm_backpack_transfer;

/* How long to wait before writing the byte at whose end the controller acts. `bytes` is how many
 * will have crossed the wire since it last acted, that one included. */
uint8_t nm_i2c_bus_gap_us(const nm_i2c_bus *bus, uint8_t bytes);

/* Whether a transfer may go on to another byte for the controller. */
static inline bool nm_i2c_may_go_on(const nm_i2c *i2c) {
    return i2c->status == NM_OK && i2c->timing != NM_I2C_BUFFERED;
}

/* The end of NM_BUS_IDLE. */
static inline void nm_i2c_bus_rest(const nm_i2c_bus *bus, nm_request request) {
    if (request & NM_BUS_PARK) {
        nm_i2c_park(bus->i2c);
    }
}

NM_END_C

#endif
