/* Private: what each kind of backlight supplies. */
#ifndef NM_BACKLIGHT_DRIVERS_H
#define NM_BACKLIGHT_DRIVERS_H

#include "nm_backlight.h"

/* The colour to show, after brightness and on or off. */
nm_color nm_backlight_output(const nm_backlight *light);

NM_INLINE uint8_t nm_color_strongest(nm_color color) {
    uint8_t level = color.red > color.green ? color.red : color.green;
    return level > color.blue ? level : color.blue;
}

NM_INLINE bool nm_backlight_is_chip(const nm_backlight *light) {
    return light->kind >= NM_BACKLIGHT_PCA9633;
}

/* Send the present colour. */
nm_status nm_backlight_show_on_pin(const nm_backlight *light, bool lit);
nm_status nm_backlight_show_on_chip(const nm_backlight *light);

/* Sets a chip up for steady white. */
nm_status nm_backlight_start_chip(const nm_backlight *light);

/* Sends one register of the set-up, with its value for the present state. It sets *done, and sends
 * nothing, at the end. Successive steps must be 500 us apart, for a PCA9633 to wake. */
nm_status nm_backlight_restore_step(const nm_backlight *light, uint8_t step, bool *done);

#endif
