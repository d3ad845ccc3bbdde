/* The backlights of the libraries that the drop-in headers replace. */
#include "nm_classic.h"

#define SGM31323_ADDRESS 0x30U
#define DFROBOT_2D_ADDRESS 0x2DU
#define SN3193_ADDRESS 0x6BU
#define SN3193_LATCH 0x07U
#define GROVE_PCA_ADDRESS 0x62U

void nm_classic_switch_light(const nm_classic *classic, nm_i2c_bus *backpack, bool on) {
    backpack->light = on ? backpack->pins.light_on : backpack->pins.light_off;
    if (classic->lcd.cols != 0) {
        nm_i2c_write_register(backpack->i2c, backpack->address, backpack->light, backpack->light);
    }
}

static nm_backlight_kind kind_at(uint8_t address) {
    switch (address) {
    case SGM31323_ADDRESS:
        return NM_BACKLIGHT_SGM31323;
    case DFROBOT_2D_ADDRESS:
        return NM_BACKLIGHT_DFROBOT_2D;
    case SN3193_ADDRESS:
        return NM_BACKLIGHT_SN3193;
    default:
        return NM_BACKLIGHT_PCA9633;
    }
}

/* The vendors leave a PCA9633 blinking at full duty, and sketches that write its group registers
 * count on that. */
void nm_classic_blink_light(nm_backlight *light, bool on) {
    uint16_t steady_period_ms = light->kind == NM_BACKLIGHT_PCA9633 ? 42 : 0;
    nm_backlight_blink(light, on ? 1000 : steady_period_ms, on ? 127 : UINT8_MAX);
}

void nm_classic_start_light(nm_backlight *light, nm_i2c *i2c, uint8_t address) {
    nm_backlight_init_chip(light, i2c, kind_at(address), address);
    nm_classic_blink_light(light, false);
}

void nm_classic_start_grove_light(nm_backlight *light, nm_i2c *i2c) {
    bool version_5 = nm_i2c_probe(i2c, SGM31323_ADDRESS) == NM_OK;
    nm_classic_start_light(light, i2c, version_5 ? SGM31323_ADDRESS : GROVE_PCA_ADDRESS);
}

void nm_classic_set_primary(nm_backlight *light, uint8_t index, uint8_t level) {
    if (index <= 3) {
        nm_backlight_set_color(light, nm_rgb(index <= 1 ? level : 0, index % 2 == 0 ? level : 0,
                                             index % 3 == 0 ? level : 0));
    }
}

void nm_classic_write_light_register(const nm_backlight *light, uint8_t reg, uint8_t value) {
    if (light->kind == NM_BACKLIGHT_NONE) {
        return;
    }
    nm_i2c_write_register(light->via.chip.i2c, light->via.chip.address, reg, value);
    if (light->kind == NM_BACKLIGHT_SN3193) {
        nm_i2c_write_register(light->via.chip.i2c, light->via.chip.address, SN3193_LATCH, 0);
    }
}

uint8_t nm_classic_light_register(uint8_t address, uint8_t index) {
    static const uint8_t registers[][4] NM_FLASH = {
        {4, 3, 2, 2}, /* in the order of nm_backlight_kind */
        {6, 7, 8, 8},
        {1, 2, 3, 1},
        {6, 5, 4, 4},
    };
    return NM_FLASH_BYTE(&registers[kind_at(address) - NM_BACKLIGHT_PCA9633][index]);
}
