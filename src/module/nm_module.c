#include "nm_module.h"

#include "../backlight/nm_backlight_drivers.h"
#include "../base/nm_delay.h"

#define POWER_UP_US 50000U

/* The usual addresses come first. */
static const uint8_t display_addresses[] NM_FLASH = {
    NM_AIP31068_ADDRESS,
    0x27,
    0x3F,
    0x20,
    0x21,
    0x22,
    0x23,
    0x24,
    0x25,
    0x26,
    0x38,
    0x39,
    0x3A,
    0x3B,
    0x3C,
    0x3D,
};

/* In the order of nm_backlight_kind, after the PCA9633's second address. */
static const uint8_t light_addresses[] NM_FLASH = {0x60, 0x62, 0x30, 0x2D, 0x6B};

/* A search and a repair are sequences of steps, each at most one transfer. */
#define FIRST_LIGHT_PROBE ((uint8_t)sizeof display_addresses)
#define SEARCH_END ((uint8_t)(FIRST_LIGHT_PROBE + sizeof light_addresses))

/* Only starting or parking a display idles its bus, so other calls fail at once. */
nm_status nm_module_absent(nm_bus *bus, nm_request request, const uint8_t *data, uint8_t count) {
    (void)data;
    (void)count;
    nm_status status =
        (request & NM_BUS_IDLE) ? nm_module_find((nm_module *)bus) : NM_ERR_NOT_FOUND;
    return status != NM_OK ? status : bus->transfer(bus, NM_BUS_IDLE, NULL, 0);
}

/* Takes the device at link.address, and returns the next step. */
static uint8_t adopt_display(nm_module *module) {
    nm_i2c_bus *link = &module->link;
    module->flags |= NM_MODULE_FOUND;
    if (link->address == NM_AIP31068_ADDRESS && !(module->flags & NM_MODULE_PINS_GIVEN)) {
        link->bus.transfer = nm_aip31068_transfer;
        link->bus.traits = NM_BUS_MODULE | NM_BUS_8BIT;
        return (module->flags & NM_MODULE_LIGHT_GIVEN) ? SEARCH_END : FIRST_LIGHT_PROBE;
    }
    link->bus.transfer = nm_backpack_transfer;
    link->bus.traits = NM_BUS_MODULE;
    if (!(module->flags & NM_MODULE_LIGHT_GIVEN)) {
        module->backlight.kind = NM_BACKLIGHT_BACKPACK;
        module->backlight.via.backpack = link;
    }
    return SEARCH_END;
}

/* One probe. *step becomes SEARCH_END when the search is over. */
static nm_status search_step(nm_module *module, uint8_t *step) {
    NM_BASE_POINTER(module);
    uint8_t index = (*step)++;
    bool for_light = index >= FIRST_LIGHT_PROBE;
    bool searches = (module->flags & NM_MODULE_SEARCHES) != 0;
    uint8_t address = module->link.address;
    if (for_light) {
        index = (uint8_t)(index - FIRST_LIGHT_PROBE);
        address = NM_FLASH_BYTE(&light_addresses[index]);
    } else if (searches) {
        address = NM_FLASH_BYTE(&display_addresses[index]);
    }
    nm_status status = nm_i2c_probe(module->link.i2c, address);
    if (status == NM_ERR_NOT_FOUND && (for_light || (searches && *step != FIRST_LIGHT_PROBE))) {
        return NM_OK;
    }
    if (status == NM_OK && for_light) {
        module->backlight.kind =
            (nm_backlight_kind)(NM_BACKLIGHT_PCA9633 + (index ? index - 1 : 0));
        module->backlight.via.i2c = module->link.i2c;
        module->backlight.address = address;
        *step = SEARCH_END;
    } else if (status == NM_OK) {
        module->link.address = address;
        *step = adopt_display(module);
    }
    return status;
}

NM_NOINLINE nm_status nm_module_find(nm_module *module) {
    NM_BASE_POINTER(module);
    nm_backlight *light = &module->backlight;
    nm_status status = NM_OK;
    nm_module_forget(module);
    module->link.light = module->link.pins.light_on;
    memset(&light->shade, 0, sizeof *light - offsetof(nm_backlight, shade));
    nm_delay_us(POWER_UP_US);
    for (uint8_t step = 0; status == NM_OK && step != SEARCH_END;) {
        status = search_step(module, &step);
    }
    return status == NM_OK && nm_backlight_is_chip(light) ? nm_backlight_start_chip(light) : status;
}

nm_status nm_module_repair_step(nm_bus *bus, uint8_t *step) {
    nm_module *module = (nm_module *)bus;
    if (*step == 0 && (module->flags & NM_MODULE_FOUND)) {
        /* A module that was being plugged in as we searched may have a light that we missed. */
        bool look_again =
            module->backlight.kind == NM_BACKLIGHT_NONE && !(module->flags & NM_MODULE_LIGHT_GIVEN);
        *step = look_again ? FIRST_LIGHT_PROBE : SEARCH_END;
    }
    if (*step < SEARCH_END) {
        return search_step(module, step);
    }
    nm_status status = NM_OK;
    bool done = true;
    if (nm_backlight_is_chip(&module->backlight)) {
        status =
            nm_backlight_restore_step(&module->backlight, (uint8_t)(*step - SEARCH_END), &done);
    } else if (module->backlight.kind == NM_BACKLIGHT_BACKPACK) {
        /* The light may have been switched while there was no backpack to tell. */
        bool lit = nm_color_strongest(nm_backlight_output(&module->backlight)) != 0;
        module->link.light = lit ? module->link.pins.light_on : module->link.pins.light_off;
    }
    /* A dead light must not keep the text from being repaired. */
    *step = done || status != NM_OK ? 0 : (uint8_t)(*step + 1);
    return NM_OK;
}

nm_status nm_module_set_pins(nm_module *module, nm_backpack_pins pins) {
    if (!nm_backpack_pins_valid(pins)) {
        return NM_ERR_ARGUMENT;
    }
    module->link.pins = pins;
    module->flags |= NM_MODULE_PINS_GIVEN;
    return NM_OK;
}

nm_status nm_module_set_backlight(nm_module *module, nm_backlight_kind kind, uint8_t address) {
    bool chip = kind >= NM_BACKLIGHT_PCA9633 && kind <= NM_BACKLIGHT_SN3193_42MA;
    if ((!chip && kind != NM_BACKLIGHT_NONE) || address > NM_I2C_LAST_ADDRESS) {
        return NM_ERR_ARGUMENT;
    }
    module->backlight =
        (nm_backlight){.kind = kind, .via.i2c = module->link.i2c, .address = chip ? address : 0};
    module->flags |= NM_MODULE_LIGHT_GIVEN;
    return NM_OK;
}
