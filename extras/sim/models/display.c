#include "display.h"

#include "adapters.h"

#define RESET_TIME (40 * MS)          /* LT-1602E-806, ST7032 */
#define AIP31068_RESET_TIME (50 * MS) /* LCD1602 RGB module */

int display_controllers(const display *module) {
    return module->glass.rows == 4 && module->glass.cols > 20 ? 2 : 1;
}

bool display_is_on_i2c(const display *module) {
    return module->kind != DISPLAY_PARALLEL && module->kind != DISPLAY_74HC595;
}

bool display_has_expander(const display *module) {
    return module->kind == DISPLAY_BACKPACK || module->kind == DISPLAY_MCP23008 ||
           module->kind == DISPLAY_74HC595;
}

const char *display_why_blank(const display *module) {
    const controller *chip = &module->chips[0];
    return chip->is_st7032 && module->powered
               ? st7032_why_blank(&chip->extension, module->supply_mv, chip->log->now)
               : NULL;
}

bool display_is_legible(const display *module) {
    return module->powered && display_why_blank(module) == NULL;
}

bool display_is_lit(const display *module) {
    return module->wiring.light < 0 ||
           expander_is_high(module, module->wiring.light) != module->wiring.light_active_low;
}

void display_init(display *module, report *log, const bus_limits *limits, int oscillator_khz) {
    bool has_halves = module->kind == DISPLAY_PARALLEL || display_has_expander(module);
    for (int i = 0; i < 2; ++i) {
        module->chips[i] = (controller){.log = log,
                                        .oscillator_khz = oscillator_khz,
                                        .has_halves = has_halves,
                                        .is_st7032 = module->kind == DISPLAY_ST7032};
        module->ports[i] = (parallel_port){.chip = &module->chips[i], .limits = limits};
    }
    module->device = !has_halves                        ? built_in_i2c_device(module)
                     : module->kind == DISPLAY_MCP23008 ? mcp23008_device(module)
                                                        : pcf8574_device(module);
}

void display_power_on(display *module, sim_time at, const bus_pins pins[2]) {
    module->powered = true;
    module->device.absent = false;
    if (module->kind == DISPLAY_MCP23008) {
        mcp23008_power_on(module);
    } else if (module->kind == DISPLAY_74HC595) {
        hc595_power_on(module);
    } else {
        pcf8574_power_on(module);
    }
    for (int i = 0; i < 2; ++i) {
        controller_power_on(&module->chips[i], at,
                            module->kind == DISPLAY_AIP31068 ? AIP31068_RESET_TIME : RESET_TIME);
        parallel_power_on(&module->ports[i],
                          display_has_expander(module) ? expander_pins(module) : pins[i]);
    }
}
