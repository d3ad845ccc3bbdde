/* Starting a screen. */
#include "nm_plan.h"

/* The screen is zero, but for its display and what the user has set. */
static nm_status take_over(nm_screen *screen, uint8_t *buffer, size_t size) {
    nm_lcd *lcd = screen->lcd;
    uint8_t count = (uint8_t)(lcd->cols * nm_lcd_rows(lcd));
    uint8_t needed = (uint8_t)NM_SCREEN_BYTES(count, 1);
    if (count == 0) {
        return NM_ERR_NOT_STARTED;
    }
    if (lcd->shape & NM_SHAPE_TALL) {
        return NM_ERR_GEOMETRY;
    }
    if (buffer == NULL || size < needed) {
        return NM_ERR_ARGUMENT;
    }
    memset(buffer, 0, needed);
    memset(buffer, ' ', count);
    lcd->col = 0;
    lcd->row = 0;
    lcd->mode = NM_MODE_DISPLAY;
    lcd->state = NM_LCD_OUT_OF_STEP;
    nm_status status = nm_lcd_instruct(lcd, NM_CLEAR);
    if (status == NM_ERR_ARGUMENT) { /* a pin that does not exist will not turn up later */
        return status;
    }
    nm_delay_us(nm_bus_home_us(lcd->bus));
    lcd->state = NM_LCD_UNDER_SCREEN;
    screen->cell_count = count;
    screen->cells = buffer;
    screen->address = NM_NOWHERE;
    screen->control = NM_DISPLAY_CONTROL | NM_MODE_DISPLAY;
    screen->upload = screen->owned;
    screen->write_cost = 1000U / NM_COST_UNIT_US; /* until one has been timed */
    screen->repair_ticks = NM_REPAIR_TICKS(NM_REPAIR_DEFAULT_MS);
    return nm_screen_note_result(screen, status);
}

nm_status nm_screen_init(nm_screen *screen, nm_lcd *lcd, uint8_t *buffer, size_t size) {
    memset(screen, 0, sizeof *screen);
    screen->lcd = lcd;
    return take_over(screen, buffer, size);
}

nm_status nm_screen_power_up(nm_screen *screen, nm_geometry geometry, uint8_t *buffer,
                             size_t size) {
    nm_lcd *lcd = screen->lcd;
    nm_lcd_extras *extras = lcd->extras;
    uint8_t user_slots = lcd->user_slots;
    nm_status started = nm_lcd_power_up(lcd, lcd->bus, geometry);
    if (extras != NULL) {
        extras->has_row_addresses = false;
    }
    lcd->extras = extras;
    lcd->user_slots = user_slots;
    nm_font *font = screen->font;
    uint8_t owned = screen->owned;
    memset(screen, 0, offsetof(nm_screen, slots));
    screen->lcd = lcd;
    screen->font = font;
    screen->owned = owned;
    for (nm_slot *slot = screen->slots; slot != &screen->slots[NM_GLYPH_SLOTS]; ++slot) {
        if (!(owned & 1U)) {
            memset(slot, 0, sizeof *slot);
        }
        owned >>= 1;
    }
    nm_status status = take_over(screen, buffer, size);
    return started != NM_OK ? started : status;
}

nm_status nm_screen_set_repair(nm_screen *screen, uint16_t period_ms) {
    if (period_ms > 16000U) {
        return NM_ERR_ARGUMENT;
    }
    screen->repair_ticks = NM_REPAIR_TICKS(period_ms);
    return !nm_screen_is_started(screen) ? NM_ERR_NOT_STARTED : NM_OK;
}
