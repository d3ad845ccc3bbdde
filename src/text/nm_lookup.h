/* Private: the character tables, and the search through ROM, font and stand-ins. */
#ifndef NM_LOOKUP_H
#define NM_LOOKUP_H

#include "../lcd/nm_lcd.h"
#include "nm_charset.h"

/* A map is a list of byte pairs in flash, in order of character. (step, code) gives `code` to the
 * character `step` after the last one; (0, n) skips n * 256 characters. (0, 255) ends it.
 * With `ranges`, a code holds until the next pair, and bit 7 means capital and small by turns.
 * Returns 0 where there is no code. */
uint8_t nm_map_find(const uint8_t *map, nm_char character, bool ranges);

extern const uint8_t nm_stand_ins[] NM_FLASH;

/* The stand-in of a character that takes no cell, such as a byte-order mark. */
#define NM_NO_CELL 1U

/* What to show for a character that neither the ROM nor a font has. */
uint8_t nm_stand_in(nm_char character);

/* The display's ROM code for a character, or 0. */
NM_INLINE uint8_t nm_lcd_rom_code(const nm_lcd *lcd, nm_char character) {
    const nm_lcd_extras *extras = lcd->extras;
    return extras != NULL && extras->rom != NULL ? extras->rom(character)
                                                 : nm_rom_default(character);
}

/* The same, but it tries the display's font too. */
uint8_t nm_lcd_extras_code(nm_lcd *lcd, nm_char character);

NM_INLINE uint8_t nm_glyph_stand_in(const nm_glyph *glyph) {
    return NM_FLASH_BYTE(&glyph->stand_in);
}

NM_INLINE bool nm_glyph_is_look_alike(const nm_glyph *glyph) {
    return (NM_FLASH_BYTE(&glyph->rows[0]) & NM_LOOK_ALIKE) != 0;
}

NM_INLINE const nm_glyph *nm_font_find(const uint8_t *map, const nm_glyph *glyphs,
                                       nm_char character) {
    uint8_t number = nm_map_find(map, character, false);
    return number == 0 ? NULL : &glyphs[number - 1];
}

#endif
