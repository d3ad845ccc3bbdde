#include "nm_bus.h"

/* 43 us at 270 kHz, as half microseconds times kHz. */
#define WRITE_LENGTH (43U * 2U * 270U)

nm_status nm_bus_set_oscillator(nm_bus *bus, uint16_t khz) {
    if (khz < 100 || khz > 600) {
        return NM_ERR_ARGUMENT;
    }
    bus->pace = (uint8_t)((WRITE_LENGTH - khz * 6U / 25U + khz - 1U) / khz);
    return NM_OK;
}
