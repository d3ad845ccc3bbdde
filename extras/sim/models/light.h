/* Backlight chips. The PCA9633 is from its datasheet. The others are from what vendors' libraries
 * write to them and from the register maps of their look-alikes, KTD2026 and IS31FL3193. */
#ifndef LIGHT_H
#define LIGHT_H

#include "i2c.h"

typedef enum {
    LIGHT_NONE,
    LIGHT_PCA9633,
    LIGHT_SGM31323,
    LIGHT_SN3193,
    LIGHT_2D
} light_kind;

typedef struct {
    i2c_device device;
    report *log;
    light_kind kind;
    uint8_t address;
    uint8_t registers[0x30];
    uint8_t active[0x30]; /* the values that the outputs follow */
    uint8_t pointer;
    int position; /* data bytes so far in this transfer */
    bool resetting;
    sim_time awake_at;
} light_chip;

typedef struct {
    uint32_t rgb;
    int blink_ms; /* 0 if it is steady */
    int blink_percent;
} light_state;

void light_init(light_chip *chip, report *log);
void light_power_on(light_chip *chip);
light_state light_output(const light_chip *chip);

#endif
