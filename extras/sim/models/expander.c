#include "adapters.h"

uint8_t expander_data_ports(const display *module, uint8_t data) {
    uint8_t ports = 0;
    for (int line = 0; line < 4; ++line) {
        if (data >> (4 + line) & 1) {
            ports |= expander_bit(module->wiring.data[line]);
        }
    }
    return ports;
}

/* DB0 to DB3 are left to the controller's pull-ups. */
bus_pins expander_pins(const display *module) {
    const backpack_wiring *wiring = &module->wiring;
    bus_pins pins = {expander_is_high(module, wiring->rs), expander_is_high(module, wiring->rw),
                     expander_is_high(module, wiring->e), 0x0F};
    for (int line = 0; line < 4; ++line) {
        pins.data |= (uint8_t)(expander_is_high(module, wiring->data[line]) << (4 + line));
    }
    return pins;
}

void expander_set(display *module, uint8_t levels) {
    module->expander = levels;
    parallel_update(&module->ports[0], expander_pins(module));
}
