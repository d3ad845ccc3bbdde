#include "../nm_port.h"

#ifdef NM_PORT_AVR

#include "nm_avr_register.h"

static volatile uint8_t *port_of(nm_pin pin) {
    return (volatile uint8_t *)(pin >> 3);
}

static uint8_t mask_of(nm_pin pin) {
    return (uint8_t)(1U << (pin & 7U));
}

void nm_pin_set(nm_pin pin, nm_pin_state state) {
    volatile uint8_t *port = port_of(pin);
    uint8_t mask = mask_of(pin);
    /* In this order a pin that only sinks current is never driven high on the way. */
    bool driven = state == NM_PIN_LOW || state == NM_PIN_HIGH;
    if (!driven) {
        nm_register_put(nm_ddr_of(port), mask, false);
    }
    nm_register_put(port, mask, state == NM_PIN_HIGH || state == NM_PIN_PULLED_UP);
    nm_register_put(nm_ddr_of(port), mask, driven);
}

bool nm_pin_is_high(nm_pin pin) {
    return (*nm_inputs_of(port_of(pin)) & mask_of(pin)) != 0;
}

#endif
