/* Another master on the I2C bus. It writes the bytes 1, 2 and 3 to one address at 100 kHz, waits
 * for a free bus and for a stretched clock, and tries again if it loses an arbitration. */
#ifndef RIVAL_H
#define RIVAL_H

#include "i2c.h"

typedef enum {
    RIVAL_IDLE,
    RIVAL_WAITS,
    RIVAL_STARTED,
    RIVAL_SETS_SDA,
    RIVAL_RELEASES_SCL,
    RIVAL_AWAITS_SCL,
    RIVAL_ENDS_CLOCK
} rival_phase;

typedef struct {
    rival_phase phase;
    uint8_t address;
    int clocks; /* of this message so far, nine to a byte */
    bool stopping, nacked;
    bool pulls_sda, pulls_scl;
    unsigned acknowledged, refused; /* whole messages */
} rival_master;

void rival_begin(rival_master *rival, uint8_t address);

/* Makes its next move. Returns the time until the one after, or 0 if the message is over. */
sim_time rival_step(rival_master *rival, const i2c_bus *bus);

#endif
