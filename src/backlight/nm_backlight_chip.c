/* The LED driver chips, as register scripts. Only the PCA9633's rests on a datasheet. The SGM31323
 * and SN3193 follow the vendors' libraries and Linux's drivers for their look-alikes, and the chip
 * at 0x2D follows DFRobot's library alone.
 *
 * No script resets its chip, so running one again does not make the light blink. */
#include "nm_backlight_drivers.h"

#include "../base/nm_delay.h"
#include "nm_pca9633.h"

#define END 0xFFU

#define SGM_CONTROL 0x00U
#define SGM_PERIOD 0x01U
#define SGM_DUTY 0x02U
#define SGM_CHANNELS 0x04U /* two bits each: 0 off, 1 on, 2 blinking */
#define SGM_RED 0x06U
#define SGM_TOP_CURRENT 191U

#define DFROBOT_RED 0x01U

#define SN_RUN 0x00U
#define SN_MODE 0x02U
#define SN_CURRENT 0x03U
#define SN_LEVEL 0x04U
#define SN_LATCH 0x07U
#define SN_OUTPUTS 0x1DU

/* clang-format off */
static const uint8_t scripts[] NM_FLASH = {
    NM_PCA9633_MODE1, 0, NM_PCA9633_MODE2, 0, NM_PCA9633_GRPPWM, 0xFF, NM_PCA9633_GRPFREQ, 0,
    NM_PCA9633_LEDOUT, NM_PCA9633_OWN_PWM,
    NM_PCA9633_PWM0, 0xFF, NM_PCA9633_PWM1, 0xFF, NM_PCA9633_PWM2, 0xFF, END,

    SGM_CONTROL, 0, SGM_PERIOD, 0, SGM_DUTY, 0, SGM_RED, SGM_TOP_CURRENT,
    SGM_RED + 1, SGM_TOP_CURRENT, SGM_RED + 2, SGM_TOP_CURRENT, SGM_CHANNELS, 0x15, END,

    DFROBOT_RED, 0xFF, DFROBOT_RED + 1, 0xFF, DFROBOT_RED + 2, 0xFF, END,

    SN_RUN, 0x20, SN_MODE, 0, SN_CURRENT, 0x04, SN_OUTPUTS, 0x01, SN_LEVEL, 0xFF, SN_LATCH, 0,
    END,

    SN_RUN, 0x20, SN_MODE, 0, SN_CURRENT, 0x00, SN_OUTPUTS, 0x01, SN_LEVEL, 0xFF, SN_LATCH, 0,
    END,
};
/* clang-format on */

/* Pairs of a register and its value for steady white. */
static const uint8_t *script_of(nm_backlight_kind kind) {
    const uint8_t *pair = scripts;
    uint8_t skip = (uint8_t)(kind - NM_BACKLIGHT_PCA9633);
    while (skip != 0) {
        if (nm_flash_next(&pair) == END) {
            --skip;
        } else {
            ++pair;
        }
    }
    return pair;
}

nm_status nm_backlight_start_chip(const nm_backlight *light) {
    const uint8_t *pair = script_of(light->kind);
    nm_status status = NM_OK;
    for (uint8_t reg; status == NM_OK && (reg = nm_flash_next(&pair)) != END;) {
        status = nm_i2c_write_register(light->via.i2c, light->address, reg, nm_flash_next(&pair));
        nm_delay_us(NM_PCA9633_WAKE_US);
    }
    return status;
}

/* Channel 0 is red. */
static uint8_t level_of(const nm_backlight *light, uint8_t channel) {
    uint8_t shade = channel == 0   ? light->shade.red
                    : channel == 1 ? light->shade.green
                                   : light->shade.blue;
    return light->off ? 0 : nm_dim((uint8_t)~shade, (uint8_t)~light->dimming);
}

static uint8_t pca9633_value(const nm_backlight *light, uint8_t reg, uint8_t steady) {
    if (reg >= NM_PCA9633_PWM0 && reg <= NM_PCA9633_PWM2) {
        return level_of(light, (uint8_t)(NM_PCA9633_PWM2 - reg));
    }
    switch (light->blink_duty != 0 ? reg : NM_PCA9633_MODE1) {
    case NM_PCA9633_MODE2:
        return NM_PCA9633_BLINKING;
    case NM_PCA9633_GRPPWM:
        return light->blink_duty;
    case NM_PCA9633_GRPFREQ:
        return light->blink_code;
    case NM_PCA9633_LEDOUT:
        return NM_PCA9633_GROUP_PWM;
    default:
        return steady;
    }
}

