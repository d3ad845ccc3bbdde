#include "nm_module_search.h"

#include "../backlight/nm_light.h"

/* The usual addresses come first. */
static const uint8_t display_places[NM_DISPLAY_PLACES] NM_FLASH = {
    0x3E, 0x27, 0x3F, 0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x38, 0x39, 0x3A, 0x3B, 0x3C, 0x3D,
};

typedef struct {
    uint8_t address;
    const nm_light_chip *type;
} light_place;

static const light_place light_places[NM_LIGHT_PLACES] NM_FLASH = {
    {0x60, &nm_light_pca9633},    {0x62, &nm_light_pca9633}, {0x30, &nm_light_sgm31323},
    {0x2D, &nm_light_dfrobot_2d}, {0x6B, &nm_light_sn3193},
};

/* While a module to be passed over is still searching, any address may turn out to be its. */
static bool is_skipped(const nm_module *module, uint8_t address) {
    for (const nm_module *other = module->skipped; other != NULL; other = other->skipped) {
        if (other->link.address == address ||
            (other->kind == NM_MODULE_NONE && !other->address_given)) {
            return true;
        }
    }
    return false;
}

nm_status nm_module_probe_display(nm_module *module, uint8_t place) {
    if (!module->address_given) {
        module->link.address = NM_FLASH_BYTE(&display_places[place]);
    }
    if ((module->address_given && place != 0) || is_skipped(module, module->link.address)) {
        return NM_ERR_NOT_FOUND;
    }
    return nm_i2c_probe(module->link.i2c, module->link.address);
}

void nm_module_adopt_display(nm_module *module) {
    nm_i2c_bus *link = &module->link;
    if (link->address == NM_AIP31068_ADDRESS && !module->pins_given) {
        module->kind = NM_MODULE_AIP31068;
        module->framing = nm_aip31068_transfer;
        link->bus.traits |= NM_BUS_8BIT;
        return;
    }
    module->kind = NM_MODULE_BACKPACK;
    module->framing = nm_backpack_transfer;
    link->bus.traits &= (uint8_t)~NM_BUS_8BIT;
    link->light = link->pins.light_on;
    if (!module->light_given) {
        module->backlight.kind = NM_BACKLIGHT_BACKPACK;
        nm_light_switch_backpack(&module->backlight);
    }
}

nm_status nm_module_probe_light(nm_module *module, uint8_t place) {
    light_place tried;
    NM_FLASH_COPY(&tried, &light_places[place], sizeof tried);
    nm_status status = nm_i2c_probe(module->link.i2c, tried.address);
    if (status == NM_OK) {
        nm_light_choose_chip(&module->backlight, module->link.i2c, tried.type, tried.address);
    }
    return status;
}
