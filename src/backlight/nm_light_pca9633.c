/* The PCA9633 and PCA9632 as a backlight, from NXP's datasheet. */
#include "nm_light.h"
#include "nm_pca9633.h"

static uint8_t value(const nm_backlight *light, uint8_t reg) {
    uint8_t duty = light->blink_duty;
    return reg == NM_PCA9633_PWM0      ? light->output.blue
           : reg == NM_PCA9633_PWM1    ? light->output.green
           : reg == NM_PCA9633_PWM2    ? light->output.red
           : reg == NM_PCA9633_GRPFREQ ? light->blink_code
           : reg == NM_PCA9633_GRPPWM  ? (duty != 0 ? duty : UINT8_MAX)
           : reg == NM_PCA9633_LEDOUT  ? (duty != 0 ? NM_PCA9633_GROUP_PWM : NM_PCA9633_OWN_PWM)
           : reg == NM_PCA9633_MODE2   ? (duty != 0 ? NM_PCA9633_BLINKING : 0)
                                       : 0;
}

const nm_light_chip nm_light_pca9633 NM_FLASH = {
    .kind = NM_BACKLIGHT_PCA9633,
    .has_colors = true,
    .registers = {NM_PCA9633_MODE1, NM_PCA9633_MODE2, NM_PCA9633_GRPPWM, NM_PCA9633_GRPFREQ,
                  NM_PCA9633_LEDOUT, NM_PCA9633_PWM0, NM_PCA9633_PWM1, NM_PCA9633_PWM2},
    .count = 8,
    .color_start = 5,
    .auto_increment = NM_PCA9633_NEXT_REGISTER,
    .blink_end = 5,
    .shortest_blink_ms = NM_PCA9633_SHORTEST_MS,
    .longest_blink_ms = NM_PCA9633_LONGEST_MS,
    .three_blink_steps_ms = 125,
    .value = value,
};
