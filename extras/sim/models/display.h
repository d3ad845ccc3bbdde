/* A whole module: its controllers, whatever connects them to the outside, and the glass. */
#ifndef DISPLAY_H
#define DISPLAY_H

#include "i2c.h"
#include "parallel.h"

typedef enum {
    DISPLAY_PARALLEL,
    DISPLAY_AIP31068,
    DISPLAY_BACKPACK
} display_kind;

/* The PCF8574 port of each line, or -1. */
typedef struct {
    int rs, rw, e, data[4], light;
    bool light_active_low;
} backpack_wiring;

typedef struct {
    int cols, rows;
    bool split;
    uint8_t row_addresses[4];
} panel;

typedef struct {
    display_kind kind;
    uint8_t address;
    backpack_wiring wiring;
    panel glass;
    const char *const *rom;
    bool powered;
    controller chips[2]; /* the second only on a four-row panel of over 20 columns */
    parallel_port ports[2];
    i2c_device device;
    uint8_t expander; /* the PCF8574's outputs */
    uint8_t control;  /* the AiP31068's last control byte */
    bool control_next;
} display;

/* `module` has its kind, address, wiring, glass and ROM. */
void display_init(display *module, report *log, const bus_limits *limits, int oscillator_khz);
void display_power_on(display *module, sim_time at, const bus_pins pins[2]);
int display_controllers(const display *module);

/* A backpack's light. */
bool display_is_lit(const display *module);

#endif
