/* Private: reads a string out of flash in pieces. */
#ifndef NM_FLASH_TEXT_H
#define NM_FLASH_TEXT_H

#include "../port/nm_port.h"

/* A row of 20 three-byte characters. */
#define NM_PIECE_SIZE 64U

/* Copies the next piece and moves *text past it. Returns its length, which is 0 at the end.
 * A piece ends between characters where it can, so that none is previewed. */
uint8_t nm_flash_text_piece(uint8_t piece[NM_PIECE_SIZE], const char **text);

#endif
