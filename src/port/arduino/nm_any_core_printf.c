#include "../nm_port.h"

#if defined(NM_PORT_ARDUINO) && !defined(NM_HAS_STREAMS)

#include <stdio.h>
#include <stdlib.h>

#ifndef ARDUINO_ARCH_ESP8266
#define vsnprintf_P vsnprintf
#endif

/* These C libraries cannot format in pieces. Text that is too long for the stack borrows the heap
 * for the length of the call, as it does in the cores' own printf. */
size_t nm_vprintf(nm_piece_writer *write, void *context, const char *format, bool in_flash,
                  va_list arguments) {
    char on_stack[161]; /* a full 40x4 */
    va_list again;
    (void)in_flash; /* vsnprintf_P reads either */
    va_copy(again, arguments);
    int length = vsnprintf_P(on_stack, sizeof on_stack, format, arguments);
    size_t count = length > 0 ? (size_t)length : 0;
    char *on_heap = count < sizeof on_stack ? NULL : malloc(count + 1);
    if (on_heap != NULL) {
        vsnprintf_P(on_heap, count + 1, format, again);
    } else if (count >= sizeof on_stack) {
        count = sizeof on_stack - 1;
    }
    va_end(again);
    count = write(context, (const uint8_t *)(on_heap != NULL ? on_heap : on_stack), count);
    free(on_heap);
    return count;
}

#endif
