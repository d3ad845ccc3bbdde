#include "../nm_port.h"

#ifdef NM_HAS_STREAMS

/* The text goes in pieces, since a byte at a time is slow on I2C. */
typedef struct {
    nm_piece_writer *write;
    void *context;
    size_t written;
    uint8_t count;
    uint8_t bytes[40];
} piece;

static void hand_over(piece *text) {
    text->written += text->write(text->context, text->bytes, text->count);
    text->count = 0;
}

static nm_status put(void *context, char byte) {
    piece *text = context;
    if (text->count == sizeof text->bytes) {
        hand_over(text);
    }
    text->bytes[text->count++] = (uint8_t)byte;
    return NM_OK;
}

size_t nm_vprintf(nm_piece_writer *write, void *context, const char *format, bool in_flash,
                  va_list arguments) {
    piece text = {.write = write, .context = context};
    nm_file file;
    (in_flash ? vfprintf_P : vfprintf)(nm_file_open(&file, put, &text), format, arguments);
    hand_over(&text);
    return text.written;
}

#endif
