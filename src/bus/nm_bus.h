/* Any bus. base/nm_bus_contract.h says what one of your own must do. */
#ifndef NM_BUS_H
#define NM_BUS_H

#include "../base/nm_bus_contract.h"

NM_BEGIN_C

/* Names the slowest speed at which this controller's oscillator runs, 100 to 600 kHz. Call it
 * before the display is started. The default, 190, suits every part within its ratings. */
nm_status nm_bus_set_oscillator(nm_bus *bus, uint16_t khz);

NM_END_C

#endif
