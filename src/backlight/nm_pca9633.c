#include "nm_pca9633.h"

#include "../port/nm_port.h"

#define SLEEP_BIT 0x10U /* in MODE1; bits 3 to 0 enable SUB1, SUB2, SUB3 and ALLCALL */
#define INVRT 0x10U     /* in MODE2 */
#define OUTDRV 0x04U    /* in MODE2 */
#define RESET_ADDRESS 0x03U

static nm_status put(const nm_pca9633 *chip, uint8_t reg, uint8_t value) {
    return nm_i2c_write_register(chip->i2c, chip->address, reg, value);
}

/* Changes bits of MODE1 or MODE2, and our copy only if the chip took them. */
static nm_status set_mode(nm_pca9633 *chip, nm_pca9633_register reg, uint8_t mask, uint8_t bits) {
    uint8_t *copy = reg == NM_PCA9633_MODE1 ? &chip->mode1 : &chip->mode2;
    uint8_t value = (uint8_t)((*copy & ~mask) | bits);
    nm_status status = put(chip, reg, value);
    if (status == NM_OK) {
        *copy = value;
    }
    return status;
}

/* The outputs change together, at the STOP. */
static nm_status send_levels(const nm_pca9633 *chip) {
    if (chip->mode1 & SLEEP_BIT) {
        return NM_OK;
    }
    nm_i2c_start(chip->i2c, chip->address);
    nm_i2c_write(chip->i2c, NM_PCA9633_NEXT_REGISTER | NM_PCA9633_PWM0);
    for (uint8_t channel = 0; channel < NM_PCA9633_CHANNELS; ++channel) {
        nm_i2c_write(chip->i2c, nm_dim(chip->levels[channel], chip->brightness));
    }
    return nm_i2c_stop(chip->i2c);
}

nm_status nm_pca9633_init(nm_pca9633 *chip, nm_i2c *i2c, uint8_t address) {
    if (address > NM_I2C_LAST_ADDRESS) {
        return NM_ERR_ARGUMENT;
    }
    *chip = (nm_pca9633){.i2c = i2c, .address = address, .brightness = UINT8_MAX};
    nm_status status = nm_pca9633_wake(chip);
    return status != NM_OK ? status : nm_pca9633_blink(chip, 0, 0);
}

nm_status nm_pca9633_set_color(nm_pca9633 *chip, nm_color color) {
    chip->levels[0] = color.blue;
    chip->levels[1] = color.green;
    chip->levels[2] = color.red;
    return send_levels(chip);
}

nm_status nm_pca9633_set_channel(nm_pca9633 *chip, uint8_t channel, uint8_t level) {
    if (channel >= NM_PCA9633_CHANNELS) {
        return NM_ERR_ARGUMENT;
    }
    chip->levels[channel] = level;
    return send_levels(chip);
}

nm_status nm_pca9633_set_brightness(nm_pca9633 *chip, uint8_t brightness) {
    chip->brightness = brightness;
    return send_levels(chip);
}

nm_status nm_pca9633_blink(nm_pca9633 *chip, uint16_t period_ms, uint8_t duty) {
    uint8_t code = (uint8_t)((period_ms * 3U + 62U) / 125U - 1U); /* a period is (n + 1) / 24 s */
    bool blinking = period_ms != 0;
    if (blinking && (period_ms < NM_PCA9633_SHORTEST_MS || period_ms > NM_PCA9633_LONGEST_MS)) {
        return NM_ERR_ARGUMENT;
    }
    if (chip->mode1 & SLEEP_BIT) {
        return NM_ERR_NOT_STARTED;
    }
    nm_status status =
        set_mode(chip, NM_PCA9633_MODE2, NM_PCA9633_BLINKING, blinking ? NM_PCA9633_BLINKING : 0);
    if (status != NM_OK) {
        return status;
    }
    nm_i2c_start(chip->i2c, chip->address);
    nm_i2c_write(chip->i2c, NM_PCA9633_NEXT_REGISTER | NM_PCA9633_GRPPWM);
    nm_i2c_write(chip->i2c, blinking ? duty : UINT8_MAX);
    nm_i2c_write(chip->i2c, blinking ? code : 0);
    nm_i2c_write(chip->i2c, blinking ? NM_PCA9633_GROUP_PWM : NM_PCA9633_OWN_PWM);
    return nm_i2c_stop(chip->i2c);
}

nm_status nm_pca9633_sleep(nm_pca9633 *chip) {
    return set_mode(chip, NM_PCA9633_MODE1, SLEEP_BIT, SLEEP_BIT);
}

nm_status nm_pca9633_wake(nm_pca9633 *chip) {
    nm_status status = set_mode(chip, NM_PCA9633_MODE1, SLEEP_BIT, 0);
    if (status != NM_OK) {
        return status;
    }
    nm_delay_us(NM_PCA9633_WAKE_US);
    return send_levels(chip);
}

nm_status nm_pca9633_set_outputs(nm_pca9633 *chip, nm_pca9633_drive drive, bool inverted) {
    return set_mode(chip, NM_PCA9633_MODE2, INVRT | OUTDRV,
                    (uint8_t)((inverted ? INVRT : 0U) | (drive == NM_PUSH_PULL ? OUTDRV : 0U)));
}

nm_status nm_pca9633_set_group(nm_pca9633 *chip, nm_pca9633_group group, uint8_t address) {
    if (group > NM_PCA9633_ALL_CALL || address > NM_I2C_LAST_ADDRESS || address == RESET_ADDRESS) {
        return NM_ERR_ARGUMENT;
    }
    uint8_t enable = (uint8_t)(0x08U >> group);
    if (address == 0) {
        return set_mode(chip, NM_PCA9633_MODE1, enable, 0);
    }
    nm_status status = put(chip, (uint8_t)(NM_PCA9633_SUBADR1 + group), (uint8_t)(address << 1));
    return status != NM_OK ? status : set_mode(chip, NM_PCA9633_MODE1, enable, enable);
}

nm_status nm_pca9633_reset_all(nm_i2c *i2c) {
    return nm_i2c_write_register(i2c, RESET_ADDRESS, 0xA5, 0x5A);
}

nm_status nm_pca9633_read(nm_pca9633 *chip, nm_pca9633_register reg, uint8_t *value) {
    if (reg > NM_PCA9633_ALLCALLADR || value == NULL) {
        return NM_ERR_ARGUMENT;
    }
    if (chip->i2c->read == NULL) {
        return NM_ERR_UNSUPPORTED;
    }
    return nm_i2c_read_register(chip->i2c, chip->address, reg, value);
}
