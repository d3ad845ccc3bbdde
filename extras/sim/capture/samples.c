#include "samples.h"

#include <stddef.h>
#include <string.h>

/* Where nothing drives them, these lines are high. */
#define PULLED_UP_LINES                                                                            \
    (UINT64_C(0xFF) << LINE_DB0 | SIGNAL_BIT(LINE_RS) | SIGNAL_BIT(LINE_SDA) | SIGNAL_BIT(LINE_SCL))

static bool take_pending(sample_stream *stream, sample *next) {
    bool had_one = stream->has_pending;
    *next = stream->pending;
    stream->has_pending = false;
    stream->began |= had_one;
    return had_one;
}

/* One of our traces can have several samples at one time, and lists each one's signals in order.
 * Returns whether the value began another sample, and so finished `next`. */
static bool take_value(sample_stream *stream, sample *next) {
    const vcd_reader *reader = &stream->reader;
    bool finished = false;
    for (int i = 0; i < stream->signal_count; ++i) {
        int signal = stream->signals[i];
        const vcd_channel *channel = stream->map.of[signal];
        if (*channel->id != *reader->id || strcmp(channel->id, reader->id) != 0) {
            continue;
        }
        if (reader->is_ours && signal <= stream->last_signal && !finished) {
            finished = take_pending(stream, next);
        }
        bool high = (reader->ones >> channel->bit & 1) || ((reader->afloat >> channel->bit & 1) &&
                                                           (PULLED_UP_LINES & SIGNAL_BIT(signal)));
        uint64_t levels = (stream->pending.levels & ~SIGNAL_BIT(signal)) | (uint64_t)high << signal;
        stream->has_pending |= levels != stream->pending.levels || !stream->began;
        stream->pending = (sample){reader->time, levels};
        stream->last_signal = signal;
    }
    return finished;
}

static bool read_sample(sample_stream *stream, sample *next) {
    while (!stream->ended) {
        vcd_item item = vcd_reader_next(&stream->reader, stream->error);
        stream->ended = item == VCD_END || item == VCD_BAD;
        stream->failed = item == VCD_BAD;
        bool moved_on =
            item == VCD_END || (item == VCD_TIME && stream->reader.time > stream->pending.at);
        if (item == VCD_VALUE ? take_value(stream, next) : moved_on && take_pending(stream, next)) {
            return true;
        }
    }
    return false;
}

bool samples_open(sample_stream *stream, FILE *file, const char *name, const config *settings,
                  char error[ERROR_SIZE]) {
    memset(stream, 0, offsetof(sample_stream, ahead));
    stream->ahead_count = stream->ahead_used = 0;
    stream->pending.levels = PULLED_UP_LINES;
    if (!vcd_reader_open(&stream->reader, file, name, error) ||
        !channels_find(&stream->map, &stream->reader, settings, error)) {
        return false;
    }
    for (int signal = 0; signal < SIGNAL_COUNT; ++signal) {
        if (stream->map.of[signal] != NULL) {
            stream->signals[stream->signal_count++] = signal;
        }
    }
    while (stream->ahead_count < SAMPLES_AHEAD &&
           read_sample(stream, &stream->ahead[stream->ahead_count])) {
        ++stream->ahead_count;
    }
    if (stream->failed) {
        return fail_with(error, "%s", stream->error);
    }
    return stream->ahead_count != 0 || fail_with(error, "%s is cut short: it has no samples", name);
}

bool samples_next(sample_stream *stream, sample *next) {
    if (stream->ahead_used == stream->ahead_count) {
        return read_sample(stream, next);
    }
    *next = stream->ahead[stream->ahead_used++];
    return true;
}

/* Each time has been rounded to a tick. The first sample is the start, not an edge. */
static bool fits_grid(const sample_stream *stream, double period) {
    for (int i = 2; i < stream->ahead_count; ++i) {
        double gap = (double)(stream->ahead[i].at - stream->ahead[i - 1].at);
        double off = gap - period * (double)(int64_t)(gap / period + 0.5);
        if (off > stream->reader.tick || -off > stream->reader.tick) {
            return false;
        }
    }
    return true;
}

sim_time samples_guess_period(const sample_stream *stream) {
    /* The usual rates of analysers whose period is not a whole number of ticks. */
    static const double megahertz[] = {3, 6, 8, 12, 16, 24, 32, 48, 80};
    sim_time common = 0;
    for (int i = 1; i < stream->ahead_count; ++i) {
        for (sim_time other = stream->ahead[i].at - stream->ahead[0].at; other != 0;) {
            sim_time rest = common % other;
            common = other;
            other = rest;
        }
    }
    for (size_t i = 0; i < COUNT(megahertz); ++i) {
        double period = 1e6 / megahertz[i];
        if (period > (double)common && period > 4 * stream->reader.tick &&
            fits_grid(stream, period)) {
            return (sim_time)(period + 0.5);
        }
    }
    return common > (sim_time)stream->reader.tick ? common
                                                  : (sim_time)stream->reader.tick + (common == 0);
}
