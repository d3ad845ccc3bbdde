/* The result of every call that can fail. The numbers never change. */
#ifndef NM_STATUS_H
#define NM_STATUS_H

#include "nm_platform.h"

NM_BEGIN_C

typedef enum NM_PACKED {
    NM_OK = 0,
    NM_ERR_ARGUMENT = 1,    /* a pin, slot, address or value is out of range */
    NM_ERR_GEOMETRY = 2,    /* no such panel, or not on this bus */
    NM_ERR_POSITION = 3,    /* off the panel */
    NM_ERR_UNSUPPORTED = 4, /* this wiring or chip cannot do that */
    NM_ERR_NOT_STARTED = 5, /* the display has not been started */
    NM_ERR_TIMEOUT = 6,     /* the busy flag stayed set: no display, or DB7 stuck high */
    NM_ERR_NOT_FOUND = 7,   /* nothing acknowledged the I2C address */
    NM_ERR_NACK = 8,        /* the I2C device refused a data byte */
    NM_ERR_ARBITRATION = 9, /* another master, or noise, took the I2C bus */
    NM_ERR_SDA_LOW = 10,    /* SDA is held low */
    NM_ERR_SCL_LOW = 11,    /* SCL is held low */
} nm_status;

/* A few words on `status`, in flash. */
const char *nm_status_text_P(nm_status status);

NM_END_C

#endif
