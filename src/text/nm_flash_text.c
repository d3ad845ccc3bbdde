#include "nm_flash_text.h"

#define LONGEST_CHARACTER 4U
#define FIRST_LEAD 0xC0U

uint8_t nm_flash_text_piece(uint8_t piece[NM_PIECE_SIZE], const char **text) {
    const char *next = *text;
    uint8_t length = 0;
    for (; length < NM_PIECE_SIZE; ++length, ++next) {
        uint8_t byte = NM_FLASH_BYTE(next);
        if (byte == 0 || (byte >= FIRST_LEAD && length > NM_PIECE_SIZE - LONGEST_CHARACTER)) {
            break;
        }
        *piece++ = byte;
    }
    *text = next;
    return length;
}
