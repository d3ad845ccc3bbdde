/* What the layers above need from an I2C master. For a transport of your own, put an nm_i2c first
 * in your struct and fill it in. */
#ifndef NM_I2C_CONTRACT_H
#define NM_I2C_CONTRACT_H

#include "nm_status.h"

NM_BEGIN_C

/* When a byte given to write() is on the wire. The displays are paced from this. */
typedef enum NM_PACKED {
    NM_I2C_BLOCKING,   /* it has been sent when write() returns */
    NM_I2C_OVERLAPPED, /* it has been started when write() returns */
    NM_I2C_BUFFERED,   /* it is sent by stop(), so a display gets one byte in each transfer */
} nm_i2c_timing;

typedef struct nm_i2c nm_i2c;

/* Every function must return within a bounded time. A failure may be reported late, by a later
 * write() or by stop(). stop() always follows start(), even after a failure. */
struct nm_i2c {
    /* START, and the 7-bit address for writing. */
    nm_status (*start)(nm_i2c *i2c, uint8_t address);
    nm_status (*write)(nm_i2c *i2c, uint8_t byte);
    nm_status (*stop)(nm_i2c *i2c);
    /* A whole transfer that reads one byte. It may be NULL: writing never needs it. */
    nm_status (*read)(nm_i2c *i2c, uint8_t address, uint8_t *byte);
    nm_i2c_timing timing;
    uint8_t byte_us;  /* a byte takes at least this long on the wire; 0 if unknown */
    nm_status status; /* private: the first failure in this transfer */
};

NM_END_C

#endif
