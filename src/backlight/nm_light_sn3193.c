/* The SN3193 on DFRobot's and Waveshare's one-colour boards. There is no datasheet: this follows
 * the vendors' libraries, and Linux's driver for its look-alike, the IS31FL3193. */
#include "nm_light.h"

enum {
    POWER = 0x00,
    MODE = 0x02,
    CURRENT = 0x03,
    LEVEL = 0x04,
    LATCH = 0x07, /* nothing changes until it is written */
    OUTPUTS = 0x1D,
};

#define RUN 0x20U
#define CURRENT_10MA 0x04U
#define CURRENT_42MA 0x00U
#define FIRST_OUTPUT 0x01U

static uint8_t value(const nm_backlight *light, uint8_t reg) {
    return reg == LEVEL     ? nm_color_strongest(light->output)
           : reg == POWER   ? RUN
           : reg == OUTPUTS ? FIRST_OUTPUT
           : reg == CURRENT ? (light->kind == NM_BACKLIGHT_SN3193 ? CURRENT_10MA : CURRENT_42MA)
                            : 0;
}

#define SN3193(name)                                                                               \
    {                                                                                              \
        .kind = (name), .registers = {POWER, MODE, CURRENT, OUTPUTS, LEVEL, LATCH}, .count = 6,    \
        .color_start = 3, .value = value                                                           \
    }

const nm_light_chip nm_light_sn3193 NM_FLASH = SN3193(NM_BACKLIGHT_SN3193);
const nm_light_chip nm_light_sn3193_42ma NM_FLASH = SN3193(NM_BACKLIGHT_SN3193_42MA);
