/* Characters from a font. */
#include "nm_cells.h"

#include "../text/nm_lookup.h"

static const nm_glyph *find_glyph(const nm_screen *screen, nm_char character) {
    const nm_lcd_extras *extras = screen->lcd->extras;
    const nm_glyph *glyph = screen->font != NULL ? screen->font(character) : NULL;
    return glyph == NULL && extras != NULL && extras->font != NULL ? extras->font(character)
                                                                   : glyph;
}

uint8_t nm_screen_font_code(nm_screen *screen, uint8_t index, nm_char character) {
    const nm_glyph *glyph = find_glyph(screen, character);
    if (glyph == NULL) {
        return 0;
    }
    uint8_t code = 0;
    if (!nm_glyph_is_look_alike(glyph)) {
        code = nm_screen_lend_slot(screen, glyph, index);
        code = code != 0 ? code : nm_lcd_nearest_kana(screen->lcd, character);
    }
    return code != 0 ? code : nm_glyph_stand_in(glyph);
}

nm_status nm_screen_set_font(nm_screen *screen, nm_font *font) {
    nm_status status = nm_screen_settle(screen);
    screen->font = font;
    return status;
}

/* A display's font serves a screen on it too, so setting one must link this file. */
nm_status nm_lcd_set_font(nm_lcd *lcd, nm_lcd_extras *extras, nm_font *font) {
    return nm_lcd_keep_font(lcd, extras, font);
}
