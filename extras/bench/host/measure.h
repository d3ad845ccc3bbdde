/* The kinds of table, and how their figures are taken. */
#ifndef MEASURE_H
#define MEASURE_H

#include "program.h"

typedef struct {
    const char *name;
    const char *headings[MOST_MEASURES];
    int khz_step;
    /* Runs a loaded program to its end, and updates the figures. */
    void (*run)(board *rig, const row *item, double figures[MOST_MEASURES]);
} table_kind;

const table_kind *kind_of(const row *item);

/* Runs the program with the oscillator from 190 to 350 kHz. False if it was ever wrong. */
bool measure(const row *item, double figures[MOST_MEASURES]);

#endif
