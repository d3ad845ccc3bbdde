#include "nm_arduino.h"

#ifdef ARDUINO

#include <Arduino.h>

static nm_line line_of(uint8_t number) {
    nm_line line = {0, 0};
    if (number < NUM_DIGITAL_PINS) {
        line.port = (nm_port_address)(uintptr_t)portOutputRegister(digitalPinToPort(number));
        line.mask = digitalPinToBitMask(number);
    }
    return line;
}

nm_pin nm_arduino_pin(uint8_t number) {
    nm_line line = line_of(number);
    nm_pin pin = (nm_pin)(line.port * 8U);
    while ((line.mask >>= 1) != 0) {
        ++pin;
    }
    return pin;
}

void nm_arduino_resolve(nm_line_bus *bus) {
    nm_line *line = bus->lines;
    for (uint8_t left = nm_line_bus_count(&bus->bus); left != 0; --left, ++line) {
        uint8_t number = line->mask;
        /* A pin named twice is as bad as one that does not exist. */
        for (uint8_t later = 1; later != left; ++later) {
            if (line[later].mask == number) {
                number = NM_NO_PIN;
            }
        }
        *line = line_of(number);
    }
}

#endif
