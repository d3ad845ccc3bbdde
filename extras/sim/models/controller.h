/* An HD44780-class controller, behind its bus interface: the instructions, the RAM and their
 * timing. From the HD44780U, KS0066U and AiP31068 datasheets. */
#ifndef CONTROLLER_H
#define CONTROLLER_H

#include "report.h"
#include "st7032.h"

#define DDRAM_SIZE 80
#define CGRAM_SIZE 64

typedef struct {
    report *log;
    int oscillator_khz;
    bool has_halves; /* it is on a parallel bus, which can be half a byte out */
    bool is_st7032;
    st7032_state extension;
    bool upset;             /* by a fault, since when the program has not started it again */
    unsigned settings_seen; /* since the last data or lost write, by their top bit */
    uint8_t ddram[DDRAM_SIZE];
    uint8_t cgram[CGRAM_SIZE];
    uint8_t address;
    uint8_t address_before; /* what a read gives until the counter has moved */
    uint8_t read_latch;
    int shift; /* cells to the left, 0 to 79 */
    bool in_cgram, increment, shift_on_entry;
    bool display_on, cursor_on, blink_on;
    bool was_on, was_set_up; /* at any time */
    bool eight_bit, two_lines, tall_font;
    sim_time powered_at, reset_until, busy_since, busy_until, address_moves_at;
    uint8_t corruption; /* bits to flip in the next byte */
    uint8_t last_byte;
    bool last_was_data;
    unsigned writes, lost_writes;
} controller;

/* `at` may be in the past. It takes no write for `reset_time`. */
void controller_power_on(controller *chip, sim_time at, sim_time reset_time);

void controller_upset(controller *chip);

bool controller_is_busy(const controller *chip);
sim_time controller_period(const controller *chip);

/* Whether a write would be taken now. If not, it is reported as lost. */
bool controller_accepts(controller *chip);

void controller_write(controller *chip, bool data, uint8_t byte);
uint8_t controller_status(const controller *chip);

/* Moves on after the MCU has read read_latch. */
void controller_finish_read(controller *chip);

/* The DDRAM index shown at a place on the glass that has this address when nothing is shifted.
 * -1 if the place is not driven. */
int controller_index_at(const controller *chip, uint8_t address);

/* The DDRAM index that the address counter points at, or -1. */
int controller_cursor_index(const controller *chip);

#endif
