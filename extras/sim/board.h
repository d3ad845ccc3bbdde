/* An MCU, wired to the models. */
#ifndef BOARD_H
#define BOARD_H

#include "config.h"
#include "models/memory_chip.h"
#include "twi.h"
#include "vcd.h"

#include <avr_ioport.h>

#define PORT_LETTERS 26

typedef struct board board;

typedef struct {
    board *owner;
    avr_ioport_t *registers;
    avr_io_read_t read_pins;
} port_tap;

typedef struct {
    fault what;
    bool started;
} pending_fault;

struct board {
    config settings;
    avr_t *avr;
    report log;
    port_tap ports[PORT_LETTERS];
    bool ports_written;
    bool levels[LINE_COUNT];
    int stuck[LINE_COUNT]; /* 0 or 1, or -1 if it is free */
    bool unplugged;
    unsigned complaints; /* the lasting violations that have been reported */
    display displays[MOST_DISPLAYS];
    i2c_bus i2c;
    twi_master twi;
    light_chip light;
    memory_chip memory;
    pending_fault faults[MOST_FAULTS];
    int fault_count;
    avr_cycle_count_t next_fault_cycle;
    vcd trace;
    sim_time traced_busy_until;
    sim_time marks[256]; /* when each value was last written to GPIOR0, or 0 */
    bool stopped;
    FILE *serial_log;
    bool serial_line_open;
};

/* The board must not move in memory afterwards. */
bool board_open(board *rig, const config *settings, char error[ERROR_SIZE]);

/* False if the trace could not be written. */
bool board_close(board *rig);

/* One instruction, or one stretch of sleep. False once the program has stopped or crashed. */
bool board_step(board *rig);
bool board_run_for(board *rig, sim_time duration);

sim_time board_time_of(const board *rig, avr_cycle_count_t cycle);
sim_time board_now(const board *rig);

/* From mark 3 until both mark 4 and the controller's last write are over. 0 if there is no frame.
 */
sim_time board_frame_time(const board *rig);

light_state board_light(const board *rig, const display *module);

#endif
