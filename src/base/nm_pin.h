/* Names for port pins, and access to pins that are known only at run time. */
#ifndef NM_PIN_H
#define NM_PIN_H

#include "nm_platform.h"

#include <avr/io.h>

NM_BEGIN_C

/* The address of the PORT register times eight, plus the bit. DDR and PIN lie just below PORT. */
typedef uint16_t nm_pin;

/* NM_PIN(B, 4) is PB4. A pin that the chip lacks does not compile. */
#define NM_PIN(port, bit) ((nm_pin)((uint16_t)&PORT##port * 8U + P##port##bit))

typedef enum NM_PACKED {
    NM_PIN_LOW,
    NM_PIN_HIGH,
    NM_PIN_FLOATING,
    NM_PIN_PULLED_UP,
} nm_pin_state;

/* Both may be called from an ISR. Neither disturbs the port's other pins. */
void nm_pin_set(nm_pin pin, nm_pin_state state);
bool nm_pin_is_high(nm_pin pin);

NM_END_C

#endif
