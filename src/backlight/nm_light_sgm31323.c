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

static void values(const nm_backlight *light, uint8_t value[NM_MOST_LIGHT_REGISTERS]) {
    const uint8_t levels[] = {light->output.red, light->output.green, light->output.blue};
    uint8_t mode = light->blink_duty != 0 ? 2 : 1;
    uint8_t channels = 0;
    *value++ = 0;
    *value++ = light->blink_code;
    *value++ = light->blink_duty;
    /* There are 192 steps of current, and step 0 is still lit. */
    for (uint8_t channel = 0; channel < sizeof levels; ++channel, mode = (uint8_t)(mode << 2)) {
        *value++ = (uint8_t)(levels[channel] * 3U / 4U);
        if (levels[channel] != 0) {
            channels |= mode;
        }
    }
    *value = channels;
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
    .values = values,
};
