/* Polling: one write at a time, with the kinds of work taking turns. */
#include "nm_plan.h"

/* Repair hides a visible cursor for a stretch, and then lets it rest. In ticks of 1,024 us, from
 * the start of the stretch. Bringing the cursor back takes two more polls. */
#define STRETCH_TICKS 8U
#define STRETCH_AND_REST_TICKS 47U

/* In polls. Two are the least in which a repair gets anywhere: an address and a byte. */
#define REPAIR_STEPS 3U
#define CURSOR_STEPS 3U

/* So that a cursor is not dim on a screen that always changes, a change lets it rest for what can
 * be spared of the 20 polls that it may take. */
#define CURSOR_REST_STEPS 11U
#define CURSOR_REST_STEPS_IN_REPAIR 5U

static void give_turn(nm_screen *screen, nm_turn turn, uint8_t steps) {
    screen->turn = turn & 7U;
    screen->turn_steps = steps;
}

static bool spend_step(nm_screen *screen) {
    if (screen->turn_steps == 0) {
        return false;
    }
    --screen->turn_steps;
    return true;
}

static bool repair_goes_on(nm_screen *screen, uint8_t hidden_for) {
    if (screen->stage == NM_STAGE_NONE) {
        return false;
    }
    bool changes = nm_screen_has_changes(screen);
    if (screen->turn == NM_TURN_OWED_REPAIR) {
        return (changes || nm_cursor_is_wanted(screen)) && spend_step(screen);
    }
    return !changes && (spend_step(screen) || hidden_for < STRETCH_TICKS);
}

static void plan_changes(nm_screen *screen, nm_step *step) {
    if (nm_cursor_is_on_glass(screen) && nm_slots_pending(screen) == 0 && spend_step(screen)) {
        return;
    }
    if (nm_plan_changes(screen, step)) {
        bool glyphs_wait = screen->upload != 0 && screen->turn == NM_TURN_CHANGES;
        give_turn(screen, glyphs_wait ? NM_TURN_GLYPH_CHANGES : NM_TURN_OWED_REPAIR, REPAIR_STEPS);
    }
}

/* Returns whether the turn falls to repair, which is left to the caller to plan. */
static bool plan_turn(nm_screen *screen, nm_step *step, uint8_t tick) {
    uint8_t turn = screen->turn;
    uint8_t hidden_for = (uint8_t)(tick - screen->hidden_at);
    if (turn == NM_TURN_OWED_REPAIR || turn == NM_TURN_SPARE_REPAIR) {
        if (repair_goes_on(screen, hidden_for)) {
            return true;
        }
        turn = NM_TURN_CURSOR;
        give_turn(screen, NM_TURN_CURSOR, CURSOR_STEPS);
    }
    if (turn == NM_TURN_CURSOR) {
        nm_plan_cursor(screen, step);
        if (step->request == 0 || !spend_step(screen)) {
            give_turn(screen, NM_TURN_CHANGES,
                      screen->stage == NM_STAGE_NONE ? CURSOR_REST_STEPS
                                                     : CURSOR_REST_STEPS_IN_REPAIR);
        }
        return false;
    }
    if (nm_screen_has_changes(screen)) {
        plan_changes(screen, step);
        return false;
    }
    screen->turn_steps = 0;
    if (screen->control != nm_lcd_display_control(screen->lcd) || nm_cursor_is_wanted(screen)) {
        nm_plan_cursor(screen, step);
        if (step->request != 0) {
            give_turn(screen, NM_TURN_OWED_REPAIR, REPAIR_STEPS);
            return false;
        }
    }
    if (!nm_repair_needs_hiding(screen)) {
        return screen->stage != NM_STAGE_NONE;
    }
    if (hidden_for >= STRETCH_AND_REST_TICKS) {
        screen->hidden_at = tick;
        give_turn(screen, NM_TURN_SPARE_REPAIR, REPAIR_STEPS);
        nm_plan_hiding(screen, step);
    }
    return false;
}

nm_status nm_screen_take_turn(nm_screen *screen, nm_clock *clock, uint8_t tick) {
    nm_step step = {0, 0, 0};
    screen->wait = NM_WAIT_NONE;
    if (nm_repair_is_urgent(screen) || plan_turn(screen, &step, tick)) {
        nm_plan_repair(screen, &step);
    }
    if (step.count != 0 || step.request != 0) {
        nm_bus *bus = screen->lcd->bus;
        nm_status status =
            bus->transfer(bus, step.request | NM_BUS_NO_WAIT, &step.data, step.count);
        if (status != NM_OK) {
            nm_screen_note_result(screen, status);
        }
        if (screen->wait == NM_WAIT_NONE) {
            screen->wait = NM_WAIT_WRITE;
        }
    }
    if (screen->wait != NM_WAIT_NONE) {
        screen->stamp = clock(); /* after the write, since an interrupt may have delayed it */
    }
    return nm_screen_failure(screen);
}

static bool is_idle(const nm_screen *screen) {
    return !nm_screen_has_changes(screen) && !nm_cursor_is_wanted(screen) &&
           screen->control == nm_lcd_display_control(screen->lcd);
}

static uint16_t wait_us(const nm_screen *screen) {
    return screen->wait == NM_WAIT_WRITE ? nm_bus_write_us(screen->lcd->bus)
                                         : nm_screen_wait_us(screen);
}

nm_status nm_screen_poll(nm_screen *screen, nm_clock *clock) {
    if (screen->cell_count == 0) {
        return NM_ERR_NOT_STARTED;
    }
    if (nm_screen_was_disturbed(screen)) {
        return nm_screen_take_back(screen);
    }
    uint32_t now = clock();
    uint32_t idle_us = now - screen->stamp;
    /* Between sweeps is often enough to ask whether a repair is due. */
    if (screen->stage <= NM_STAGE_FAILED &&
        (screen->unsent == 0 || screen->turn == NM_TURN_OWED_REPAIR || screen->restoring)) {
        if (nm_screen_schedule(screen, now, idle_us) || screen->restoring || is_idle(screen)) {
            return NM_OK;
        }
    }
    uint8_t tick = nm_short_tick(now);
    if ((uint16_t)(idle_us >> 16) != 0) {
        /* The cursor has rested for sure, though hidden_at may have gone round to look recent. */
        screen->hidden_at = (uint8_t)(tick - STRETCH_AND_REST_TICKS);
    } else if (screen->wait != NM_WAIT_NONE &&
               (uint16_t)idle_us < (uint16_t)(wait_us(screen) + NM_CLOCK_STEP_US)) {
        return NM_OK;
    }
    return nm_screen_take_turn(screen, clock, tick);
}
