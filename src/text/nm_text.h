/* Private: a widget's text as it is being read, from RAM or from flash. */
#ifndef NM_TEXT_H
#define NM_TEXT_H

#include "nm_utf8.h"

NM_BEGIN_C

typedef struct {
    const uint8_t *next;
    const uint8_t *end;
    bool in_flash;
} nm_text;

/* It does not take NULL. */
static inline nm_text nm_text_of_string(const char *string, bool in_flash) {
    const uint8_t *bytes = (const uint8_t *)string;
    nm_text text = {bytes, bytes + (in_flash ? NM_FLASH_LENGTH(string) : strlen(string)), in_flash};
    return text;
}

static inline bool nm_text_is_over(const nm_text *text) {
    return text->next == text->end;
}

/* The next byte, or 0 at the end. */
static inline uint8_t nm_text_peek(const nm_text *text) {
    return nm_text_is_over(text) ? 0 : text->in_flash ? NM_FLASH_BYTE(text->next) : *text->next;
}

/* Copies out up to `room` characters that need no decoding, and returns how many there were. */
uint8_t nm_text_take_plain(nm_text *text, nm_utf8 *decoder, uint8_t *codes, uint8_t room);

/* Decodes up to the next character. If the text ends first, that is NM_CHAR_NONE. Called at the end
 * of the text, it releases a byte that the decoder holds. */
nm_char nm_text_take(nm_text *text, nm_utf8 *decoder);

NM_END_C

#endif
