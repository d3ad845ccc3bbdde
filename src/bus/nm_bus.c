#include "nm_bus.h"

/* 43 us at 270 kHz, as pace units times kHz, rounded up. */
#define WRITE_LENGTH ((uint16_t)(43000UL * 270UL / NM_PACE_UNIT_NS + 1U))

nm_status nm_bus_set_oscillator(nm_bus *bus, uint16_t khz) {
    if (khz < 100 || khz > 600) {
        return NM_ERR_ARGUMENT;
    }
    bus->pace = (uint8_t)((WRITE_LENGTH + khz - 1U) / khz);
    return NM_OK;
}
