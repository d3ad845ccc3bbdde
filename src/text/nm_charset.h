/* Character ROMs and fonts: how a Unicode character becomes something that a cell can show.
 *
 * The ROM is tried first, then the font if one is set, then a stand-in (e for é), and last '?'. */
#ifndef NM_CHARSET_H
#define NM_CHARSET_H

#include "../lcd/nm_glyph.h"

NM_BEGIN_C

nm_rom nm_rom_a00;      /* English and Japanese: the usual one */
nm_rom nm_rom_a02;      /* Hitachi's European */
nm_rom nm_rom_0b;       /* Western European: ST7066-0B, AiP31066W2, AiP31068-003 */
nm_rom nm_rom_cyrillic; /* English and Russian: AiP31068-002 */
nm_rom nm_rom_st7032;   /* Japanese and Western European: ST7032-0D, AQM1602, AQM0802 */

/* The ROM of every display that is not given its own. It is A00 unless the program says, once and
 * at file scope, NM_USE_ROM(nm_rom_a02); A00 is then not linked. */
nm_rom nm_rom_default;

#define NM_USE_ROM(rom)                                                                            \
    uint8_t nm_rom_default(nm_char nm_character) {                                                 \
        return rom(nm_character);                                                                  \
    }                                                                                              \
    struct nm_semicolon_

/* In a font's rows[0]: this letter looks like its stand-in, so it needs no slot. */
#define NM_LOOK_ALIKE 0x80U

nm_font nm_font_latin;
nm_font nm_font_cyrillic;
nm_font nm_font_greek;
nm_font nm_font_symbols;
nm_font nm_font_all; /* the four above */

nm_font nm_font_kana; /* katakana and hiragana */
nm_font nm_font_hebrew;

/* Defines a font called `name` that has the glyphs of two others. Use it at file scope. */
#define NM_JOIN_FONTS(name, first, second)                                                         \
    static const nm_glyph *name(nm_char nm_character) {                                            \
        const nm_glyph *nm_found = first(nm_character);                                            \
        return nm_found != NULL ? nm_found : second(nm_character);                                 \
    }                                                                                              \
    struct nm_semicolon_

NM_END_C

#endif
