/* Streams for printf, on a port whose C library can make them without a heap. */
#ifndef NM_STREAM_H
#define NM_STREAM_H

#include "nm_lcd_text.h"

#ifdef NM_HAS_STREAMS

NM_BEGIN_C

/* The fields are private. */
typedef struct {
    nm_file file;
    nm_lcd *lcd;
    nm_utf8 decoder;
    uint8_t col;
    uint8_t row;
} nm_stream;

/* Returns a stream that prints on `lcd`, for fprintf or for assigning to stdout. */
FILE *nm_lcd_stream(nm_lcd *lcd, nm_stream *stream);

NM_END_C

#endif

#endif
