#include "nm_arduino.h"

#ifdef ARDUINO

#include <Arduino.h>

static nm_port_address port_of(uint8_t number) {
    return (nm_port_address)(uintptr_t)portOutputRegister(digitalPinToPort(number));
}

nm_pin nm_arduino_pin(uint8_t number) {
    if (number >= NUM_DIGITAL_PINS) {
        return 0;
    }
    nm_pin pin = (nm_pin)(port_of(number) * 8U);
    for (uint8_t mask = digitalPinToBitMask(number); mask > 1; mask >>= 1) {
        ++pin;
    }
    return pin;
}

static nm_status refuse(nm_bus *bus, nm_request request, const uint8_t *data, uint8_t count) {
    (void)bus;
    (void)request;
    (void)data;
    (void)count;
    return NM_ERR_ARGUMENT;
}

NM_NOINLINE void nm_arduino_resolve(nm_line_bus *bus) {
    NM_BASE_POINTER(bus);
    nm_line *line = bus->lines;
    for (uint8_t left = bus->count; left != 0; --left, ++line) {
        uint8_t number = line->mask;
        const nm_line *later = line;
        for (uint8_t others = left; --others != 0;) {
            if ((++later)->mask == number) {
                number = NM_NO_PIN;
            }
        }
        NM_OPAQUE(number);
        if (number >= NUM_DIGITAL_PINS) {
            bus->bus.transfer = refuse;
            return;
        }
        *line = (nm_line){port_of(number), digitalPinToBitMask(number)};
    }
}

#endif
