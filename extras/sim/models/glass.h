/* What can be seen on a display. */
#ifndef GLASS_H
#define GLASS_H

#include "display.h"

#define GLASS_TEXT_SIZE (4 * (40 * 4 + 1))

typedef struct {
    bool driven; /* the display is on, and this place is scanned */
    uint8_t code;
    bool underline, blinks;
    int rows;            /* 8, or 11 with the tall font */
    const uint8_t *dots; /* a custom character's rows; NULL for one from the ROM */
} glass_cell;

glass_cell glass_cell_at(const display *module, int col, int row);

/* A cell as a code point. Slot n is the subscript digit n. */
uint32_t glass_character(const display *module, glass_cell cell);

/* A row as UTF-8. Returns its end. */
char *glass_row_text(const display *module, int row, char *text);

/* All rows with trailing spaces cut off, separated by '/'. */
const char *glass_text(const display *module, char text[GLASS_TEXT_SIZE]);

/* A panel with the usual row addresses. */
panel panel_of(int cols, int rows, bool split);

#endif
