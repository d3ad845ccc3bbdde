/* A display's own ROM, and its font. With no buffer, slots are lent to glyphs until the next clear.
 */
#include "../lcd/nm_instructions.h"
#include "nm_lcd_text.h"
#include "nm_lookup.h"

nm_status nm_lcd_set_rom(nm_lcd *lcd, nm_lcd_extras *extras, nm_rom *rom) {
    if (extras == NULL || lcd->cols == 0) {
        return extras == NULL ? NM_ERR_ARGUMENT : NM_ERR_NOT_STARTED;
    }
    nm_lcd_attach(lcd, extras);
    extras->rom = rom;
    return NM_OK;
}

nm_status nm_lcd_set_font(nm_lcd *lcd, nm_lcd_extras *extras, nm_font *font) {
    if (extras == NULL || lcd->cols == 0) {
        return extras == NULL ? NM_ERR_ARGUMENT : NM_ERR_NOT_STARTED;
    }
    if (lcd->shape & NM_SHAPE_TALL) {
        return NM_ERR_UNSUPPORTED;
    }
    nm_lcd_attach(lcd, extras);
    extras->font = font;
    return NM_OK;
}

/* The slot that has the glyph, or else the highest free one: users fill theirs from 0 up. */
static uint8_t choose_slot(const nm_lcd *lcd, const nm_glyph *glyph) {
    uint8_t chosen = NM_GLYPH_SLOTS;
    for (uint8_t slot = 0; slot < NM_GLYPH_SLOTS; ++slot) {
        if (lcd->user_slots & nm_slot_bit(slot)) {
            continue;
        }
        if (lcd->extras->lent[slot] == glyph) {
            return slot;
        }
        if (lcd->extras->lent[slot] == NULL) {
            chosen = slot;
        }
    }
    return chosen;
}

uint8_t nm_lcd_extras_code(nm_lcd *lcd, nm_char character) {
    nm_lcd_extras *extras = lcd->extras;
    uint8_t code = nm_lcd_rom_code(lcd, character);
    const nm_glyph *glyph =
        code == 0 && extras != NULL && extras->font != NULL ? extras->font(character) : NULL;
    if (glyph == NULL) {
        return code;
    }
    if (!(lcd->shape & NM_SHAPE_GLYPHS_LENT)) {
        memset(extras->lent, 0, sizeof extras->lent);
        lcd->shape |= NM_SHAPE_GLYPHS_LENT;
    }
    uint8_t slot = choose_slot(lcd, glyph);
    if (slot == NM_GLYPH_SLOTS || nm_glyph_is_look_alike(glyph) || (lcd->shape & NM_SHAPE_TALL)) {
        return nm_glyph_stand_in(glyph);
    }
    if (extras->lent[slot] != glyph) {
        uint8_t rows[NM_GLYPH_ROWS];
        NM_FLASH_COPY(rows, glyph->rows, sizeof rows);
        if (nm_lcd_upload(lcd, slot, rows) != NM_OK) {
            return nm_glyph_stand_in(glyph);
        }
        extras->lent[slot] = glyph;
    }
    return (uint8_t)(NM_GLYPH_SLOTS + slot); /* codes 8 to 15 show the slots too, and are not 0 */
}
