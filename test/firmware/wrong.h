#ifndef WRONG_H
#define WRONG_H

typedef enum {
    NO_MISTAKE,
    NO_WAIT,
    SHORT_CLEAR_WAIT,
    SHORT_E,
    E_HIGH_300_NS,
    SHORT_CYCLE,
    NO_ADDRESS_SETUP,
    NO_ADDRESS_HOLD,
    LATE_DATA,
    EARLY_READ,
    BUS_CLASH,
    NO_HALF_PERIOD,
    BAD_ADDRESS,
    WILD_JUMP,
} mistake;

#endif
