/* A bit-banged master on any two pins, for chips with no TWI such as the ATtiny85. It runs below
 * 100 kHz and needs pull-up resistors. It is also the model for a transport of your own.
 * A stuck line ends a call within 15 ms. */
#ifndef NM_SOFT_I2C_H
#define NM_SOFT_I2C_H

#include "../port/nm_port.h"
#include "nm_i2c.h"

NM_BEGIN_C

/* The fields are private, but for `i2c`. */
typedef struct {
    nm_i2c i2c;
    nm_pin sda;
    nm_pin scl;
} nm_soft_i2c;

/* Touches no pin. Returns the transport. */
nm_i2c *nm_soft_i2c_init(nm_soft_i2c *soft, nm_pin sda, nm_pin scl);

NM_END_C

#endif
