/* The PCA9633 and PCA9632 as a backlight, from NXP's datasheet. */
#include "nm_light.h"
#include "nm_pca9633.h"

static void values(const nm_backlight *light, uint8_t value[NM_MOST_LIGHT_REGISTERS]) {
    bool blinks = light->blink_duty != 0;
    *value++ = 0;
    *value++ = blinks ? NM_PCA9633_BLINKING : 0;
    *value++ = blinks ? light->blink_duty : UINT8_MAX;
    *value++ = light->blink_code;
    *value++ = blinks ? NM_PCA9633_GROUP_PWM : NM_PCA9633_OWN_PWM;
    *value++ = light->output.blue;
    *value++ = light->output.green;
    *value = light->output.red;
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
    .values = values,
};
