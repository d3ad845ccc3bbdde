/* A capture as a stream of samples. Its first ones are kept, so that they can be surveyed before
 * they are played. */
#ifndef SAMPLES_H
#define SAMPLES_H

#include "channels.h"

#define SAMPLES_AHEAD 32768

typedef struct {
    sim_time at;
    uint64_t levels; /* a bit for each signal */
} sample;

typedef struct {
    vcd_reader reader;
    channel_map map;
    int signals[SIGNAL_COUNT], signal_count; /* those that have a channel */
    sample pending;
    bool has_pending, began, ended, failed;
    int last_signal;
    char error[ERROR_SIZE];

    sample ahead[SAMPLES_AHEAD];
    int ahead_count, ahead_used;
} sample_stream;

/* Reads the header and the first samples, of which there is then at least one. */
bool samples_open(sample_stream *stream, FILE *file, const char *name, const config *settings,
                  char error[ERROR_SIZE]);

/* False at the end, or if `failed` is set. */
bool samples_next(sample_stream *stream, sample *next);

/* The longest period on whose grid the first samples lie. */
sim_time samples_guess_period(const sample_stream *stream);

#endif
