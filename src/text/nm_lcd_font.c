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

nm_status nm_lcd_keep_font(nm_lcd *lcd, nm_lcd_extras *extras, nm_font *font) {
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

void nm_lcd_note_glyphs_lost(nm_lcd *lcd) {
    if (lcd->extras != NULL) {
        lcd->extras->uploaded_slots = 0;
    }
}

/* The slot that has the glyph, or else the highest free one: users fill theirs from 0 up. */
static uint8_t choose_slot(const nm_lcd *lcd, const nm_glyph *glyph) {
    uint8_t chosen = NM_GLYPH_SLOTS;
    for (uint8_t slot = 0; slot < NM_GLYPH_SLOTS; ++slot) {
        uint8_t bit = nm_slot_bit(slot);
        if (lcd->user_slots & bit) {
            continue;
        }
        if (!(lcd->extras->lent_slots & bit)) {
            chosen = slot;
        } else if (lcd->extras->lent[slot] == glyph) {
            return slot;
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
    uint8_t slot = choose_slot(lcd, glyph);
    if (nm_glyph_is_look_alike(glyph)) {
        return nm_glyph_stand_in(glyph);
    }
    if (slot == NM_GLYPH_SLOTS || (lcd->shape & NM_SHAPE_TALL)) {
        code = nm_lcd_nearest_kana(lcd, character);
        return code != 0 ? code : nm_glyph_stand_in(glyph);
    }
    uint8_t bit = nm_slot_bit(slot);
    if (nm_lcd_make_ready(lcd) != NM_OK) {
        return nm_glyph_stand_in(glyph);
    }
    if (!(extras->lent_slots & extras->uploaded_slots & bit)) {
        uint8_t rows[NM_GLYPH_ROWS];
        NM_FLASH_COPY(rows, glyph->rows, sizeof rows);
        if (nm_lcd_upload(lcd, slot, rows) != NM_OK) {
            return nm_glyph_stand_in(glyph);
        }
        extras->lent[slot] = glyph;
        extras->lent_slots |= bit;
        extras->uploaded_slots |= bit;
    }
    return (uint8_t)(NM_LENT_CODE + slot);
}
