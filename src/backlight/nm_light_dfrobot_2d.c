/* The unnamed chip at 0x2D on DFRobot's RGB V2.0 board. This follows DFRobot's library alone. */
#include "nm_light.h"

enum {
    RED = 0x01,
    GREEN = 0x02,
    BLUE = 0x03,
};

static uint8_t value(const nm_backlight *light, uint8_t reg) {
    return reg == RED ? light->output.red : reg == GREEN ? light->output.green : light->output.blue;
}

const nm_light_chip nm_light_dfrobot_2d NM_FLASH = {
    .kind = NM_BACKLIGHT_DFROBOT_2D,
    .has_colors = true,
    .registers = {RED, GREEN, BLUE},
    .count = 3,
    .value = value,
};
