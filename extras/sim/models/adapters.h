/* What can stand between a controller and the outside. Each has a file of its own. */
#ifndef ADAPTERS_H
#define ADAPTERS_H

#include "display.h"

/* The I2C interface of the AiP31068 and the ST7032. */
i2c_device built_in_i2c_device(display *module);

i2c_device pcf8574_device(display *module);
void pcf8574_power_on(display *module);

i2c_device mcp23008_device(display *module);
void mcp23008_power_on(display *module);

/* As a program would have left it: all outputs, and the pointer standing still. */
void mcp23008_assume_set_up(display *module);

void hc595_power_on(display *module);

/* Takes its three inputs as they are now. */
void hc595_update(display *module, shift_pins pins);

/* What the expanders share. */

static inline uint8_t expander_bit(int port) {
    return (uint8_t)(port >= 0 ? 1 << port : 0);
}

static inline bool expander_is_high(const display *module, int port) {
    return module->expander & expander_bit(port);
}

/* The ports that DB4 to DB7 are on, of those lines that are set in `data`. */
uint8_t expander_data_ports(const display *module, uint8_t data);

bus_pins expander_pins(const display *module);

/* Gives the ports new levels, and tells the controller. */
void expander_set(display *module, uint8_t levels);

#endif
