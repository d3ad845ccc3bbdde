#include "nm_charset.h"

NM_JOIN_FONTS(western, nm_font_latin, nm_font_symbols);
NM_JOIN_FONTS(eastern, nm_font_cyrillic, nm_font_greek);
NM_JOIN_FONTS(both, western, eastern);

const nm_glyph *nm_font_all(nm_char character) {
    return both(character);
}
