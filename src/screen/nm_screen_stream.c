#include "nm_screen.h"

#ifdef NM_HAS_STREAMS

static nm_status put(void *screen, char byte) {
    return nm_screen_put_text(screen, &byte, 1);
}

FILE *nm_screen_stream(nm_screen *screen, nm_stream *stream) {
    return nm_file_open(&stream->file, put, screen);
}

#endif
