#include "nm_light.h"

void nm_light_reset(nm_backlight *light) {
    light->output = light->color = nm_rgb(UINT8_MAX, UINT8_MAX, UINT8_MAX);
    light->brightness = UINT8_MAX;
    light->on = true;
    light->blink_code = 0;
    light->blink_duty = 0;
}

void nm_light_switch_backpack(const nm_backlight *light) {
    nm_i2c_bus *backpack = (nm_i2c_bus *)light->display;
    bool lit = (light->output.red | light->output.green | light->output.blue) != 0;
    backpack->light = lit ? backpack->pins.light_on : backpack->pins.light_off;
}
