#include "nm_soft_i2c.h"

#define HALF_BIT_US 5U

#define LONGEST_LOOK_US 1024U

static void put(nm_pin pin, bool high) {
    nm_pin_set(pin, high ? NM_PIN_FLOATING : NM_PIN_LOW);
}

/* Waits up to 2 ms. Each pause is twice the last, so the time is in the delays and not the loop. */
static bool rises(nm_pin pin) {
    for (uint16_t pause_us = 1; !nm_pin_is_high(pin); pause_us = (uint16_t)(pause_us * 2U)) {
        if (pause_us > LONGEST_LOOK_US) {
            return false;
        }
        nm_delay_us(pause_us);
    }
    return true;
}

/* One clock, which leaves SCL high. `*bit` goes out, and comes back as what SDA was. */
static nm_status clock_bit(const nm_soft_i2c *soft, bool *bit) {
    put(soft->scl, false);
    put(soft->sda, *bit);
    nm_delay_us(HALF_BIT_US);
    put(soft->scl, true);
    if (!rises(soft->scl)) {
        return NM_ERR_SCL_LOW;
    }
    nm_delay_us(HALF_BIT_US);
    *bit = nm_pin_is_high(soft->sda);
    return NM_OK;
}

static nm_status write_byte(nm_i2c *i2c, uint8_t byte) {
    const nm_soft_i2c *soft = (nm_soft_i2c *)i2c;
    for (uint8_t mask = 0x80; mask != 0; mask >>= 1) {
        bool bit = (byte & mask) != 0;
        nm_status status = clock_bit(soft, &bit);
        if (status != NM_OK) {
            return status;
        }
        if ((byte & mask) && !bit) {
            return rises(soft->sda) ? NM_ERR_ARBITRATION : NM_ERR_SDA_LOW;
        }
    }
    bool refused = true;
    nm_status status = clock_bit(soft, &refused);
    return status == NM_OK && refused ? NM_ERR_NACK : status;
}

static nm_status address_device(nm_i2c *i2c, uint8_t address_byte) {
    const nm_soft_i2c *soft = (nm_soft_i2c *)i2c;
    put(soft->sda, true);
    put(soft->scl, true);
    nm_status status = rises(soft->scl) ? NM_OK : NM_ERR_SCL_LOW;
    /* A slave that was cut off in the middle of a byte holds SDA until it is clocked on. */
    bool idle = rises(soft->sda);
    for (uint8_t clocks = 9; clocks != 0 && !idle && status == NM_OK; --clocks) {
        idle = true;
        status = clock_bit(soft, &idle);
    }
    if (status != NM_OK || !idle) {
        return status != NM_OK ? status : NM_ERR_SDA_LOW;
    }
    nm_delay_us(HALF_BIT_US);
    put(soft->sda, false);
    nm_delay_us(HALF_BIT_US);
    status = write_byte(i2c, address_byte);
    return status == NM_ERR_NACK ? NM_ERR_NOT_FOUND : status;
}

static nm_status start(nm_i2c *i2c, uint8_t address) {
    return address_device(i2c, (uint8_t)(address << 1));
}

static nm_status stop(nm_i2c *i2c) {
    const nm_soft_i2c *soft = (nm_soft_i2c *)i2c;
    bool have_bus =
        i2c->status == NM_OK || i2c->status == NM_ERR_NOT_FOUND || i2c->status == NM_ERR_NACK;
    bool bit = false;
    nm_status status = have_bus ? clock_bit(soft, &bit) : NM_OK;
    put(soft->sda, true);
    return status;
}

static nm_status read_byte(nm_i2c *i2c, uint8_t address, uint8_t *byte) {
    uint16_t bits = 0;
    i2c->status = address_device(i2c, (uint8_t)(address << 1 | 1));
    for (uint8_t clocks = 9; clocks != 0 && i2c->status == NM_OK; --clocks) {
        bool bit = true;
        i2c->status = clock_bit((nm_soft_i2c *)i2c, &bit);
        bits = (uint16_t)(bits << 1 | bit);
    }
    if (i2c->status == NM_OK) {
        *byte = (uint8_t)(bits >> 1); /* the ninth was our NACK */
    }
    return nm_i2c_stop(i2c);
}

nm_i2c *nm_soft_i2c_init(nm_soft_i2c *soft, nm_pin sda, nm_pin scl) {
    *soft = (nm_soft_i2c){
        .i2c = {start, write_byte, stop, read_byte, NM_I2C_BLOCKING, 18U * HALF_BIT_US, NM_OK},
        .sda = sda,
        .scl = scl,
    };
    return &soft->i2c;
}
