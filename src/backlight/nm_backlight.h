/* One set of calls for every backlight: an LED driver chip, a backpack's switch, or a pin.
 *
 * A light that cannot do what is asked does the nearest thing and returns NM_ERR_UNSUPPORTED: a
 * one-colour light takes the strongest channel, and a switch is on for any level above 0.
 * A call on a chip blocks for up to 2 ms at 100 kHz. RAM: 11 bytes. */
#ifndef NM_BACKLIGHT_H
#define NM_BACKLIGHT_H

#include "../bus/nm_i2c_bus.h"
#include "nm_color.h"

#ifdef __AVR__
#include "../base/nm_pin.h"
#endif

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

/* The fields are private. All zero, but for the first three, is white and steady. */
typedef struct {
    nm_backlight_kind kind;
    union {
        nm_i2c *i2c;
        nm_i2c_bus *backpack;
        uint16_t pin;
    } via;
    uint8_t address; /* or a pin's polarity */
    nm_color shade;  /* 255 less each channel */
    uint8_t dimming; /* 255 less the brightness */
    bool off;
    uint8_t blink_code;
    uint8_t blink_duty; /* 0 if steady */
} nm_backlight;

/* Each of these turns the light on, white. */
nm_status nm_backlight_init_chip(nm_backlight *light, nm_i2c *i2c, nm_backlight_kind kind,
                                 uint8_t address);
nm_status nm_backlight_init_backpack(nm_backlight *light, nm_i2c_bus *backpack);
#ifdef __AVR__
nm_status nm_backlight_init_pin(nm_backlight *light, nm_pin pin, nm_polarity polarity);
#endif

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
