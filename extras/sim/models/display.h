/* A whole module: its controllers, whatever connects them to the outside, and the glass. */
#ifndef DISPLAY_H
#define DISPLAY_H

#include "i2c.h"
#include "parallel.h"

typedef enum {
    DISPLAY_PARALLEL,
    DISPLAY_AIP31068,
    DISPLAY_BACKPACK, /* a PCF8574 */
    DISPLAY_MCP23008,
    DISPLAY_74HC595,
    DISPLAY_ST7032
} display_kind;

/* The expander's port for each line, or -1. R/W is grounded if it has none. */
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
    uint8_t registers[11];
    uint8_t pointer;
    bool pointer_next;
} mcp23008_state;

typedef struct {
    bool data, clock, latch;
} shift_pins;

typedef struct {
    shift_pins pins;
    uint8_t stages;
    sim_time data_moved_at, clock_moved_at, clock_rose_at, latch_moved_at;
} hc595_state;

typedef struct {
    display_kind kind;
    uint8_t address;
    backpack_wiring wiring;
    panel glass;
    const char *const *rom;
    int supply_mv;
    bool powered;
    controller chips[2]; /* the second only on a four-row panel of over 20 columns */
    parallel_port ports[2];
    i2c_device device;
    uint8_t expander; /* the levels that an expander gives its ports */
    bool fighting;    /* a PCF8574 is sinking what the controller drives */
    mcp23008_state mcp23008;
    hc595_state hc595;
    uint8_t control; /* the last control byte of a controller that has I2C built in */
    bool control_next;
} display;

/* `module` has its kind, address, wiring, glass, ROM and supply. */
void display_init(display *module, report *log, const bus_limits *limits, int oscillator_khz);
void display_power_on(display *module, sim_time at, const bus_pins pins[2]);
int display_controllers(const display *module);

bool display_is_on_i2c(const display *module);
bool display_has_expander(const display *module);

/* Why a display that has power can show nothing, whatever it is sent, or NULL. */
const char *display_why_blank(const display *module);
bool display_is_legible(const display *module);

/* The light that an expander switches. */
bool display_is_lit(const display *module);

#endif
