#include "nm_stream.h"

#ifdef NM_HAS_STREAMS

static nm_status put(void *context, char byte) {
    nm_stream *stream = context;
    nm_lcd *lcd = stream->lcd;
    /* The cursor has been moved since the last byte, so a character cannot go on from there. */
    if (stream->col != lcd->col || stream->row != lcd->row) {
        memset(&stream->decoder, 0, sizeof stream->decoder);
    }
    nm_status status = nm_lcd_put_text(lcd, &stream->decoder, &byte, 1);
    stream->col = lcd->col;
    stream->row = lcd->row;
    return status;
}

FILE *nm_lcd_stream(nm_lcd *lcd, nm_stream *stream) {
    *stream = (nm_stream){.lcd = lcd};
    return nm_file_open(&stream->file, put, stream);
}

#endif
