/* An I2C display module: a bus and a backlight, found by probing.
 *
 *     nm_module_init(&module, nm_twi_init(&twi), NM_ANY_ADDRESS);
 *     nm_lcd_init(&lcd, nm_module_bus(&module), NM_16X2);
 *
 * Probes carry no data, and nothing is written to a device that is not chosen. RAM: 28 bytes. */
#ifndef NM_MODULE_H
#define NM_MODULE_H

#include "../backlight/nm_backlight.h"

NM_BEGIN_C

#define NM_ANY_ADDRESS 0U

typedef enum NM_PACKED {
    NM_MODULE_NONE,
    NM_MODULE_AIP31068,
    NM_MODULE_BACKPACK,
} nm_module_kind;

/* The fields are private, but for `backlight`. */
typedef struct {
    nm_i2c_bus link;
    nm_backlight backlight;
    uint8_t flags;
} nm_module;

/* Private: nm_module.flags. */
#define NM_MODULE_SEARCHES 0x01U
#define NM_MODULE_PINS_GIVEN 0x02U
#define NM_MODULE_LIGHT_GIVEN 0x04U
#define NM_MODULE_FOUND 0x08U

/* Private: the bus of a module that has not been found. */
nm_bus_transfer nm_module_absent;

/* Touches nothing. With NM_ANY_ADDRESS the search tries 0x3E, 0x27 and 0x3F, and then the rest of
 * 0x20 to 0x27 and 0x38 to 0x3F. 0x3E is taken for an AiP31068, and any other for a backpack. */
NM_INLINE void nm_module_init(nm_module *module, nm_i2c *i2c, uint8_t address) {
    memset(module, 0, sizeof *module);
    module->link.bus.transfer = nm_module_absent;
    module->link.bus.pace = NM_PACE_DEFAULT;
    module->link.bus.traits = NM_BUS_MODULE;
    module->link.i2c = i2c;
    module->link.address = address;
    module->link.pins = NM_BACKPACK_COMMON;
    module->link.light = module->link.pins.light_on;
    module->flags = address == NM_ANY_ADDRESS ? NM_MODULE_SEARCHES : 0;
}

/* Before the search: says that it is a backpack, even at 0x3E, and how it is wired. */
nm_status nm_module_set_pins(nm_module *module, nm_backpack_pins pins);

/* Before the search: names the backlight chip, or with NM_BACKLIGHT_NONE keeps the search away
 * from other devices at 0x60, 0x62, 0x30, 0x6B and 0x2D. */
nm_status nm_module_set_backlight(nm_module *module, nm_backlight_kind kind, uint8_t address);

/* Finds the display and its backlight, and turns that on, white. NM_ERR_NOT_FOUND if there is none.
 * Blocks for 50 ms while the module powers up, and about 10 ms more.
 * nm_lcd_init calls it if the module has not been found yet. */
nm_status nm_module_find(nm_module *module);

/* Private: makes the next start search again. */
NM_INLINE void nm_module_forget(nm_module *module) {
    module->flags &= (uint8_t)~NM_MODULE_FOUND;
    module->link.bus.transfer = nm_module_absent;
}

NM_INLINE nm_bus *nm_module_bus(nm_module *module) {
    return &module->link.bus;
}

/* What was found. An address is 0 where there is nothing. */
NM_INLINE nm_module_kind nm_module_kind_of(const nm_module *module) {
    if (!(module->flags & NM_MODULE_FOUND)) {
        return NM_MODULE_NONE;
    }
    return (module->link.bus.traits & NM_BUS_8BIT) ? NM_MODULE_AIP31068 : NM_MODULE_BACKPACK;
}

NM_INLINE uint8_t nm_module_address(const nm_module *module) {
    return (module->flags & NM_MODULE_FOUND) ? module->link.address : 0;
}

NM_INLINE nm_backlight_kind nm_module_backlight_kind(const nm_module *module) {
    return module->backlight.kind;
}

NM_INLINE uint8_t nm_module_backlight_address(const nm_module *module) {
    return module->backlight.kind == NM_BACKLIGHT_BACKPACK ? nm_module_address(module)
                                                           : module->backlight.address;
}

/* Private: one transfer toward finding a module that was absent, or toward restoring its backlight.
 * *step counts from 0, and comes back as 0 when there is no more to do. */
nm_status nm_module_repair_step(nm_bus *bus, uint8_t *step);

NM_END_C

#endif
