#include "../nm_port.h"

#ifdef NM_PORT_ARDUINO

/* An AVR's delayMicroseconds overflows on long waits. delay is no way out: mbed's can be short. */
#define PIECE_US 1000U

/* An ESP32's and an STM32's delayMicroseconds can be up to 1 us short. */
#define SHORTFALL_US 1U

void nm_delay_us(uint16_t us) {
    for (; us > PIECE_US; us = static_cast<uint16_t>(us - PIECE_US)) {
        delayMicroseconds(PIECE_US + SHORTFALL_US);
#ifdef ARDUINO_ARCH_ESP8266 /* feeds the watchdog; yield would panic outside the sketch's context  \
                             */
        optimistic_yield(10000);
#endif
    }
    if (us != 0) {
        delayMicroseconds(us + SHORTFALL_US);
    }
}

#endif
