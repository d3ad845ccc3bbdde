/* A module's bus: it passes transfers on to the framing, and restores the rest of the module. */
#include "nm_module_search.h"

#include "../backlight/nm_light.h"

/* The steps of a restore. Each is at most one transfer, and those that are not needed are left out.
 */
enum {
    FIND_DISPLAY = 0,
    IDLE_DISPLAY = FIND_DISPLAY + NM_DISPLAY_PLACES,
    FIND_LIGHT,
    SET_UP_LIGHT = FIND_LIGHT + NM_LIGHT_PLACES,
    RESTORED = 0,
};

static nm_status find_display(nm_module *module, uint8_t *step) {
    nm_status status = nm_module_probe_display(module, (uint8_t)(*step - FIND_DISPLAY));
    if (status == NM_OK) {
        nm_module_adopt_display(module);
        *step = IDLE_DISPLAY;
    } else if (++*step != IDLE_DISPLAY && status == NM_ERR_NOT_FOUND) {
        return NM_OK;
    }
    return status;
}

/* A module that was being plugged in as we searched may have a light that we missed. */
static bool light_is_missing(const nm_module *module) {
    return module->backlight.kind == NM_BACKLIGHT_NONE && !module->light_given;
}

static nm_status restore_step(nm_module *module, uint8_t *step) {
    nm_backlight *light = &module->backlight;
    nm_status status = NM_OK;
    if (module->kind == NM_MODULE_NONE) {
        return find_display(module, step);
    }
    if (*step <= IDLE_DISPLAY) {
        *step = FIND_LIGHT;
        return module->framing(&module->link.bus, NM_BUS_IDLE, NULL, 0);
    }
    if (*step < SET_UP_LIGHT && light_is_missing(module)) {
        status = nm_module_probe_light(module, (uint8_t)(*step - FIND_LIGHT));
        ++*step;
        return status == NM_ERR_NOT_FOUND ? NM_OK : status;
    }
    uint8_t done = (uint8_t)(*step > SET_UP_LIGHT ? *step - SET_UP_LIGHT : 0);
    bool more = nm_light_is_chip(light) && nm_light_set_up_step(light, done, &status);
    *step = (uint8_t)(more ? SET_UP_LIGHT + done + 1 : RESTORED);
    return status;
}

static nm_status restore(nm_module *module) {
    nm_status status;
    uint8_t step = FIND_DISPLAY;
    do {
        status = restore_step(module, &step);
        nm_delay_us(step == SET_UP_LIGHT + 1 ? NM_RESTORE_STEP_US : 0); /* the light wakes */
    } while (status == NM_OK && step != RESTORED);
    return status;
}

/* Whether a display is there. It is not chosen yet: a better one may still be powering up. */
static nm_status look(nm_module *module) {
    nm_status status = NM_ERR_NOT_FOUND;
    for (uint8_t place = 0; place < NM_DISPLAY_PLACES && status == NM_ERR_NOT_FOUND; ++place) {
        status = nm_module_probe_display(module, place);
    }
    return status;
}

static nm_status serve_unusual(nm_module *module, nm_request request, uint8_t *step) {
    if (module->backlight.state == NM_LIGHT_AWAITED) {
        module->backlight.state = NM_LIGHT_LOST;
    }
    if (!(request & NM_BUS_RESTORE)) {
        nm_status status = (request & NM_BUS_IDLE) ? look(module) : NM_ERR_NOT_FOUND;
        nm_i2c_bus_rest(&module->link, request);
        return status;
    }
    if (!(request & NM_BUS_NO_WAIT)) {
        return restore(module);
    }
    nm_status status = restore_step(module, step);
    /* A dead light must not keep the text from being repaired. */
    return *step == RESTORED ? NM_OK : status;
}

static nm_status transfer(nm_bus *bus, nm_request request, const uint8_t *data, uint8_t count) {
    nm_module *module = (nm_module *)bus;
    if (module->kind == NM_MODULE_NONE || (request & NM_BUS_RESTORE)) {
        return serve_unusual(module, request, (uint8_t *)(uintptr_t)data);
    }
    return module->framing(bus, request, data, count);
}

void nm_module_init(nm_module *module, nm_i2c *i2c, uint8_t address) {
    memset(module, 0, sizeof *module);
    module->link.bus = (nm_bus){transfer, NM_PACE_DEFAULT, NM_BUS_MODULE};
    module->link.i2c = i2c;
    module->link.address = address;
    module->link.pins = NM_BACKPACK_COMMON;
    module->address_given = address != NM_ANY_ADDRESS;
    module->backlight.state = NM_LIGHT_AWAITED;
    module->backlight.display = &module->link.bus;
    nm_light_reset(&module->backlight);
}

void nm_module_relink(nm_module *module, nm_i2c *i2c) {
    module->link.i2c = i2c;
    module->backlight.display = &module->link.bus;
    module->backlight.via.chip.i2c = i2c;
}

void nm_module_forget(nm_module *module) {
    if (module->kind != NM_MODULE_NONE) {
        nm_light_reset(&module->backlight);
    }
    if (!module->light_given) {
        module->backlight.kind = NM_BACKLIGHT_NONE;
    }
    module->kind = NM_MODULE_NONE;
}

nm_status nm_module_find(nm_module *module) {
    nm_module_forget(module);
    nm_delay_us(NM_POWER_UP_US);
    return serve_unusual(module, NM_BUS_RESTORE, NULL);
}

nm_status nm_module_skip(nm_module *module, const nm_module *other) {
    for (const nm_module *next = other; next != NULL; next = next->skipped) {
        if (next == module) {
            return NM_ERR_ARGUMENT;
        }
    }
    module->skipped = other;
    return NM_OK;
}

nm_status nm_module_set_pins(nm_module *module, nm_backpack_pins pins) {
    if (!nm_backpack_pins_valid(pins)) {
        return NM_ERR_ARGUMENT;
    }
    module->link.pins = pins;
    module->pins_given = true;
    return NM_OK;
}

nm_status nm_module_set_backlight(nm_module *module, nm_backlight_kind kind, uint8_t address) {
    const nm_light_chip *type = nm_light_chip_of(kind);
    if ((type == NULL && kind != NM_BACKLIGHT_NONE) || address > NM_I2C_LAST_ADDRESS) {
        return NM_ERR_ARGUMENT;
    }
    module->backlight.kind = NM_BACKLIGHT_NONE;
    if (type != NULL) {
        nm_light_choose_chip(&module->backlight, module->link.i2c, type, address);
    }
    module->light_given = true;
    return NM_OK;
}
