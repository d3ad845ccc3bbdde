#include "nm_backlight_drivers.h"

NM_IF_LINKED nm_status nm_backlight_show_on_pin(const nm_backlight *light, bool lit);
NM_IF_LINKED nm_status nm_backlight_show_on_chip(const nm_backlight *light);
NM_IF_LINKED nm_status nm_i2c_write_register(nm_i2c *i2c, uint8_t address, uint8_t reg,
                                             uint8_t value);

static nm_color invert(nm_color color) {
    return nm_rgb((uint8_t)~color.red, (uint8_t)~color.green, (uint8_t)~color.blue);
}

nm_color nm_backlight_output(const nm_backlight *light) {
    uint8_t brightness = light->off ? 0 : (uint8_t)~light->dimming;
    nm_color color = invert(light->shade);
    return nm_rgb(nm_dim(color.red, brightness), nm_dim(color.green, brightness),
                  nm_dim(color.blue, brightness));
}

static nm_status show(const nm_backlight *light) {
    bool lit = nm_color_strongest(nm_backlight_output(light)) != 0;
    if (light->kind == NM_BACKLIGHT_PIN) {
        return nm_backlight_show_on_pin(light, lit);
    }
    if (nm_backlight_is_chip(light)) {
        return nm_backlight_show_on_chip(light);
    }
    if (light->kind == NM_BACKLIGHT_NONE) {
        return NM_ERR_UNSUPPORTED;
    }
    nm_i2c_bus *bus = light->via.backpack;
    if (bus->pins.light_on == bus->pins.light_off) {
        return NM_ERR_UNSUPPORTED;
    }
    bus->light = lit ? bus->pins.light_on : bus->pins.light_off;
    return nm_i2c_write_register(bus->i2c, bus->address, bus->light, bus->light);
}

static bool can_dim(const nm_backlight *light, uint8_t level) {
    return nm_backlight_is_chip(light) || level == 0 || level == UINT8_MAX;
}

nm_status nm_backlight_init_backpack(nm_backlight *light, nm_i2c_bus *backpack) {
    *light = (nm_backlight){.kind = NM_BACKLIGHT_BACKPACK, .via.backpack = backpack};
    return show(light);
}

nm_status nm_backlight_set_color(nm_backlight *light, nm_color color) {
    light->shade = invert(color);
    nm_status status = show(light);
    bool has_colors = nm_backlight_is_chip(light) && light->kind < NM_BACKLIGHT_SN3193;
    bool grey = color.red == color.green && color.red == color.blue;
    bool exact = has_colors || (grey && can_dim(light, color.red));
    return status == NM_OK && !exact ? NM_ERR_UNSUPPORTED : status;
}

nm_status nm_backlight_set_brightness(nm_backlight *light, uint8_t brightness) {
    light->dimming = (uint8_t)~brightness;
    nm_status status = show(light);
    return status == NM_OK && !can_dim(light, brightness) ? NM_ERR_UNSUPPORTED : status;
}

nm_status nm_backlight_set_on(nm_backlight *light, bool on) {
    light->off = !on;
    return show(light);
}
