/* Sending that blocks, in runs. It needs no clock. */
#include "nm_plan.h"

static void await_controller(nm_screen *screen) {
    nm_delay_us(nm_screen_wait_us(screen));
    screen->wait = NM_WAIT_NONE;
}

nm_status nm_screen_send_repair(nm_screen *screen, nm_step *step, uint8_t room) {
    await_controller(screen);
    nm_step_open(step, room);
    return nm_screen_take_step(screen, step, 0, nm_plan_repair(screen, step));
}

/* The display's own restart can tell by the busy flag whether it is back, which a repair cannot. */
static nm_status wake(nm_screen *screen) {
    nm_lcd *lcd = screen->lcd;
    nm_status status = nm_lcd_restart(lcd);
    bool answers = lcd->state >= NM_LCD_IN_STEP;
    nm_screen_take_back(screen);
    screen->wait = NM_WAIT_WRITE;
    return answers ? NM_OK : nm_screen_note_result(screen, status);
}

/* Sends whatever must come before a change. */
static nm_status make_way(nm_screen *screen) {
    nm_status status = NM_OK;
    if (nm_screen_was_disturbed(screen) || screen->stage == NM_STAGE_FAILED) {
        status = nm_screen_take_back(screen);
    }
    if (status == NM_OK && nm_bus_is_lost(screen->lcd->bus)) {
        status = wake(screen);
    }
    for (nm_step step; status == NM_OK && nm_repair_is_urgent(screen);) {
        status = nm_screen_send_repair(screen, &step, NM_LONGEST_RUN);
    }
    return status;
}

static nm_status send_change(nm_screen *screen) {
    nm_step step;
    nm_step_open(&step, NM_LONGEST_RUN);
    nm_plan_changes(screen, &step);
    await_controller(screen);
    return nm_screen_take_step(screen, &step, 0, NM_OK);
}

nm_status nm_screen_send_changes(nm_screen *screen) {
    nm_status status = make_way(screen);
    while (status == NM_OK && nm_screen_has_changes(screen)) {
        status = send_change(screen);
    }
    return status;
}

nm_status nm_screen_send_slots(nm_screen *screen, uint8_t slots) {
    nm_status status = make_way(screen);
    while (status == NM_OK && (nm_slots_pending(screen) & slots)) {
        status = send_change(screen);
    }
    await_controller(screen);
    return status;
}

nm_status nm_screen_send_cursor(nm_screen *screen) {
    nm_status status = make_way(screen);
    for (nm_step step; status == NM_OK && nm_cursor_is_stale(screen);) {
        nm_step_open(&step, 1);
        nm_plan_cursor(screen, &step);
        await_controller(screen);
        status = nm_screen_take_step(screen, &step, 0, NM_OK);
    }
    screen->turn = NM_TURN_CHANGES;
    return status;
}

nm_status nm_screen_flush(nm_screen *screen) {
    if (!nm_screen_is_started(screen)) {
        return NM_ERR_NOT_STARTED;
    }
    if (nm_screen_is_flushed(screen)) {
        return NM_OK;
    }
    nm_status status = nm_screen_send_changes(screen);
    status = status != NM_OK ? status : nm_screen_send_cursor(screen);
    await_controller(screen); /* with no clock to stamp, no wait may be left over */
    return status;
}

nm_status nm_screen_repair(nm_screen *screen) {
    if (!nm_screen_is_started(screen)) {
        return NM_ERR_NOT_STARTED;
    }
    /* A resync that is under way must end before the next begins. */
    nm_status status = screen->restoring ? NM_OK : make_way(screen);
    if (status == NM_OK) {
        screen->restoring = true;
        nm_repair_start(screen);
    }
    return status != NM_OK ? status : nm_screen_flush(screen);
}