static uint8_t sgm31323_value(const nm_backlight *light, uint8_t reg, uint8_t steady) {
    if (reg >= SGM_RED) { /* 192 steps of current, of which step 0 is still lit */
        return (uint8_t)(level_of(light, (uint8_t)(reg - SGM_RED)) * 3U / 4U);
    }
    if (reg == SGM_CHANNELS) {
        uint8_t on = 0;
        if (!light->off && light->dimming != UINT8_MAX) {
            on = (uint8_t)((light->shade.red != UINT8_MAX ? 0x01U : 0U) |
                           (light->shade.green != UINT8_MAX ? 0x04U : 0U) |
                           (light->shade.blue != UINT8_MAX ? 0x10U : 0U));
        }
        return light->blink_duty != 0 ? (uint8_t)(on << 1) : on;
    }
    return reg == SGM_PERIOD ? light->blink_code : reg == SGM_DUTY ? light->blink_duty : steady;
}

/* What a register should hold now, given what the script has for steady white. */
static uint8_t value_of(const nm_backlight *light, uint8_t reg, uint8_t steady) {
    switch (light->kind) {
    case NM_BACKLIGHT_PCA9633:
        return pca9633_value(light, reg, steady);
    case NM_BACKLIGHT_SGM31323:
        return sgm31323_value(light, reg, steady);
    case NM_BACKLIGHT_DFROBOT_2D:
        return level_of(light, (uint8_t)(reg - DFROBOT_RED));
    default:
        if (reg == SN_LEVEL) {
            nm_color shade = light->shade;
            uint8_t strongest = shade.red <= shade.green ? 0 : 1;
            bool blue = shade.blue < shade.red && shade.blue < shade.green;
            return level_of(light, blue ? 2 : strongest);
        }
        return steady;
    }
}

static nm_status send_pair(const nm_backlight *light, const uint8_t *pair) {
    uint8_t reg = NM_FLASH_BYTE(pair);
    return nm_i2c_write_register(light->via.i2c, light->address, reg,
                                 value_of(light, reg, NM_FLASH_BYTE(pair + 1)));
}

nm_status nm_backlight_restore_step(const nm_backlight *light, uint8_t step, bool *done) {
    const uint8_t *pair = script_of(light->kind) + 2U * step;
    *done = NM_FLASH_BYTE(pair) == END;
    return *done ? NM_OK : send_pair(light, pair);
}

static nm_status restore(const nm_backlight *light, uint8_t step, uint8_t last_step) {
    nm_status status = NM_OK;
    for (bool done = false; status == NM_OK && !done && step <= last_step; ++step) {
        status = nm_backlight_restore_step(light, step, &done);
    }
    return status;
}

nm_status nm_backlight_show_on_chip(const nm_backlight *light) {
    if (light->kind != NM_BACKLIGHT_PCA9633) {
        /* Each script ends with the registers that hold the colour. */
        return restore(light, light->kind == NM_BACKLIGHT_DFROBOT_2D ? 0 : 3, END);
    }
    nm_i2c_start(light->via.i2c, light->address);
    nm_i2c_write(light->via.i2c, NM_PCA9633_NEXT_REGISTER | NM_PCA9633_PWM0);
    for (uint8_t channel = 3; channel != 0;) {
        nm_i2c_write(light->via.i2c, level_of(light, --channel));
    }
    return nm_i2c_stop(light->via.i2c);
}

nm_status nm_backlight_init_chip(nm_backlight *light, nm_i2c *i2c, nm_backlight_kind kind,
                                 uint8_t address) {
    if (kind < NM_BACKLIGHT_PCA9633 || kind > NM_BACKLIGHT_SN3193_42MA ||
        address > NM_I2C_LAST_ADDRESS) {
        return NM_ERR_ARGUMENT;
    }
    *light = (nm_backlight){.kind = kind, .via.i2c = i2c, .address = address};
    return nm_backlight_start_chip(light);
}

nm_status nm_backlight_blink(nm_backlight *light, uint16_t period_ms, uint8_t duty) {
    uint8_t code = (uint8_t)((period_ms + 64U) / 128U - 2U);
    bool valid = period_ms >= 256 && period_ms <= 16384;
    if (light->kind == NM_BACKLIGHT_PCA9633) {
        valid = nm_pca9633_blink_code(period_ms, &code);
    } else if (light->kind != NM_BACKLIGHT_SGM31323) {
        return period_ms == 0 ? NM_OK : NM_ERR_UNSUPPORTED;
    }
    if (period_ms != 0 && (!valid || duty == 0)) {
        return NM_ERR_ARGUMENT;
    }
    light->blink_code = period_ms != 0 ? code : 0;
    light->blink_duty = period_ms != 0 ? duty : 0;
    /* On a PCA9633, steps 1 to 4 are all that blinking touches. */
    return restore(light, 1, light->kind == NM_BACKLIGHT_PCA9633 ? 4 : END);
}
