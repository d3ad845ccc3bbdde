/* avr-libc's streams, which need no heap. */
#ifndef NM_AVR_FILE_H
#define NM_AVR_FILE_H

#include "../../base/nm_status.h"

#include <stdio.h>

NM_BEGIN_C

#define NM_HAS_STREAMS

typedef nm_status nm_file_put(void *context, char byte);

typedef struct {
    FILE file;
    nm_file_put *put;
} nm_file;

/* Returns a stream that hands each byte to `put`. */
FILE *nm_file_open(nm_file *file, nm_file_put *put, void *context);

NM_END_C

#endif
