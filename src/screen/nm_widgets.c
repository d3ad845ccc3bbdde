#include "nm_widgets.h"

#include "../text/nm_lookup.h"
#include "nm_cells.h"

#define FULL_BLOCK 0x2588U

static const nm_glyph full_block NM_FLASH = {{31, 31, 31, 31, 31, 31, 31, 31}, '#'};

nm_status nm_widget_fits(nm_screen *screen, uint8_t col, uint8_t row, size_t width,
                         uint8_t height) {
    nm_status status = nm_screen_settle(screen);
    if (status != NM_OK) {
        return status;
    }
    bool fits = col + width <= screen->lcd->cols && row + height <= nm_lcd_rows(screen->lcd);
    return fits ? NM_OK : NM_ERR_POSITION;
}

void nm_widget_put(nm_canvas *canvas, uint8_t col, uint8_t row, const nm_glyph *glyph) {
    nm_screen *screen = canvas->screen;
    if (glyph == NULL && canvas->block == 0) {
        canvas->block = nm_lcd_rom_code(screen->lcd, FULL_BLOCK);
    }
    uint8_t code = glyph == NULL ? canvas->block : 0;
    if (code == 0) {
        code = nm_screen_glyph_code(screen, glyph != NULL ? glyph : &full_block, col, row);
    }
    nm_cell_put(screen, col, row, code);
}
