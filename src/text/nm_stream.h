/* avr-libc streams, for printf. */
#ifndef NM_STREAM_H
#define NM_STREAM_H

#include "nm_lcd_text.h"

#include <stdio.h>

NM_BEGIN_C

/* The fields are private. */
typedef struct {
    FILE file;
    nm_utf8 decoder;
    uint8_t col;
    uint8_t row;
} nm_stream;

/* Returns a stream that prints on `lcd`, for fprintf or for assigning to stdout. */
FILE *nm_lcd_stream(nm_lcd *lcd, nm_stream *stream);

NM_END_C

#endif
