/* The tuned parallel bus, for pins that are known at compile time.
 *
 * Each macro defines a static nm_bus called `name`. Use it at file scope:
 *
 *     NM_PARALLEL4(bus, NM_PIN(B, 4), NM_PIN(B, 3),
 *                  NM_PIN(D, 5), NM_PIN(D, 4), NM_PIN(D, 3), NM_PIN(D, 2));
 *
 * Any pins will do, in any order. A pin named twice does not compile. RAM: 4 bytes. */
#ifndef NM_PARALLEL_H
#define NM_PARALLEL_H

#include "../port/nm_port.h"
#include "nm_bus.h"

/* R/W grounded: every write is timed. */
#define NM_PARALLEL4(name, rs, e, d4, d5, d6, d7)                                                  \
    NM_DEFINE_PARALLEL_(name, 0U, rs, 0, e, 0, 0, 0, 0, d4, d5, d6, d7)
#define NM_PARALLEL8(name, rs, e, d0, d1, d2, d3, d4, d5, d6, d7)                                  \
    NM_DEFINE_PARALLEL_(name, NM_BUS_8BIT, rs, 0, e, d0, d1, d2, d3, d4, d5, d6, d7)

/* R/W wired: writes wait on the busy flag, and the display can be read. */
#define NM_PARALLEL4_RW(name, rs, rw, e, d4, d5, d6, d7)                                           \
    NM_DEFINE_PARALLEL_(name, NM_BUS_CAN_READ, rs, rw, e, 0, 0, 0, 0, d4, d5, d6, d7)
#define NM_PARALLEL8_RW(name, rs, rw, e, d0, d1, d2, d3, d4, d5, d6, d7)                           \
    NM_DEFINE_PARALLEL_(name, NM_BUS_8BIT | NM_BUS_CAN_READ, rs, rw, e, d0, d1, d2, d3, d4, d5,    \
                        d6, d7)

#endif
