/* Sending a planned step, and what follows from a failure or from the passing of time. */
#include "nm_plan.h"

#define RETRY_TICKS 2U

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

nm_status nm_screen_take_step(nm_screen *screen, const nm_step *step, nm_request manner,
                              nm_status planned) {
    nm_status status = planned;
    if (step->request != 0 || step->count != 0) {
        nm_bus *bus = screen->lcd->bus;
        status = bus->transfer(bus, step->request | manner, step->data, step->count);
    } else if (step->wait == NM_WAIT_WRITE && status == NM_OK) {
        return NM_OK;
    }
    screen->wait = step->wait;
    return status != NM_OK ? nm_screen_note_result(screen, status) : NM_OK;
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

/* The count of ticks goes round in 16.8 s, so a long gap since the stamp is looked at too. */
void nm_screen_schedule(nm_screen *screen, uint32_t now, uint32_t idle_us) {
    uint8_t tick = (uint8_t)(now >> 16);
    uint16_t idle_ticks = (uint16_t)(idle_us >> 16);
    uint8_t period = screen->repair_ticks;
    bool due = screen->stage == NM_STAGE_FAILED
                   ? idle_ticks >= RETRY_TICKS
                   : period != 0 &&
                         ((uint8_t)(tick - screen->repaired_at) >= period || idle_ticks >= period);
    if (due) {
        screen->repaired_at = tick;
        nm_repair_start(screen);
    }
}

bool nm_screen_is_flushed(const nm_screen *screen) {
    return screen->cell_count == 0 ||
           ((screen->unsent | nm_slots_pending(screen)) == 0 && !screen->restoring &&
            !nm_screen_was_disturbed(screen) && !nm_cursor_is_stale(screen));
}
