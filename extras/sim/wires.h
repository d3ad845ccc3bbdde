/* The levels on the lines between the MCU and the models, and their trace. */
#ifndef WIRES_H
#define WIRES_H

#include "board.h"

bool wires_attach(board *rig, char error[ERROR_SIZE]);

/* Works out every line at the log's present time, and tells the models. */
void wires_settle(board *rig);

void wires_power_on(board *rig, sim_time at);
void wires_trace(board *rig);

#endif
