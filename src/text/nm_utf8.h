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
#define NM_UTF8_MARK_LEAD 0xCCU /* U+0300 to U+033F, the combining accents */

/* Besides code points, the decoder gives these. No ROM or font has real characters from U+A000 to
 * U+EFFF, so they come out as NM_CHAR_UNKNOWN and leave the range free. */
#define NM_CHAR_NONE 0x0000U
#define NM_CHAR_JOINED 0xA000U   /* + 256 * (mark - U+0300) + the low byte of the letter before */
#define NM_CHAR_RAW 0xE000U      /* + a ROM code */
#define NM_CHAR_RELEASED 0xE100U /* the same, from a sequence that broke off */
#define NM_CHAR_UNKNOWN 0xFFFDU

NM_INLINE bool nm_char_is_raw(nm_char character) {
    return (nm_high_byte(character) & 0xFEU) == NM_CHAR_RAW >> 8;
}

NM_INLINE bool nm_char_is_joined(nm_char character) {
    return (uint8_t)(nm_high_byte(character) - (NM_CHAR_JOINED >> 8)) < 0x40U;
}

/* Printable ASCII that is the same in every ROM, and so needs no decoding. */
#define NM_IS_PLAIN(byte) ((uint8_t)((byte) - ' ') <= 'z' - ' ' && (byte) != '\\')

NM_INLINE bool nm_utf8_is_holding(const nm_utf8 *decoder) {
    return decoder->state != 0;
}

/* Whether the last cell drawn is a preview, which the next character replaces. */
NM_INLINE bool nm_utf8_is_previewed(const nm_utf8 *decoder) {
    return (decoder->state & NM_UTF8_PREVIEWED) != 0;
}

/* Tells the decoder of a single-byte character, which an accent may follow. */
NM_INLINE void nm_utf8_note(nm_utf8 *decoder, uint8_t byte) {
    decoder->held[2] = (int8_t)byte >= 'A' ? byte : 0;
}

/* Offers a byte, and returns what to draw, if anything. A byte that shows what is held not to be
 * UTF-8 releases the oldest byte instead: see nm_char_took_byte. Byte 0 does that at the end. */
nm_char nm_utf8_step(nm_utf8 *decoder, uint8_t byte);

/* If not, offer the byte again. */
NM_INLINE bool nm_char_took_byte(nm_char character) {
    return nm_high_byte(character) != NM_CHAR_RELEASED >> 8;
}

/* What to draw when the input pauses, if anything. After a letter, an accent's first byte is surely
 * an accent, and a preview would spoil the next cell. */
NM_INLINE nm_char nm_utf8_preview(nm_utf8 *decoder) {
    uint8_t lead = decoder->held[0];
    if ((int8_t)decoder->state <= 0 || (lead == NM_UTF8_MARK_LEAD && decoder->held[2] != 0)) {
        return NM_CHAR_NONE;
    }
    decoder->state |= NM_UTF8_PREVIEWED;
    return NM_CHAR_RAW | lead;
}

NM_END_C

#endif
