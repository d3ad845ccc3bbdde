/* Private: the screen's buffer, and what its files share.
 *
 * There is no copy of the glass. A clear only marks cells as erased and leaves their codes, so
 * drawing the same code again cancels the mark and nothing is sent. */
#ifndef NM_CELLS_H
#define NM_CELLS_H

#include "../lcd/nm_instructions.h"
#include "nm_screen.h"

/* A cell's mark. Marks belong to places on the glass. While the picture is scrolled, those differ
 * from places in the buffer, and no cell is marked as erased. */
#define NM_MARK_CHANGED 1U
#define NM_MARK_ERASED 2U
#define NM_MARK_BITS 3U

/* nm_screen.flags. */
#define NM_SCREEN_REPAIRING 0x01U
#define NM_SCREEN_CONTROL_STALE 0x02U
#define NM_SCREEN_CURSOR_MOVED 0x04U
#define NM_SCREEN_SWEPT 0x08U /* the cursor gets its turn, however busy the cells are */
#define NM_SCREEN_CURSOR_ON_GLASS 0x10U
#define NM_SCREEN_FAILED 0x20U
#define NM_SCREEN_POLLED 0x40U /* the controller may still be busy with a poll's write */
#define NM_SCREEN_TERMINAL 0x80U

/* A cell's index is row * cols + col. nm_screen.address is an index or one of these. */
#define NM_NOWHERE 0xBFU
#define NM_IN_CGRAM 0xC0U /* + the CGRAM address */

/* Codes 0 to 7 are the user's slots. The screen shows the slots that it lends by codes 8 to 15. */
#define NM_LENT_CODE 8U

NM_INLINE bool nm_code_is_lent(uint8_t code) {
    return (code & 0xF8U) == NM_LENT_CODE;
}

NM_INLINE void nm_screen_set_flags(nm_screen *screen, uint8_t bits, bool on) {
    screen->flags = on ? (uint8_t)(screen->flags | bits) : (uint8_t)(screen->flags & ~bits);
}

NM_INLINE bool nm_screen_is_started(const nm_screen *screen) {
    return screen->cell_count != 0 &&
           screen->cell_count == (uint8_t)(screen->lcd->cols * nm_lcd_rows(screen->lcd));
}

NM_INLINE uint8_t nm_cell_index(const nm_screen *screen, uint8_t col, uint8_t row) {
    return (uint8_t)(row * screen->lcd->cols + col);
}

NM_INLINE uint8_t *nm_cell(const nm_screen *screen, uint8_t index) {
    return &screen->cells[(uint8_t)(index + index / 4U)];
}

/* The byte with the marks of a cell's group of four, the first cell's lowest. */
NM_INLINE uint8_t *nm_cell_marks(const nm_screen *screen, uint8_t index) {
    return nm_cell(screen, index | 3U) + 1;
}

NM_INLINE uint8_t nm_cell_mark_mask(uint8_t index) {
    uint8_t mask = (index & 1U) ? NM_MARK_BITS << 2 : NM_MARK_BITS;
    return (index & 2U) ? (uint8_t)(mask << 4) : mask;
}

/* The column on the glass that shows a buffer column. It is off the panel if none does. */
NM_INLINE uint8_t nm_glass_col(const nm_screen *screen, uint8_t col) {
    return (uint8_t)(col >= screen->shift ? col - screen->shift
                                          : col + (uint8_t)NM_LINE_LENGTH - screen->shift);
}

uint8_t nm_cell_mark(const nm_screen *screen, uint8_t index);
void nm_cell_set_mark(nm_screen *screen, uint8_t index, uint8_t mark);
void nm_cells_mark_all(nm_screen *screen);

/* What the buffer holds, with an erased cell as a space. */
uint8_t nm_cell_get(const nm_screen *screen, uint8_t index);

/* A place off the panel is ignored. */
void nm_cell_put(nm_screen *screen, uint8_t col, uint8_t row, uint8_t code);

/* Ends any text in pieces. Fails if the screen has not been started. */
nm_status nm_screen_settle(nm_screen *screen);

/* Wraps the cursor if a character is about to need that. */
void nm_screen_turn(nm_screen *screen);
void nm_screen_next_row(nm_screen *screen);
void nm_screen_move_cursor(nm_screen *screen, uint8_t col);
void nm_screen_advance(nm_screen *screen, bool forward);
void nm_screen_scroll_up(nm_screen *screen);

/* The code that shows a character or a glyph in a cell. It may be NM_NO_CELL for a character. */
uint8_t nm_screen_char_code(nm_screen *screen, nm_char character, uint8_t col, uint8_t row);
uint8_t nm_screen_glyph_code(nm_screen *screen, const nm_glyph *glyph, uint8_t col, uint8_t row);

/* Sends until everything has gone or, if `slots` is not 0, until those are uploaded. */
nm_status nm_screen_send_until(nm_screen *screen, uint8_t slots);

#endif
