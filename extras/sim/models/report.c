#include "report.h"

#include <stdarg.h>

#define MOST_LISTED 20

void report_violation(report *log, const char *format, ...) {
    if (log->muted) {
        return;
    }
    char text[sizeof log->first_violation - 40];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    if (++log->violations == 1) {
        snprintf(log->first_violation, sizeof log->first_violation, "%.3f us: %s", in_us(log->now),
                 text);
    }
    if (log->violation_log != NULL &&
        (log->violations <= MOST_LISTED || log->traffic_log != NULL)) {
        fprintf(log->violation_log, "%14.3f us  VIOLATION: %s\n", in_us(log->now), text);
    }
}

void report_traffic(const report *log, const char *format, ...) {
    if (log->traffic_log == NULL) {
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    fprintf(log->traffic_log, "%14.3f us  ", in_us(log->now));
    vfprintf(log->traffic_log, format, arguments);
    fputc('\n', log->traffic_log);
    va_end(arguments);
}

void report_minimum(report *log, const char *what, sim_time since, int limit_ns) {
    sim_time measured = log->now - since;
    if (measured < limit_ns * NS) {
        report_violation(log, "%s was %.1f ns; the minimum is %d ns", what,
                         (double)measured / (double)NS, limit_ns);
    }
}
