/* Sending a chip's registers, as its descriptor lists them. */
#include "nm_light.h"

#define WAKE_US 500U /* the PCA9633's, which is the longest */

typedef struct {
    nm_light_chip chip;
    uint8_t values[NM_MOST_LIGHT_REGISTERS];
} script;

static void read_script(const nm_backlight *light, script *plan) {
    NM_FLASH_COPY(&plan->chip, light->via.chip.type, sizeof plan->chip);
    plan->chip.values(light, plan->values);
}

static nm_status send(const nm_backlight *light, const script *plan, uint8_t step) {
    return nm_i2c_write_register(light->via.chip.i2c, light->via.chip.address,
                                 plan->chip.registers[step], plan->values[step]);
}

static nm_status send_each(const nm_backlight *light, const script *plan, uint8_t step,
                           uint8_t end) {
    nm_status status = NM_OK;
    for (; status == NM_OK && step < end; ++step) {
        status = send(light, plan, step);
    }
    return status;
}

void nm_light_choose_chip(nm_backlight *light, nm_i2c *i2c, const nm_light_chip *type,
                          uint8_t address) {
    light->kind = (nm_backlight_kind)NM_FLASH_BYTE(&type->kind);
    light->via.chip.type = type;
    light->via.chip.i2c = i2c;
    light->via.chip.address = address;
}

bool nm_light_set_up_step(nm_backlight *light, uint8_t step, nm_status *status) {
    script plan;
    read_script(light, &plan);
    *status = step < plan.chip.count ? send(light, &plan, step) : NM_OK;
    bool more = *status == NM_OK && step + 1 < plan.chip.count;
    if (!more) {
        light->state = *status == NM_OK ? NM_LIGHT_READY : NM_LIGHT_LOST;
    }
    return more;
}

nm_status nm_light_set_up(nm_backlight *light) {
    nm_status status;
    for (uint8_t step = 0; nm_light_set_up_step(light, step, &status); ++step) {
        nm_delay_us(step == 0 ? WAKE_US : 0);
    }
    return status;
}

nm_status nm_light_init_chip(nm_backlight *light, nm_i2c *i2c, const nm_light_chip *type,
                             uint8_t address) {
    if (type == NULL || address > NM_I2C_LAST_ADDRESS) {
        return NM_ERR_ARGUMENT;
    }
    light->display = NULL;
    nm_light_reset(light);
    nm_light_choose_chip(light, i2c, type, address);
    return nm_light_set_up(light);
}

nm_status nm_light_send_color(const nm_backlight *light) {
    script plan;
    read_script(light, &plan);
    uint8_t step = plan.chip.color_start;
    if (plan.chip.auto_increment == 0) {
        return send_each(light, &plan, step, plan.chip.count);
    }
    nm_i2c *i2c = light->via.chip.i2c;
    nm_i2c_start(i2c, light->via.chip.address);
    nm_i2c_write(i2c, plan.chip.auto_increment | plan.chip.registers[step]);
    for (; step < plan.chip.count; ++step) {
        nm_i2c_write(i2c, plan.values[step]);
    }
    return nm_i2c_stop(i2c);
}

nm_status nm_light_send_blink(const nm_backlight *light) {
    script plan;
    read_script(light, &plan);
    return send_each(light, &plan, 1, plan.chip.blink_end);
}
