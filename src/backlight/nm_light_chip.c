/* Sending a chip's registers, as its descriptor lists them. */
#include "nm_light.h"
#include "nm_pca9633.h"

static uint8_t register_at(const nm_backlight *light, uint8_t step) {
    return NM_FLASH_BYTE(&light->via.chip.type->registers[step]);
}

static uint8_t value_of(const nm_backlight *light, uint8_t reg) {
    return ((nm_light_value *)nm_flash_pointer(&light->via.chip.type->value))(light, reg);
}

static nm_status send(const nm_backlight *light, uint8_t step) {
    uint8_t reg = register_at(light, step);
    uint8_t value = value_of(light, reg);
    return nm_i2c_write_register(light->via.chip.i2c, light->via.chip.address, reg, value);
}

static nm_status send_each(const nm_backlight *light, uint8_t step, uint8_t end) {
    nm_status status = NM_OK;
    for (; status == NM_OK && step < end; ++step) {
        status = send(light, step);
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

/* A light and its display share a supply, so the first failure tells the display too. Later ones do
 * not: a dead light must not keep the display restarting. */
static void note_failure(nm_backlight *light) {
    if (light->state == NM_LIGHT_READY && light->display != NULL) {
        light->display->traits |= NM_BUS_LOST;
    }
    light->state = NM_LIGHT_LOST;
}

nm_status nm_light_set_up_step(nm_backlight *light, uint8_t step) {
    nm_status status = send(light, step);
    if (status != NM_OK) {
        note_failure(light);
    } else if (step + 1 == nm_light_set_up_steps(light)) {
        light->state = NM_LIGHT_READY;
    }
    return status;
}

nm_status nm_light_set_up(nm_backlight *light) {
    nm_status status = NM_OK;
    for (uint8_t step = 0; status == NM_OK && step < nm_light_set_up_steps(light); ++step) {
        nm_delay_us(step == 1 ? NM_PCA9633_WAKE_US : 0); /* no chip takes longer */
        status = nm_light_set_up_step(light, step);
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

static nm_status send_color(const nm_backlight *light) {
    const nm_light_chip *type = light->via.chip.type;
    uint8_t step = NM_FLASH_BYTE(&type->color_start);
    uint8_t end = nm_light_set_up_steps(light);
    uint8_t auto_increment = NM_FLASH_BYTE(&type->auto_increment);
    if (auto_increment == 0) {
        return send_each(light, step, end);
    }
    nm_i2c *i2c = light->via.chip.i2c;
    nm_i2c_start(i2c, light->via.chip.address);
    nm_i2c_write(i2c, auto_increment | register_at(light, step));
    for (; step < end; ++step) {
        nm_i2c_write(i2c, value_of(light, register_at(light, step)));
    }
    return nm_i2c_stop(i2c);
}

static nm_status send_blink(const nm_backlight *light) {
    return send_each(light, 1, NM_FLASH_BYTE(&light->via.chip.type->blink_end));
}

nm_status nm_light_show_on_chip(nm_backlight *light, nm_light_change change) {
    if (light->state == NM_LIGHT_LOST || nm_light_display_is_lost(light)) {
        return nm_light_set_up(light);
    }
    nm_status status = change == NM_NEW_COLOR ? send_color(light) : send_blink(light);
    if (status != NM_OK) {
        note_failure(light);
    }
    return status;
}
