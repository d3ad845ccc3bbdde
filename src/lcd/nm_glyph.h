/* What a cell can show: a code of the character ROM, or a glyph. */
#ifndef NM_GLYPH_H
#define NM_GLYPH_H

#include "../port/nm_port.h"

NM_BEGIN_C

#define NM_GLYPH_ROWS 8U
#define NM_GLYPH_SLOTS 8U

/* A 5x8 picture, always in flash, and the ROM code to show when no slot is free for it. */
typedef struct {
    uint8_t rows[NM_GLYPH_ROWS];
    char stand_in;
} nm_glyph;

/* A code point up to U+FFFF. */
typedef uint16_t nm_char;

/* The ROM's code for a character, or 0 if it has none. */
typedef uint8_t nm_rom(nm_char character);

/* The glyph for a character, or NULL. */
typedef const nm_glyph *nm_font(nm_char character);

NM_END_C

#endif
