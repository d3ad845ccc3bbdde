/* The marks of the programs that poll a screen. */
#ifndef STAGES_H
#define STAGES_H

enum {
    POLL_STARTS = 1,
    POLL_ENDS = 2,
    STAGE_UNCHANGED = 10,
    STAGE_TWO_DIGITS = 11,
    STAGE_BUSY = 12,
};

#endif
