/* The PCA9633 LED driver, with or without a display. It also suits the PCA9632.
 * Each call is one or two short transfers; init and wake also wait 500 us. RAM: 11 bytes. */
#ifndef NM_PCA9633_H
#define NM_PCA9633_H

#include "../i2c/nm_i2c.h"
#include "nm_color.h"

NM_BEGIN_C

#define NM_PCA9633_CHANNELS 4U

typedef enum NM_PACKED {
    NM_PCA9633_MODE1,
    NM_PCA9633_MODE2,
    NM_PCA9633_PWM0,
    NM_PCA9633_PWM1,
    NM_PCA9633_PWM2,
    NM_PCA9633_PWM3,
    NM_PCA9633_GRPPWM,
    NM_PCA9633_GRPFREQ,
    NM_PCA9633_LEDOUT,
    NM_PCA9633_SUBADR1,
    NM_PCA9633_SUBADR2,
    NM_PCA9633_SUBADR3,
    NM_PCA9633_ALLCALLADR,
} nm_pca9633_register;

/* The further addresses that a chip can answer. */
typedef enum NM_PACKED {
    NM_PCA9633_SUB1,
    NM_PCA9633_SUB2,
    NM_PCA9633_SUB3,
    NM_PCA9633_ALL_CALL,
} nm_pca9633_group;

typedef enum NM_PACKED {
    NM_OPEN_DRAIN, /* what the display modules need, as do LEDs with a built-in Zener diode */
    NM_PUSH_PULL,
} nm_pca9633_drive;

/* The fields are private. */
typedef struct {
    nm_i2c *i2c;
    uint8_t address;
    uint8_t mode1;
    uint8_t mode2;
    uint8_t brightness;
    uint8_t levels[NM_PCA9633_CHANNELS];
} nm_pca9633;

/* Wakes the chip, dark, with open-drain outputs, and answering no address but its own. */
nm_status nm_pca9633_init(nm_pca9633 *chip, nm_i2c *i2c, uint8_t address);

/* Red on channel 2, green on 1 and blue on 0, as the modules are wired. They change together. */
nm_status nm_pca9633_set_color(nm_pca9633 *chip, nm_color color);
nm_status nm_pca9633_set_channel(nm_pca9633 *chip, uint8_t channel, uint8_t level);

/* Scales every channel. It is done in software, so it works while blinking, and a PCA9632 keeps its
 * 8 bits of colour. */
nm_status nm_pca9633_set_brightness(nm_pca9633 *chip, uint8_t brightness);

/* Blinks with a period of 42 to 10,667 ms, lit for duty / 256 of it. Period 0 stops it. */
nm_status nm_pca9633_blink(nm_pca9633 *chip, uint16_t period_ms, uint8_t duty);

/* Asleep, the outputs are frozen. Levels that are set meanwhile are sent on waking. */
nm_status nm_pca9633_sleep(nm_pca9633 *chip);
nm_status nm_pca9633_wake(nm_pca9633 *chip);

/* Invert for LEDs behind N-type transistors. */
nm_status nm_pca9633_set_outputs(nm_pca9633 *chip, nm_pca9633_drive drive, bool inverted);

/* Makes the chip answer `address` as well, or with 0 stop answering for that group. */
nm_status nm_pca9633_set_group(nm_pca9633 *chip, nm_pca9633_group group, uint8_t address);

/* Resets every PCA9633 on the bus. Each needs nm_pca9633_init afterwards. */
nm_status nm_pca9633_reset_all(nm_i2c *i2c);

nm_status nm_pca9633_read(nm_pca9633 *chip, nm_pca9633_register reg, uint8_t *value);

/* The rest of this file is private. */

#define NM_PCA9633_NEXT_REGISTER 0x80U /* in the control byte: auto-increment */
#define NM_PCA9633_BLINKING 0x20U      /* in MODE2 */
#define NM_PCA9633_OWN_PWM 0xAAU       /* LEDOUT */
#define NM_PCA9633_GROUP_PWM 0xFFU     /* LEDOUT */
#define NM_PCA9633_WAKE_US 500U
#define NM_PCA9633_SHORTEST_MS 42U
#define NM_PCA9633_LONGEST_MS 10667U

NM_END_C

#endif
