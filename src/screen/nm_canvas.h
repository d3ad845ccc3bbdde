/* Private: the area that a widget draws in. */
#ifndef NM_CANVAS_H
#define NM_CANVAS_H

#include "../text/nm_text.h"
#include "nm_cells.h"
#include "nm_widgets.h"

typedef struct {
    nm_screen *screen;
    uint8_t first; /* the index of its top left cell */
    uint8_t block; /* the ROM's code for a full block; 0 until it is found */
} nm_canvas;

/* Erases the area, if the screen is started and has room for it. So a widget draws no spaces, and
 * the slots of whatever it replaces are free for it. */
nm_status nm_canvas_open(nm_canvas *canvas, nm_screen *screen, uint8_t col, uint8_t row,
                         size_t width, uint8_t height);

/* Draws a glyph or, for NULL, a full block. */
void nm_canvas_put(nm_canvas *canvas, uint8_t x, uint8_t y, const nm_glyph *glyph);

#endif
