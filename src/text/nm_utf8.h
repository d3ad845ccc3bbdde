/* A UTF-8 decoder that loses nothing: bytes that are not valid UTF-8 come out as ROM codes.
 *
 * A byte such as 0xDF may be a ROM code or the start of a character, and only the next byte tells.
 * So when input pauses, a held first byte is previewed as a ROM code, and replaced if need be. */
#ifndef NM_UTF8_H
#define NM_UTF8_H

#include "nm_charset.h"

NM_BEGIN_C

/* Zero it to begin. The fields are private. */
typedef struct {
    uint8_t held[3]; /* until a third byte needs it, held[2] is the letter that a mark would join */
    uint8_t state;   /* the number of bytes held, and NM_UTF8_PREVIEWED */
} nm_utf8;

/* The rest of this file is private. */

#define NM_UTF8_COUNT 0x03U
#define NM_UTF8_PREVIEWED 0x80U

/* Besides code points, the decoder gives these. No ROM or font has real characters from U+A000 to
 * U+EFFF, so they come out as NM_CHAR_UNKNOWN and leave the range free. */
#define NM_CHAR_NONE 0x0000U
#define NM_CHAR_JOINED 0xA000U /* + 256 * (mark - U+0300) + the low byte of the letter before */
#define NM_CHAR_RAW 0xE000U    /* + a ROM code */
#define NM_CHAR_UNKNOWN 0xFFFDU

NM_INLINE bool nm_char_is_raw(nm_char character) {
    return (uint8_t)(character >> 8) == NM_CHAR_RAW >> 8;
}

NM_INLINE bool nm_char_is_joined(nm_char character) {
    return (uint8_t)((character >> 8) - (NM_CHAR_JOINED >> 8)) < 0x40U;
}

/* Printable ASCII that is the same in every ROM, and so needs no decoding. */
NM_INLINE bool nm_utf8_is_plain(uint8_t byte) {
    return (uint8_t)(byte - ' ') <= 'z' - ' ' && byte != '\\';
}

NM_INLINE bool nm_utf8_is_holding(const nm_utf8 *decoder) {
    return (decoder->state & NM_UTF8_COUNT) != 0;
}

/* Whether the last cell drawn is a preview, which the next character replaces. */
NM_INLINE bool nm_utf8_is_previewed(const nm_utf8 *decoder) {
    return (decoder->state & NM_UTF8_PREVIEWED) != 0;
}

/* Tells the decoder of an ASCII byte that went past it. */
NM_INLINE void nm_utf8_note(nm_utf8 *decoder, uint8_t byte) {
    decoder->held[2] = byte >= 'A' ? byte : 0;
}

/* Whether `byte` shows that what is held was not UTF-8. Release until it no longer does. */
bool nm_utf8_breaks(const nm_utf8 *decoder, uint8_t byte);

/* Gives up the oldest byte held, as a ROM code. */
nm_char nm_utf8_release(nm_utf8 *decoder);

/* Takes a byte that does not break the sequence. Returns NM_CHAR_NONE until it is whole. */
nm_char nm_utf8_feed(nm_utf8 *decoder, uint8_t byte);

/* What to draw when the input has run out, until it returns NM_CHAR_NONE. With `final`, no more
 * will come, and everything held is released. */
nm_char nm_utf8_drain(nm_utf8 *decoder, bool final);

/* The next thing to draw from the bytes at *next, or NM_CHAR_NONE if more are needed. */
NM_INLINE nm_char nm_utf8_step(nm_utf8 *decoder, const uint8_t **next) {
    return nm_utf8_breaks(decoder, **next) ? nm_utf8_release(decoder)
                                           : nm_utf8_feed(decoder, *(*next)++);
}

NM_END_C

#endif
