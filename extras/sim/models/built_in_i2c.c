#include "adapters.h"

static bool select_chip(i2c_device *device, uint8_t address, bool reading) {
    display *module = device->model;
    if (address == module->address && reading) {
        report_violation(module->chips[0].log, "the %s was read; it can only be written",
                         device->name);
    }
    module->control_next = true;
    return address == module->address && !reading;
}

/* It acknowledges a byte that it is too busy to take. */
static bool write_chip(i2c_device *device, uint8_t byte) {
    display *module = device->model;
    if (module->control_next) {
        module->control = byte;
        module->control_next = false;
        return true;
    }
    if (controller_accepts(&module->chips[0])) {
        controller_write(&module->chips[0], module->control & 0x40, byte);
    }
    module->control_next = module->control & 0x80;
    return true;
}

i2c_device built_in_i2c_device(display *module) {
    return (i2c_device){module->kind == DISPLAY_ST7032 ? "ST7032" : "AiP31068", 400, select_chip,
                        write_chip, .model = module};
}
