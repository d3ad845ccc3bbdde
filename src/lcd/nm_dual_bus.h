/* A 40x4 panel: two controllers that share every line but E, made to look like one.
 *
 * Define a bus for each half, the same but for its E pin. Then:
 *
 *     static nm_dual_bus both;
 *     nm_lcd_init(&lcd, nm_dual_bus_init(&both, &upper, &lower), NM_40X4);
 */
#ifndef NM_DUAL_BUS_H
#define NM_DUAL_BUS_H

#include "../bus/nm_bus.h"

NM_BEGIN_C

/* The fields are private, but for `bus`. */
typedef struct {
    nm_bus bus;
    nm_bus *current; /* the half that has the cursor */
    nm_bus *other;
    bool lower_is_current;
    bool in_cgram;
    uint8_t control;
} nm_dual_bus;

/* Touches no pin. Returns the combined bus. */
nm_bus *nm_dual_bus_init(nm_dual_bus *dual, nm_bus *upper, nm_bus *lower);

NM_END_C

#endif
