#include "nm_stream.h"

static int put(char byte, FILE *file) {
    nm_stream *stream = (nm_stream *)file;
    nm_lcd *lcd = fdev_get_udata(file);
    /* The cursor has been moved since the last byte, so a character cannot go on from there. */
    if (stream->col != lcd->col || stream->row != lcd->row) {
        memset(&stream->decoder, 0, sizeof stream->decoder);
    }
    nm_status status = nm_lcd_put_text(lcd, &stream->decoder, &byte, 1);
    stream->col = lcd->col;
    stream->row = lcd->row;
    return status == NM_OK ? 0 : EOF;
}

FILE *nm_lcd_stream(nm_lcd *lcd, nm_stream *stream) {
    memset(stream, 0, sizeof *stream);
    fdev_setup_stream(&stream->file, put, NULL, _FDEV_SETUP_WRITE);
    fdev_set_udata(&stream->file, lcd);
    return &stream->file;
}
