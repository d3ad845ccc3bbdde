/* Fonts on a display with no buffer: slots are lent to glyphs until the next clear. */
#include "../lcd/nm_instructions.h"
#include "nm_lcd_text.h"
#include "nm_lookup.h"

nm_status nm_lcd_set_font(nm_lcd *lcd, nm_lcd_extras *extras, nm_font *font) {
    if (extras == NULL) {
        return NM_ERR_ARGUMENT;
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

nm_status nm_lcd_font_code(nm_lcd *lcd, nm_char character, uint8_t *code) {
    nm_lcd_extras *extras = lcd->extras;
    const nm_glyph *glyph = extras != NULL && extras->font != NULL ? extras->font(character) : NULL;
    if (glyph == NULL) {
        return NM_OK;
    }
    if (!(lcd->shape & NM_SHAPE_GLYPHS_LENT)) {
        memset(extras->lent, 0, sizeof extras->lent);
        lcd->shape |= NM_SHAPE_GLYPHS_LENT;
    }
    uint8_t slot = choose_slot(lcd, glyph);
    if (slot == NM_GLYPH_SLOTS || nm_glyph_is_look_alike(glyph) || (lcd->shape & NM_SHAPE_TALL)) {
        *code = nm_glyph_stand_in(glyph);
        return NM_OK;
    }
    *code = (uint8_t)(NM_GLYPH_SLOTS + slot); /* codes 8 to 15 show the slots too, and are not 0 */
    if (extras->lent[slot] == glyph) {
        return NM_OK;
    }
    uint8_t rows[NM_GLYPH_ROWS];
    NM_FLASH_COPY(rows, glyph->rows, sizeof rows);
    nm_status status = nm_lcd_upload(lcd, slot, rows);
    extras->lent[slot] = status == NM_OK ? glyph : NULL;
    return status;
}
