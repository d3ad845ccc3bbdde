/* Sending that blocks. It joins steps into runs, and needs no clock. */
#include "nm_plan.h"

#define LONGEST_RUN 20U

/* Steps that have been planned and not yet sent. */
typedef struct {
    nm_request request;
    uint8_t count;
    uint8_t data[LONGEST_RUN];
} pending_run;

/* Some buses wait before a write and some after it, so a poll could otherwise come too soon. */
static void send_run(nm_screen *screen, pending_run *run) {
    nm_bus *bus = screen->lcd->bus;
    if (screen->stage != NM_STAGE_FAILED && (run->request != 0 || run->count != 0)) {
        nm_screen_note_result(screen, bus->transfer(bus, run->request, run->data, run->count));
        nm_delay_us(nm_bus_write_us(bus));
    }
    run->request = 0;
    run->count = 0;
}

static void add_step(nm_screen *screen, pending_run *run, const nm_step *step) {
    /* Data may follow only an address: a 40x4 sends other instructions to both its halves. */
    bool takes_data = run->request == 0 || (uint8_t)run->request >= NM_SET_CGRAM;
    if (step->request != 0 || !takes_data || run->count == LONGEST_RUN) {
        send_run(screen, run);
        run->request = step->request;
    }
    if (step->count != 0) {
        run->data[run->count++] = step->data;
    }
}

static void await_controller(nm_screen *screen) {
    nm_delay_us(nm_screen_wait_us(screen));
    screen->wait = NM_WAIT_NONE;
}

uint8_t nm_screen_send_repair(nm_screen *screen, uint8_t room) {
    pending_run run;
    run.request = 0;
    run.count = 0;
    uint8_t writes = 0;
    await_controller(screen);
    bool in_a_run = screen->stage >= NM_STAGE_GLYPHS && !nm_repair_needs_hiding(screen);
    do {
        nm_step step = {0, 0, 0};
        nm_plan_repair(screen, &step);
        add_step(screen, &run, &step);
        writes = (uint8_t)(writes + (step.request != 0) + step.count);
    } while (in_a_run && screen->stage > NM_STAGE_FAILED &&
             (writes == 0 || (writes < room && screen->address != NM_NOWHERE)));
    send_run(screen, &run);
    return writes;
}

/* The display's own restart can tell by the busy flag whether it is back, which a repair cannot. */
static void wake(nm_screen *screen) {
    nm_lcd *lcd = screen->lcd;
    nm_status status = nm_lcd_restart(lcd);
    bool answers = lcd->state >= NM_LCD_IN_STEP;
    nm_screen_take_back(screen);
    nm_screen_note_result(screen, answers ? NM_OK : status);
}

/* Returns false when there is no more to plan. */
static bool plan(nm_screen *screen, nm_step *step, nm_work work) {
    if (nm_repair_is_urgent(screen)) {
        nm_plan_repair(screen, step);
        return true;
    }
    if (work == NM_WORK_CURSOR) {
        nm_plan_cursor(screen, step);
        screen->turn = NM_TURN_CHANGES;
        return step->request != 0;
    }
    if (work == NM_WORK_CHANGES ? nm_screen_has_changes(screen)
                                : work == NM_WORK_UPLOADS && nm_slots_pending(screen) != 0) {
        nm_plan_changes(screen, step);
        return true;
    }
    return false;
}

nm_status nm_screen_send_all(nm_screen *screen, nm_work work) {
    if ((nm_screen_was_disturbed(screen) || screen->stage == NM_STAGE_FAILED) &&
        nm_screen_take_back(screen) != NM_OK) {
        return NM_ERR_NOT_STARTED;
    }
    if (nm_bus_is_lost(screen->lcd->bus)) {
        wake(screen);
    }
    pending_run run;
    run.request = 0;
    run.count = 0;
    for (bool more = true; more && screen->stage != NM_STAGE_FAILED;) {
        nm_step step = {0, 0, 0};
        await_controller(screen);
        more = plan(screen, &step, work);
        add_step(screen, &run, &step);
        if (!more || screen->wait != NM_WAIT_NONE) {
            send_run(screen, &run);
        }
    }
    return nm_screen_failure(screen);
}

nm_status nm_screen_flush(nm_screen *screen) {
    if (!nm_screen_is_started(screen)) {
        return NM_ERR_NOT_STARTED;
    }
    if (nm_screen_is_flushed(screen)) {
        return NM_OK;
    }
    nm_status status = nm_screen_send_all(screen, NM_WORK_CHANGES);
    return status != NM_OK ? status : nm_screen_send_all(screen, NM_WORK_CURSOR);
}

nm_status nm_screen_repair(nm_screen *screen) {
    if (!nm_screen_is_started(screen)) {
        return NM_ERR_NOT_STARTED;
    }
    /* A resync that is under way must end before the next begins. */
    if (screen->stage == NM_STAGE_RESYNC) {
        nm_screen_send_all(screen, NM_WORK_URGENT_REPAIR);
    }
    screen->restoring = true;
    nm_repair_start(screen);
    return nm_screen_flush(screen);
}
