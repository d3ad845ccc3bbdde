/* Private: reads a string out of flash in pieces. */
#ifndef NM_FLASH_TEXT_H
#define NM_FLASH_TEXT_H

#include "../base/nm_platform.h"

#define NM_PIECE_SIZE 24U

/* Copies the next piece and moves *text past it. Returns its length, which is 0 at the end.
 * A piece ends between characters where it can, so that none is previewed. */
NM_INLINE uint8_t nm_flash_text_piece(uint8_t piece[NM_PIECE_SIZE], const char **text) {
    uint8_t length = 0;
    for (; length < NM_PIECE_SIZE; ++length, ++*text) {
        uint8_t byte = NM_FLASH_BYTE(*text);
        if (byte == 0 || (length >= NM_PIECE_SIZE - 4U && byte >= 0xC0U)) {
            break;
        }
        piece[length] = byte;
    }
    return length;
}

#endif
