/* Private: the C behind the Arduino classes. */
#ifndef NM_ARDUINO_H
#define NM_ARDUINO_H

#include "../lcd/nm_instructions.h"
#include "../module/nm_module.h"

NM_BEGIN_C

/* `tall` is not 0 for 5x10 dots. */
NM_INLINE nm_geometry nm_arduino_geometry(int cols, int rows, unsigned tall) {
    return (nm_geometry)(NM_GEOMETRY(cols, rows) | (tall != 0 ? NM_5X10_DOTS : 0U));
}

/* Finds a module and starts its display. */
NM_INLINE nm_status nm_arduino_start_module(nm_lcd *lcd, nm_module *module, nm_geometry geometry) {
    if (!nm_geometry_suits(geometry, false)) {
        return NM_ERR_GEOMETRY;
    }
    nm_module_forget(module);
    return nm_lcd_start(lcd, nm_module_bus(module), geometry);
}

/* Looks for a module that was absent, so that a call on its light can be the one to start it. */
static inline void nm_arduino_seek_module(nm_lcd *lcd, const nm_module *module) {
    if (module->kind == NM_MODULE_NONE && lcd->state == NM_LCD_OUT_OF_STEP) {
        nm_lcd_restart(lcd);
    }
}

NM_END_C

#endif
