/* What the Arduino port and the host port share. Each defines nm_pin and NM_NOT_A_PIN first. */
#ifndef NM_GENERIC_H
#define NM_GENERIC_H

#include "../../base/nm_platform.h"

#if defined(__AVR__)
#include "../avr/nm_avr_libc.h"
#elif defined(ARDUINO_ARCH_ESP8266) /* a plain byte read of its flash faults */
#include <pgmspace.h>
#define NM_FLASH PROGMEM
#include "nm_pgmspace.h"
#else
#define NM_FLASH
#define NM_FLASH_BYTE(address) (*(const uint8_t *)(address))
#define NM_FLASH_WORD(address) (*(const uint16_t *)(address))
#define NM_FLASH_COPY(to, from, size) memcpy(to, from, size)
#define NM_FLASH_LENGTH(text) strlen(text)
#endif

#ifndef NM_CLOCK_STEP_US
#define NM_CLOCK_STEP_US 8U
#endif

#if defined(__AVR__) || defined(ARDUINO)
#define NM_PIN(port, bit) (_Pragma("GCC error \"NM_PIN is for classic AVRs: use a pin number\"") 0)
#endif

#include "nm_pin_bus.h"

#endif
