/* Private: the screen's buffer, and what its drawing files share.
 *
 * There is no copy of the glass. The buffer has a code for each cell, and then two marks for each.
 * Erasing a cell leaves its code, so drawing the same code again cancels that and nothing is sent.
 */
#ifndef NM_CELLS_H
#define NM_CELLS_H

#include "../lcd/nm_instructions.h"
#include "../text/nm_lookup.h"
#include "nm_screen.h"

/* The marks of four cells share a byte, the first cell's lowest. */
#define NM_MARKS_DRAWN 0x55  /* the code is in the picture; without this the cell is a space */
#define NM_MARKS_UNSENT 0xAA /* the glass may show something else */

bool nm_screen_is_started(const nm_screen *screen);

NM_INLINE uint8_t nm_cell_index(const nm_screen *screen, uint8_t col, uint8_t row) {
    return (uint8_t)(row * screen->lcd->cols + col);
}

NM_INLINE uint8_t *nm_cell_marks(const nm_screen *screen, uint8_t index) {
    return &screen->cells[(uint8_t)(screen->cell_count + index / 4U)];
}

/* A cell's two bits of that byte. */
NM_INLINE uint8_t nm_cell_mask(uint8_t index) {
    uint8_t mask = (index & 1U) ? 0x0C : 0x03;
    return (index & 2U) ? (uint8_t)(mask << 4) : mask;
}

NM_INLINE uint8_t nm_cell_get(const nm_screen *screen, uint8_t index) {
    bool drawn = (*nm_cell_marks(screen, index) & nm_cell_mask(index) & NM_MARKS_DRAWN) != 0;
    return drawn ? screen->cells[index] : ' ';
}

/* These take `count` cells from `index` on, which must all exist. */
void nm_cells_put(nm_screen *screen, uint8_t index, const uint8_t *codes, uint8_t count);
void nm_cells_erase(nm_screen *screen, uint8_t index, uint8_t count);

void nm_cell_put(nm_screen *screen, uint8_t index, uint8_t code);

/* Marks every cell as unsent. */
void nm_cells_resend(nm_screen *screen);

/* Ends any text in pieces. Fails if the screen has not been started. */
nm_status nm_screen_settle(nm_screen *screen);

/* Wraps the cursor if a character is about to need that. */
void nm_screen_turn(nm_screen *screen);
void nm_screen_next_row(nm_screen *screen);
void nm_screen_advance(nm_screen *screen, bool forward);
void nm_screen_scroll_up(nm_screen *screen);

/* Whether a character draws nothing at all, as a byte-order mark does. */
bool nm_char_is_invisible(nm_char character);

/* Draw in one cell. An accent that joins no letter leaves the cell as it is. */
void nm_screen_draw_char(nm_screen *screen, uint8_t index, nm_char character);
void nm_screen_draw_glyph(nm_screen *screen, uint8_t index, const nm_glyph *glyph);

/* The code that a font gives a character which is about to be put in a cell, or 0. */
uint8_t nm_screen_font_code(nm_screen *screen, uint8_t index, nm_char character);

/* The code of a slot that shows a glyph which is about to be put in a cell, or 0 if none is free.
 */
uint8_t nm_screen_lend_slot(nm_screen *screen, const nm_glyph *glyph, uint8_t index);

/* Has a slot uploaded, once it is off the glass if it has to be. */
void nm_screen_renew_slot(nm_screen *screen, uint8_t bit, bool sweep_first);

#endif
