#include "nm_utf8.h"

#define GREEK_PAGE 0x03U
#define CYRILLIC_PAGE 0x04U

/* It asks only the fonts that can have the character. */
const nm_glyph *nm_font_all(nm_char character) {
    if (nm_char_is_joined(character)) {
        uint8_t letter = (uint8_t)character;
        return letter < 'A'    ? nm_font_cyrillic(character)
               : letter <= 'z' ? nm_font_latin(character)
                               : nm_font_greek(character);
    }
    uint8_t page = nm_char_page(character);
    if (page == CYRILLIC_PAGE) {
        return nm_font_cyrillic(character);
    }
    if (page == GREEK_PAGE) {
        return nm_font_greek(character);
    }
    bool is_latin = character == 0x00A1U ||                         /* ¡ */
                    (character >= 0x00BFU && character < 0x02B0U && /* ¿ to the modifiers */
                     character != 0x00D7U && character != 0x00F7U); /* but × and ÷ */
    return is_latin ? nm_font_latin(character) : nm_font_symbols(character);
}
