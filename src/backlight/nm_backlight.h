/* One set of calls for every backlight: an LED driver chip, a backpack's switch, or a pin.
 *
 * A light that cannot do what is asked does the nearest thing and returns NM_ERR_UNSUPPORTED: a
 * one-colour light takes the strongest channel, and a switch is on for any level above 0.
 * A call on a chip blocks for up to 2 ms at 100 kHz. After a failure, the next call that reaches it
 * sets it up again. RAM: 20 bytes. */
#ifndef NM_BACKLIGHT_H
#define NM_BACKLIGHT_H

#include "../bus/nm_i2c_bus.h"
#include "../port/nm_port.h"
#include "nm_color.h"

NM_BEGIN_C

typedef enum NM_PACKED {
    NM_BACKLIGHT_NONE,
    NM_BACKLIGHT_PIN,
    NM_BACKLIGHT_BACKPACK,
    NM_BACKLIGHT_PCA9633,     /* at 0x60 or 0x62 */
    NM_BACKLIGHT_SGM31323,    /* at 0x30 */
    NM_BACKLIGHT_DFROBOT_2D,  /* the unnamed chip at 0x2D */
    NM_BACKLIGHT_SN3193,      /* at 0x6B: one colour, at DFRobot's 10 mA */
    NM_BACKLIGHT_SN3193_42MA, /* the same at Waveshare's current */
} nm_backlight_kind;

typedef enum NM_PACKED {
    NM_ACTIVE_HIGH,
    NM_ACTIVE_LOW,
    /* On is floating and off is low. For keypad shields whose D10 goes straight to a transistor's
     * base: driving that high is a short circuit. */
    NM_ACTIVE_FLOATING,
} nm_polarity;

/* Private. */
typedef enum NM_PACKED {
    NM_LIGHT_READY,
    NM_LIGHT_AWAITED, /* its display has yet to be started, so settings are only kept */
    NM_LIGHT_LOST,    /* it needs setting up again */
} nm_light_state;

typedef struct nm_light_chip nm_light_chip;

/* The fields are private. */
typedef struct {
    nm_backlight_kind kind;
    nm_light_state state;
    nm_bus *display; /* the bus of the module that it is a part of, or NULL */
    union {
        struct {
            const nm_light_chip *type;
            nm_i2c *i2c;
            uint8_t address;
        } chip;
        struct {
            nm_pin pin;
            nm_polarity polarity;
        } pin;
    } via;
    nm_color color;
    uint8_t brightness;
    bool on;
    nm_color output; /* what those three come to */
    uint8_t blink_code;
    uint8_t blink_duty; /* 0 if steady */
} nm_backlight;

/* Private: the chips' descriptors. */
extern const nm_light_chip nm_light_pca9633, nm_light_sgm31323, nm_light_dfrobot_2d,
    nm_light_sn3193, nm_light_sn3193_42ma;

/* Private: a chip's descriptor, or NULL. For a constant kind, only that chip is linked. */
NM_INLINE const nm_light_chip *nm_light_chip_of(nm_backlight_kind kind) {
    return kind == NM_BACKLIGHT_PCA9633       ? &nm_light_pca9633
           : kind == NM_BACKLIGHT_SGM31323    ? &nm_light_sgm31323
           : kind == NM_BACKLIGHT_DFROBOT_2D  ? &nm_light_dfrobot_2d
           : kind == NM_BACKLIGHT_SN3193      ? &nm_light_sn3193
           : kind == NM_BACKLIGHT_SN3193_42MA ? &nm_light_sn3193_42ma
                                              : NULL;
}

/* Private: nm_backlight_init_chip, once the descriptor is chosen. */
nm_status nm_light_init_chip(nm_backlight *light, nm_i2c *i2c, const nm_light_chip *type,
                             uint8_t address);

/* Each of these turns the light on, white. */
NM_INLINE nm_status nm_backlight_init_chip(nm_backlight *light, nm_i2c *i2c, nm_backlight_kind kind,
                                           uint8_t address) {
    return nm_light_init_chip(light, i2c, nm_light_chip_of(kind), address);
}
nm_status nm_backlight_init_backpack(nm_backlight *light, nm_i2c_bus *backpack);

/* In a sketch, a light on a PWM pin dims, unless it is NM_ACTIVE_FLOATING. */
nm_status nm_backlight_init_pin(nm_backlight *light, nm_pin pin, nm_polarity polarity);

nm_status nm_backlight_set_color(nm_backlight *light, nm_color color);

/* Scales the colour, keeping its hue. */
nm_status nm_backlight_set_brightness(nm_backlight *light, uint8_t brightness);

/* Off and on again keeps the colour and the brightness. */
nm_status nm_backlight_set_on(nm_backlight *light, bool on);

/* Blinks in hardware, lit for duty / 256 of the period. Period 0 stops it. A PCA9633 takes 42 to
 * 10,667 ms and an SGM31323 256 to 16,384 ms; the others cannot. */
nm_status nm_backlight_blink(nm_backlight *light, uint16_t period_ms, uint8_t duty);

NM_END_C

#endif
