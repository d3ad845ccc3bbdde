/* Faults, at their times. A fault's own edges are not violations; what follows from them can be. */
#ifndef FAULTS_H
#define FAULTS_H

#include "board.h"

/* There is room for MOST_FAULTS that are not yet over. */
void faults_add(board *rig, fault what);

/* Starts and ends those that are due. */
void faults_run(board *rig);

#endif
