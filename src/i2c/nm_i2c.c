#include "nm_i2c.h"

NM_NOINLINE void nm_i2c_start(nm_i2c *i2c, uint8_t address) {
    NM_BASE_POINTER(i2c);
    i2c->status = i2c->start(i2c, address);
}

NM_NOINLINE void nm_i2c_write(nm_i2c *i2c, uint8_t byte) {
    NM_BASE_POINTER(i2c);
    if (i2c->status == NM_OK) {
        i2c->status = i2c->write(i2c, byte);
    }
}

NM_NOINLINE nm_status nm_i2c_stop(nm_i2c *i2c) {
    NM_BASE_POINTER(i2c);
    nm_status status = i2c->stop(i2c);
    return i2c->status != NM_OK ? i2c->status : status;
}

nm_status nm_i2c_probe(nm_i2c *i2c, uint8_t address) {
    if (address > NM_I2C_LAST_ADDRESS) {
        return NM_ERR_ARGUMENT;
    }
    nm_i2c_start(i2c, address);
    return nm_i2c_stop(i2c);
}

NM_NOINLINE nm_status nm_i2c_write_register(nm_i2c *i2c, uint8_t address, uint8_t reg,
                                            uint8_t value) {
    nm_i2c_start(i2c, address);
    nm_i2c_write(i2c, reg);
    nm_i2c_write(i2c, value);
    return nm_i2c_stop(i2c);
}
