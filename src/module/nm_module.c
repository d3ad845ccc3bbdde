/* A module's bus: it passes transfers on to the framing, and restores the rest of the module. */
#include "nm_module_search.h"

#include "../backlight/nm_light.h"

/* The steps of a restore. Those that are not needed are left out. */
enum {
    FIND_DISPLAY = 0,
    IDLE_DISPLAY = FIND_DISPLAY + NM_DISPLAY_PLACES,
    FIND_LIGHT,
    SET_UP_LIGHT = FIND_LIGHT + NM_LIGHT_PLACES,
    RESTORED = 0,
};

/* Takes one step, and sets module->next_step unless that is simply the one after. */
typedef nm_status stage(nm_module *module, uint8_t step);

static nm_status find_display(nm_module *module, uint8_t step) {
    nm_status status = nm_module_probe_display(module, (uint8_t)(step - FIND_DISPLAY));
    if (status == NM_OK) {
        module->next_step = IDLE_DISPLAY;
        return nm_module_adopt_display(module);
    }
    return status == NM_ERR_NOT_FOUND && module->next_step < IDLE_DISPLAY ? NM_OK : status;
}

static nm_status idle_display(nm_module *module, uint8_t step) {
    (void)step;
    module->next_step = FIND_LIGHT;
    return module->framing(&module->link.bus, NM_BUS_IDLE, NULL, 0);
}

static nm_status find_light(nm_module *module, uint8_t step) {
    nm_status status = nm_module_probe_light(module, (uint8_t)(step - FIND_LIGHT));
    return status == NM_ERR_NOT_FOUND ? NM_OK : status;
}

static nm_status set_up_light(nm_module *module, uint8_t step) {
    nm_backlight *light = &module->backlight;
    uint8_t done = (uint8_t)(step > SET_UP_LIGHT ? step - SET_UP_LIGHT : 0);
    module->next_step = RESTORED;
    if (!nm_light_is_chip(light)) {
        return NM_OK;
    }
    nm_status status = nm_light_set_up_step(light, done++);
    if (status == NM_OK && done != nm_light_set_up_steps(light)) {
        module->next_step = (uint8_t)(SET_UP_LIGHT + done);
    }
    return status;
}

/* A module that was being plugged in as we searched may have a light that we missed, so each
 * restore looks for one again. */
static stage *stage_of(const nm_module *module, uint8_t step) {
    if (module->kind == NM_MODULE_NONE) {
        return find_display;
    }
    if (step <= IDLE_DISPLAY) {
        return idle_display;
    }
    if (step < SET_UP_LIGHT && module->backlight.kind == NM_BACKLIGHT_NONE &&
        !module->light_given) {
        return find_light;
    }
    return set_up_light;
}

/* All the steps, or for a screen the next one. */
static nm_status restore(nm_bus *bus, nm_request request, const uint8_t *data, uint8_t count) {
    (void)count;
    nm_module *module = (nm_module *)bus;
    uint8_t *place = (request & NM_BUS_NO_WAIT) ? (uint8_t *)(uintptr_t)data : NULL;
    uint8_t step = place != NULL ? *place : FIND_DISPLAY;
    for (;;) {
        module->next_step = (uint8_t)(step + 1U);
        nm_status status = stage_of(module, step)(module, step);
        step = module->next_step;
        if (place != NULL) {
            *place = step;
            return step == RESTORED ? NM_OK : status; /* a dead light must not hold up the text */
        }
        if (step == RESTORED) {
            return status;
        }
        if (status != NM_OK) {
            bus->traits |= NM_BUS_LOST; /* even if it is back in time for the instructions */
            return status;
        }
        if (step == SET_UP_LIGHT + 1) {
            nm_delay_us(NM_RESTORE_STEP_US); /* the light wakes */
        }
    }
}

/* The framing while no display is chosen. NM_BUS_IDLE finds whether one is there, but does not
 * choose it: a better one may still be powering up. */
static nm_status look(nm_bus *bus, nm_request request, const uint8_t *data, uint8_t count) {
    (void)data;
    (void)count;
    nm_module *module = (nm_module *)bus;
    nm_status status = NM_ERR_NOT_FOUND;
    if (module->backlight.state == NM_LIGHT_AWAITED) {
        module->backlight.state = NM_LIGHT_LOST;
    }
    for (uint8_t place = 0; place < NM_DISPLAY_PLACES && status == NM_ERR_NOT_FOUND; ++place) {
        status = nm_module_probe_display(module, place);
    }
    if (status == NM_OK && !(request & NM_BUS_IDLE)) {
        return NM_ERR_NOT_FOUND;
    }
    return nm_i2c_bus_rest(&module->link, request, status);
}

static nm_status transfer(nm_bus *bus, nm_request request, const uint8_t *data, uint8_t count) {
    nm_bus_transfer *serve = (request & NM_BUS_RESTORE) ? restore : ((nm_module *)bus)->framing;
    return serve(bus, request, data, count);
}

void nm_module_init(nm_module *module, nm_i2c *i2c, uint8_t address) {
    memset(module, 0, sizeof *module);
    module->link.bus = (nm_bus){transfer, NM_PACE_DEFAULT, NM_BUS_MODULE};
    module->link.i2c = i2c;
    module->link.address = address;
    module->framing = look;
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
    if (module->kind == NM_MODULE_ST7032) { /* it was named, not found */
        return;
    }
    if (module->kind != NM_MODULE_NONE) {
        nm_light_reset(&module->backlight);
    }
    if (!module->light_given) {
        module->backlight.kind = NM_BACKLIGHT_NONE;
    }
    module->kind = NM_MODULE_NONE;
    module->framing = look;
}

nm_status nm_module_find(nm_module *module) {
    nm_module_forget(module);
    nm_delay_us(NM_POWER_UP_US);
    module->backlight.state = NM_LIGHT_LOST;
    return module->link.bus.transfer(&module->link.bus, NM_BUS_RESTORE, NULL, 0);
}

nm_status nm_module_set_st7032(nm_module *module, nm_supply supply) {
    if (nm_st7032_init(&module->link, module->link.i2c, supply) == NULL) {
        return NM_ERR_ARGUMENT;
    }
    module->kind = NM_MODULE_ST7032;
    module->backlight.state = NM_LIGHT_LOST;
    return NM_OK;
}

nm_status nm_module_set_pins(nm_module *module, nm_backpack_pins pins) {
    if (!nm_backpack_pins_valid(pins) || module->kind == NM_MODULE_ST7032) {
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
