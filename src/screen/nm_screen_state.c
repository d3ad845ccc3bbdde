/* What follows from a failure, or from a direct call on the display. */
#include "nm_plan.h"

nm_status nm_screen_note_result(nm_screen *screen, nm_status status) {
    if (status != NM_OK) {
        nm_bus_note_failure(screen->lcd->bus, status);
        screen->restoring = true;
        screen->stage = NM_STAGE_FAILED;
        screen->at.failure = status;
        screen->address = NM_NOWHERE;
    }
    return status;
}

nm_status nm_screen_take_back(nm_screen *screen) {
    if (!nm_screen_is_started(screen)) {
        screen->cell_count = 0;
        return NM_ERR_NOT_STARTED;
    }
    screen->lcd->state = NM_LCD_UNDER_SCREEN;
    screen->control = nm_lcd_display_control(screen->lcd); /* as its restart left it */
    screen->address = NM_NOWHERE;
    screen->restoring = true;
    nm_repair_start(screen);
    return NM_OK;
}

uint16_t nm_screen_wait_us(const nm_screen *screen) {
    const nm_bus *bus = screen->lcd->bus;
    uint8_t wait = screen->wait;
    return wait == NM_WAIT_WRITE    ? nm_bus_write_us(bus)
           : wait == NM_WAIT_NONE   ? 0
           : wait == NM_WAIT_MODULE ? NM_RESTORE_STEP_US
           : wait == NM_WAIT_HOME   ? nm_bus_home_us(bus)
                                    : NM_POWER_UP_US;
}

bool nm_screen_is_flushed(const nm_screen *screen) {
    return screen->cell_count == 0 ||
           ((screen->unsent | nm_slots_pending(screen)) == 0 && !screen->restoring &&
            !nm_screen_was_disturbed(screen) && !nm_cursor_is_stale(screen));
}
