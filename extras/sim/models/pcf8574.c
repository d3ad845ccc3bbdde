/* The PCF8574's ports sink hard when written low. Written high, they are only pulled up. */
#include "adapters.h"

/* The ports that the controller drives to this level. */
static uint8_t driven_ports(const display *module, bool high) {
    const parallel_port *port = &module->ports[0];
    uint8_t output = parallel_output(port);
    return port->pins.e && port->pins.rw
               ? expander_data_ports(module, high ? output : (uint8_t)~output)
               : 0;
}

static bool select_chip(i2c_device *device, uint8_t address, bool reading) {
    (void)reading;
    return address == ((display *)device->model)->address;
}

static bool write_chip(i2c_device *device, uint8_t byte) {
    display *module = device->model;
    expander_set(module, byte);
    unsigned fought_over = driven_ports(module, true) & ~(unsigned)byte;
    if (fought_over != 0 && !module->fighting) {
        report_violation(module->chips[0].log,
                         "the PCF8574 held P%d low while the controller drove it high",
                         __builtin_ctz(fought_over));
    }
    module->fighting = fought_over != 0;
    return true;
}

static uint8_t read_chip(i2c_device *device) {
    const display *module = device->model;
    uint8_t npn_base = module->wiring.light_active_low ? 0 : expander_bit(module->wiring.light);
    return (uint8_t)(module->expander & ~driven_ports(module, false) & ~npn_base);
}

i2c_device pcf8574_device(display *module) {
    return (i2c_device){"PCF8574", 100, select_chip, write_chip, read_chip, .model = module};
}

void pcf8574_power_on(display *module) {
    module->expander = 0xFF;
    module->fighting = false;
}
