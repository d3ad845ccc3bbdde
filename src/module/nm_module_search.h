/* Private: finding a module's devices, one probe at a time. */
#ifndef NM_MODULE_SEARCH_H
#define NM_MODULE_SEARCH_H

#include "nm_module.h"

#define NM_DISPLAY_PLACES 16U
#define NM_LIGHT_PLACES 5U

/* Tries one of the places where a display can be, and leaves its address in the link. */
nm_status nm_module_probe_display(nm_module *module, uint8_t place);

/* Takes the device that has answered for the display. */
nm_status nm_module_adopt_display(nm_module *module);

/* Whether the address in the link belongs to a module that this one passes over. */
bool nm_module_is_taken(const nm_module *module);

/* Tries one of the places where a backlight chip can be, and takes the chip if it answers. */
nm_status nm_module_probe_light(nm_module *module, uint8_t place);

#endif
