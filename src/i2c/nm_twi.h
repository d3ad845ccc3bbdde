/* The chip's own I2C master: nm_twi, nm_twi_init and nm_twi_set_clock, which the port supplies.
 * port/avr/nm_avr_twi.h describes them. */
#ifndef NM_TWI_H
#define NM_TWI_H

#include "../port/nm_port.h"
#include "nm_i2c.h"

#endif
