#include "display.h"

#define PARALLEL_RESET_TIME (40 * MS) /* LT-1602E-806 */
#define AIP31068_RESET_TIME (50 * MS) /* LCD1602 RGB module */

int display_controllers(const display *module) {
    return module->glass.rows == 4 && module->glass.cols > 20 ? 2 : 1;
}

static bool aip31068_select(i2c_device *device, uint8_t address, bool reading) {
    display *module = device->model;
    if (address == module->address && reading) {
        report_violation(module->chips[0].log, "the AiP31068 was read; it can only be written");
    }
    module->control_next = true;
    return address == module->address && !reading;
}

/* It acknowledges a byte that it is too busy to take. */
static bool aip31068_write(i2c_device *device, uint8_t byte) {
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

static bool port_is_high(const display *module, int port) {
    return port >= 0 && (module->expander >> port & 1);
}

/* DB0 to DB3 are left to the controller's pull-ups. */
static bus_pins backpack_pins(const display *module) {
    const backpack_wiring *wiring = &module->wiring;
    bus_pins pins = {port_is_high(module, wiring->rs), port_is_high(module, wiring->rw),
                     port_is_high(module, wiring->e), 0x0F};
    for (int line = 0; line < 4; ++line) {
        pins.data |= (uint8_t)(port_is_high(module, wiring->data[line]) << (4 + line));
    }
    return pins;
}

static bool backpack_select(i2c_device *device, uint8_t address, bool reading) {
    (void)reading;
    return address == ((display *)device->model)->address;
}

static bool backpack_write(i2c_device *device, uint8_t byte) {
    display *module = device->model;
    module->expander = byte;
    parallel_update(&module->ports[0], backpack_pins(module));
    return true;
}

/* A port that is written high is only weakly so, and reads what the controller drives. */
static uint8_t backpack_read(i2c_device *device) {
    const display *module = device->model;
    const backpack_wiring *wiring = &module->wiring;
    uint8_t levels = module->expander;
    for (int line = 0; line < 4 && parallel_is_driving(&module->ports[0]); ++line) {
        if (!(parallel_output(&module->ports[0]) >> (4 + line) & 1)) {
            levels &= (uint8_t) ~(1 << wiring->data[line]);
        }
    }
    if (wiring->light >= 0 && !wiring->light_active_low) { /* an NPN base holds its port down */
        levels &= (uint8_t) ~(1 << wiring->light);
    }
    return levels;
}

bool display_is_lit(const display *module) {
    return module->wiring.light < 0 ||
           port_is_high(module, module->wiring.light) != module->wiring.light_active_low;
}

void display_init(display *module, report *log, const bus_limits *limits, int oscillator_khz) {
    for (int i = 0; i < 2; ++i) {
        module->chips[i] = (controller){.log = log, .oscillator_khz = oscillator_khz};
        module->ports[i] = (parallel_port){.chip = &module->chips[i], .limits = limits};
    }
    if (module->kind == DISPLAY_AIP31068) {
        module->device =
            (i2c_device){"AiP31068", 400, aip31068_select, aip31068_write, .model = module};
    } else {
        module->device = (i2c_device){"PCF8574",      100,           backpack_select,
                                      backpack_write, backpack_read, .model = module};
    }
}

void display_power_on(display *module, sim_time at, const bus_pins pins[2]) {
    module->powered = true;
    module->device.absent = false;
    module->expander = 0xFF;
    for (int i = 0; i < 2; ++i) {
        controller_power_on(&module->chips[i], at,
                            module->kind == DISPLAY_AIP31068 ? AIP31068_RESET_TIME
                                                             : PARALLEL_RESET_TIME);
        parallel_power_on(&module->ports[i],
                          module->kind == DISPLAY_BACKPACK ? backpack_pins(module) : pins[i]);
    }
}
