/* Everything that describes a run. options.h fills it in from a command line. */
#ifndef CONFIG_H
#define CONFIG_H

#include "models/display.h"
#include "models/light.h"

#define MOST_DISPLAYS 2
#define MOST_FAULTS 16
#define ERROR_SIZE 300

typedef enum {
    LINE_RS,
    LINE_RW,
    LINE_E,
    LINE_E2,
    LINE_DB0,
    LINE_DB7 = LINE_DB0 + 7,
    LINE_LIGHT,
    LINE_SDA,
    LINE_SCL,
    LINE_COUNT
} line_id;

typedef struct {
    char port; /* 0 if the line is not wired to the MCU */
    int bit;
} mcu_pin;

/* How a parallel display's light follows its pin. */
typedef enum {
    LIT_BY_HIGH,
    LIT_BY_LOW,
    LIT_BY_SHIELD
} light_switch;

typedef enum {
    FAULT_STRAY_E,
    FAULT_CORRUPT,
    FAULT_RESET,
    FAULT_POWER_LOSS,
    FAULT_UNPLUG,
    FAULT_STUCK,
    FAULT_NACK,
    FAULT_ARBITRATION,
} fault_kind;

typedef struct {
    fault_kind kind;
    sim_time at;
    sim_time duration; /* 0 for good */
    line_id line;
    int value;
} fault;

typedef struct {
    const char *firmware;
    const char *mcu;
    uint32_t clock_hz;
    mcu_pin pins[LINE_COUNT];
    light_switch light_switch;
    display displays[MOST_DISPLAYS];
    int display_count;
    light_kind light;
    uint8_t light_address;
    uint8_t memory_address;
    const bus_limits *limits;
    int oscillator_khz;
    sim_time powered_for;
    sim_time duration;
    fault faults[MOST_FAULTS];
    int fault_count;
    int analog_mv;
    const char *serial_input;
    const char *png_path;
    const char *vcd_path;
    bool list_traffic, show_changes, use_marks, wants_help;
} config;

extern const char *const line_names[LINE_COUNT];

/* Puts a message in `error`, and returns false. */
PRINTF_LIKE bool fail_with(char error[ERROR_SIZE], const char *format, ...);

#endif
