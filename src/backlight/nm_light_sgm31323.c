/* The SGM31323 on Grove's v5 board. There is no datasheet: this follows the vendors' libraries, and
 * Linux's driver for its look-alike, the KTD2026. */
#include "nm_light.h"

enum {
    CONTROL = 0x00,
    PERIOD = 0x01,
    DUTY = 0x02,
    CHANNELS = 0x04, /* two bits each: 0 off, 1 on, 2 blinking */
    RED = 0x06,
    GREEN = 0x07,
    BLUE = 0x08,
};

/* A current of 0 is still lit, so a dark channel is switched off. */
static uint8_t channels(const nm_backlight *light) {
    uint8_t on = light->output.red != 0 ? 0x01 : 0;
    if (light->output.green != 0) {
        on |= 0x04;
    }
    if (light->output.blue != 0) {
        on |= 0x10;
    }
    return (uint8_t)(light->blink_duty != 0 ? on << 1 : on);
}

static uint8_t value(const nm_backlight *light, uint8_t reg) {
    if (reg >= RED) { /* there are 192 steps of current */
        const nm_color *output = &light->output;
        uint8_t level = reg == RED ? output->red : reg == GREEN ? output->green : output->blue;
        return (uint8_t)(level * 3U / 4U);
    }
    return reg == CHANNELS ? channels(light)
           : reg == PERIOD ? light->blink_code
           : reg == DUTY   ? light->blink_duty
                           : 0;
}

const nm_light_chip nm_light_sgm31323 NM_FLASH = {
    .kind = NM_BACKLIGHT_SGM31323,
    .has_colors = true,
    .registers = {CONTROL, PERIOD, DUTY, RED, GREEN, BLUE, CHANNELS},
    .count = 7,
    .color_start = 3,
    .blink_end = 7,
    .shortest_blink_ms = 256,
    .longest_blink_ms = 16384,
    .three_blink_steps_ms = 3 * 128,
    .value = value,
};
