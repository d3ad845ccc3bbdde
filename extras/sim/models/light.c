#include "light.h"

#include <string.h>

enum {
    MODE1,
    MODE2,
    PWM0,
    GRPPWM = 6,
    GRPFREQ,
    LEDOUT,
    SUBADR1,
    ALLCALLADR = 12
};
#define SLEEP 0x10
#define SOFTWARE_RESET 0x03

void light_power_on(light_chip *chip) {
    static const uint8_t pca9633[] = {0x11, 0x05, 0, 0, 0, 0, 0xFF, 0, 0, 0xE2, 0xE4, 0xE8, 0xE0};
    memset(chip->registers, 0, sizeof chip->registers);
    if (chip->kind == LIGHT_PCA9633) {
        memcpy(chip->registers, pca9633, sizeof pca9633);
    } else if (chip->kind == LIGHT_SGM31323) {
        memset(&chip->registers[6], 0x4F, 3);
    } else if (chip->kind == LIGHT_SN3193) {
        chip->registers[0x00] = 0x01;
        chip->registers[0x1D] = 0x01;
    }
    memcpy(chip->active, chip->registers, sizeof chip->active);
    chip->pointer = chip->kind == LIGHT_PCA9633 ? 0x80 : 0;
    chip->awake_at = LONG_AGO;
    chip->device.absent = false;
}

static bool pca9633_answers(const light_chip *chip, uint8_t address) {
    for (int group = 0; group < 4; ++group) {
        if ((chip->registers[MODE1] & 8 >> group) &&
            chip->registers[SUBADR1 + group] >> 1 == address) {
            return true;
        }
    }
    return false;
}

static bool select_chip(i2c_device *device, uint8_t address, bool reading) {
    light_chip *chip = device->model;
    bool pca9633 = chip->kind == LIGHT_PCA9633;
    chip->position = 0;
    chip->resetting = pca9633 && address == SOFTWARE_RESET && !reading;
    if (address == chip->address && reading && chip->kind == LIGHT_SN3193) {
        report_violation(chip->log, "the SN3193 was read; it can only be written");
        return false;
    }
    return address == chip->address || chip->resetting ||
           (pca9633 && pca9633_answers(chip, address));
}

static void pca9633_advance(light_chip *chip) {
    static const uint8_t loops[4][2] = {{0, 12}, {2, 5}, {6, 7}, {2, 7}};
    const uint8_t *loop = loops[chip->pointer >> 5 & 3];
    int reg = chip->pointer & 0x0F;
    if (chip->pointer & 0x80) {
        reg = reg == loop[1] ? loop[0] : (reg + 1) % 13;
        chip->pointer = (uint8_t)((chip->pointer & 0xE0) | reg);
    }
}

static void pca9633_latch(light_chip *chip) {
    if (!(chip->registers[MODE1] & SLEEP)) {
        memcpy(chip->active, chip->registers, sizeof chip->active);
    }
}

static void pca9633_store(light_chip *chip, uint8_t byte) {
    int reg = chip->pointer & 0x0F;
    if (reg == MODE1 && (chip->registers[MODE1] & SLEEP) && !(byte & SLEEP)) {
        chip->awake_at = chip->log->now;
    }
    if (reg >= PWM0 && reg <= GRPFREQ) {
        report_minimum(chip->log, "the time from waking the PCA9633 to setting its PWM",
                       chip->awake_at, 500000);
    }
    chip->registers[reg] = byte & (reg == MODE1   ? 0x1F
                                   : reg == MODE2 ? 0x3F
                                   : reg > LEDOUT ? 0xFE
                                                  : 0xFF);
    if (chip->registers[MODE2] & 0x08) {
        pca9633_latch(chip);
    }
    pca9633_advance(chip);
}

static void store(light_chip *chip, uint8_t byte) {
    uint8_t reg = chip->pointer++;
    if ((chip->kind == LIGHT_SGM31323 && reg == 0 && (byte & 7) == 7) ||
        (chip->kind == LIGHT_SN3193 && reg == 0x2F)) {
        light_power_on(chip);
    } else if (reg < sizeof chip->registers) {
        chip->registers[reg] = byte;
        if (chip->kind != LIGHT_SN3193 || reg == 0x07) {
            memcpy(chip->active, chip->registers, sizeof chip->active);
        }
    }
}

