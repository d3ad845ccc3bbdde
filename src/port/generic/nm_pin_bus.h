/* A parallel bus that moves one pin at a time through the port's functions. */
#ifndef NM_PIN_BUS_H
#define NM_PIN_BUS_H

#include "../../base/nm_bus_contract.h"

NM_BEGIN_C

#define NM_NO_PIN NM_NOT_A_PIN

/* It holds no pointer into itself, so it may be copied. */
typedef struct {
    nm_bus bus;
    nm_pin rs;
    nm_pin rw;
    nm_pin e;
    nm_pin data[8]; /* DB7 down to DB4 or DB0 */
} nm_line_bus;

/* Fills in a bus, with no I/O. With `polls` false, an R/W line is only held low. If a pin does not
 * exist or is named twice, the bus answers NM_ERR_ARGUMENT. */
void nm_line_bus_init(nm_line_bus *bus, bool polls, bool eight_bit, nm_pin rs, nm_pin rw, nm_pin e,
                      nm_pin d0, nm_pin d1, nm_pin d2, nm_pin d3, nm_pin d4, nm_pin d5, nm_pin d6,
                      nm_pin d7);

#define NM_DEFINE_PARALLEL_(name, traits, RS, RW, E, D0, D1, D2, D3, D4, D5, D6, D7)               \
    static nm_status name##_transfer_(nm_bus *nm_self, nm_request nm_what, const uint8_t *nm_data, \
                                      uint8_t nm_count) {                                          \
        static nm_line_bus nm_lines;                                                               \
        if (nm_lines.bus.transfer == NULL) {                                                       \
            nm_line_bus_init(&nm_lines, true, (NM_BUS_8BIT & (traits)) != 0, RS,                   \
                             (NM_BUS_CAN_READ & (traits)) ? (nm_pin)(RW) : (nm_pin)NM_NO_PIN, E,   \
                             D0, D1, D2, D3, D4, D5, D6, D7);                                      \
        }                                                                                          \
        nm_lines.bus.pace = nm_self->pace;                                                         \
        return nm_lines.bus.transfer(&nm_lines.bus, nm_what, nm_data, nm_count);                   \
    }                                                                                              \
    static nm_bus name = {name##_transfer_, NM_PACE_DEFAULT, traits}

NM_END_C

#endif
