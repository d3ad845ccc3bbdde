/* The clock that the models share, and where they say what they saw. */
#ifndef REPORT_H
#define REPORT_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* Picoseconds, so that a CPU cycle is exact at the usual clocks. */
typedef int64_t sim_time;

#define NS ((sim_time)1000)
#define US (1000 * NS)
#define MS (1000 * US)
#define LONG_AGO (INT64_MIN / 2)
#define NEVER (INT64_MAX / 2)

#define COUNT(array) (sizeof(array) / sizeof(array)[0])

typedef struct {
    sim_time now;
    FILE *violation_log; /* either may be NULL */
    FILE *traffic_log;
    bool muted; /* while a fault moves the lines, which is not the firmware's doing */
    unsigned violations;
    char first_violation[200];
    void (*observer)(void *context); /* called after a controller has carried out a write */
    void *context;
} report;

#define PRINTF_LIKE __attribute__((format(printf, 2, 3)))

PRINTF_LIKE void report_violation(report *log, const char *format, ...);
PRINTF_LIKE void report_traffic(const report *log, const char *format, ...);

/* A violation if less than `limit_ns` has passed since `since`. */
void report_minimum(report *log, const char *what, sim_time since, int limit_ns);

static inline double in_us(sim_time time) {
    return (double)time / (double)US;
}

#endif
