#include "nm_text.h"

uint8_t nm_text_take_plain(nm_text *text, nm_utf8 *decoder, uint8_t *codes, uint8_t room) {
    if (nm_utf8_is_holding(decoder)) {
        return 0;
    }
    nm_text rest = *text;
    uint8_t count = 0;
    for (; count != room; ++count, ++rest.next) {
        uint8_t byte = nm_text_peek(&rest);
        if (!NM_IS_PLAIN(byte)) {
            break;
        }
        *codes++ = byte;
    }
    if (count != 0) {
        text->next = rest.next;
        nm_utf8_note(decoder, codes[-1]);
    }
    return count;
}

nm_char nm_text_take(nm_text *text, nm_utf8 *decoder) {
    nm_char character;
    do {
        character = nm_utf8_step(decoder, nm_text_peek(text));
        if (nm_char_took_byte(character)) {
            ++text->next;
        }
    } while (character == NM_CHAR_NONE && !nm_text_is_over(text));
    return character;
}
