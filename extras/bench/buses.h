/* The wirings that the benchmarks and the tests share. Define one BUS_ name; start_bus() then
 * returns that bus. */
#ifndef BUSES_H
#define BUSES_H

#include <Nematic.h>

#define RS NM_PIN(B, 4)
#define E NM_PIN(B, 3)
#define RW NM_PIN(B, 2)
#define D0 NM_PIN(B, 1)
#define D1 NM_PIN(B, 0)
#define D2 NM_PIN(D, 7)
#define D3 NM_PIN(D, 6)
#define D4 NM_PIN(D, 5)
#define D5 NM_PIN(D, 4)
#define D6 NM_PIN(D, 3)
#define D7 NM_PIN(D, 2)

#if defined(BUS_4bit)
NM_PARALLEL4(bus, RS, E, D4, D5, D6, D7);
#elif defined(BUS_8bit)
NM_PARALLEL8(bus, RS, E, D0, D1, D2, D3, D4, D5, D6, D7);
#elif defined(BUS_4bit_busy)
NM_PARALLEL4_RW(bus, RS, RW, E, D4, D5, D6, D7);
#elif defined(BUS_8bit_busy)
NM_PARALLEL8_RW(bus, RS, RW, E, D0, D1, D2, D3, D4, D5, D6, D7);
#else
#define BUS_IS_I2C
static nm_module module;
#ifndef I2C /* the includer may name another transport */
static nm_twi twi;
#define I2C nm_twi_init(&twi)
#endif
#endif

static inline nm_bus *start_bus(void) {
#ifdef BUS_IS_I2C
#ifdef BUS_aip31068_400k
    nm_twi_set_clock(400000);
#endif
    nm_module_init(&module, I2C, NM_ANY_ADDRESS);
    return nm_module_bus(&module);
#else
    return &bus;
#endif
}

#endif
