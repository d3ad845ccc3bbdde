/* The AVR's TWI master, with real bit times. It takes the place of simavr's, which ignores the bit
 * rate and gives wrong status codes. Slave mode is not modelled. */
#ifndef TWI_H
#define TWI_H

#include <stdbool.h>
#include <stddef.h>

#include <avr_twi.h>

typedef enum {
    TWI_IDLE,
    TWI_START,
    TWI_BYTE,
    TWI_STOP
} twi_action;

typedef struct {
    avr_t *avr;
    avr_twi_t *registers; /* NULL on a chip with no TWI */
    /* Called when pulls_sda or pulls_scl may have changed. It must update `sda` and `scl`. */
    void (*drive)(void *context, avr_cycle_count_t cycle);
    void *context;
    bool sda, scl;
    bool pulls_sda, pulls_scl;
    twi_action action;
    int phase, bit;
    bool has_bus, repeated, address_next, receiving, acknowledged;
    uint8_t shifter;
} twi_master;

void twi_attach(twi_master *twi);
void twi_reset(twi_master *twi);

/* Whether it has taken the pins over from the port. */
bool twi_is_enabled(const twi_master *twi);

#endif