static bool write_chip(i2c_device *device, uint8_t byte) {
    light_chip *chip = device->model;
    int position = chip->position++;
    if (chip->resetting) {
        chip->resetting = position < 2 && byte == (position == 0 ? 0xA5 : 0x5A);
        return chip->resetting;
    }
    if (position == 0) {
        chip->pointer = byte;
        return chip->kind != LIGHT_PCA9633 || (byte & 0x1F) <= ALLCALLADR;
    }
    report_traffic(chip->log, "%s: register 0x%02X = 0x%02X", device->name,
                   chip->pointer & (chip->kind == LIGHT_PCA9633 ? 0x0F : 0xFF), byte);
    (chip->kind == LIGHT_PCA9633 ? pca9633_store : store)(chip, byte);
    return true;
}

static uint8_t read_chip(i2c_device *device) {
    light_chip *chip = device->model;
    int reg = chip->pointer & 0x0F;
    if (chip->kind != LIGHT_PCA9633) {
        return chip->registers[reg];
    }
    uint8_t byte = (uint8_t)(chip->registers[reg] | (reg == MODE1 ? chip->pointer & 0xE0 : 0));
    pca9633_advance(chip);
    return byte;
}

static void stop_chip(i2c_device *device) {
    light_chip *chip = device->model;
    if (chip->resetting && chip->position == 2) {
        light_power_on(chip);
    } else if (chip->kind == LIGHT_PCA9633) {
        pca9633_latch(chip);
    }
    chip->resetting = false;
}

void light_init(light_chip *chip, report *log) {
    static const char *const names[] = {"", "PCA9633", "SGM31323", "SN3193", "chip at 0x2D"};
    chip->log = log;
    chip->device = (i2c_device){names[chip->kind], chip->kind == LIGHT_PCA9633 ? 1000 : 400,
                                select_chip,       write_chip,
                                read_chip,         stop_chip,
                                .model = chip};
    light_power_on(chip);
}

/* The modules have blue on LED0, green on LED1 and red on LED2. */
static light_state pca9633_output(const uint8_t *reg) {
    light_state state = {0, 0, 0};
    bool blink_mode = reg[MODE2] & 0x20;
    for (int led = 0; led < 3; ++led) {
        int mode = reg[LEDOUT] >> 2 * led & 3;
        int level = mode == 0 ? 0 : mode == 1 ? 255 : reg[PWM0 + led];
        if (mode == 3 && !blink_mode) {
            level = level * reg[GRPPWM] / 255;
        } else if (mode == 3 && reg[GRPPWM] != 0xFF) {
            state.blink_ms = (reg[GRPFREQ] + 1) * 1000 / 24;
            state.blink_percent = (reg[GRPPWM] * 100 + 128) / 256;
        }
        state.rgb |= (uint32_t)((reg[MODE2] & 0x10) ? 255 - level : level) << 8 * led;
    }
    return state;
}

static light_state sgm31323_output(const uint8_t *reg) {
    light_state state = {0, 0, 0};
    for (int channel = 0; channel < 3; ++channel) {
        int mode = reg[4] >> 2 * channel & 3;
        int steps = (reg[6 + channel] > 191 ? 191 : reg[6 + channel]) + 1;
        if (mode >= 2) {
            state.blink_ms = ((reg[1] & 0x7F) + 2) * 128;
            state.blink_percent = (reg[mode] * 100 + 128) / 256;
        }
        state.rgb = state.rgb << 8 | (uint32_t)(mode == 0 ? 0 : steps * 255 / 192);
    }
    return state;
}

light_state light_output(const light_chip *chip) {
    const uint8_t *reg = chip->active;
    light_state state = {0, 0, 0};
    if (chip->device.absent) {
        return state;
    }
    if (chip->kind == LIGHT_PCA9633) {
        state = pca9633_output(reg);
    } else if (chip->kind == LIGHT_SGM31323) {
        state = sgm31323_output(reg);
    } else if (chip->kind == LIGHT_2D) {
        state.rgb = (uint32_t)(reg[1] << 16 | reg[2] << 8 | reg[3]);
    } else if ((chip->registers[0] & 0x21) == 0x20 && (reg[0x1D] & 1)) {
        state.rgb = reg[4] * 0x010101U;
    }
    return state;
}
