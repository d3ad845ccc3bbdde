#include "../nm_port.h"

#ifdef NM_HAS_STREAMS

static int pass_on(char byte, FILE *stream) {
    return ((nm_file *)stream)->put(fdev_get_udata(stream), byte) == NM_OK ? 0 : EOF;
}

FILE *nm_file_open(nm_file *file, nm_file_put *put, void *context) {
    *file = (nm_file){.put = put};
    fdev_setup_stream(&file->file, pass_on, NULL, _FDEV_SETUP_WRITE);
    fdev_set_udata(&file->file, context);
    return &file->file;
}

#endif
