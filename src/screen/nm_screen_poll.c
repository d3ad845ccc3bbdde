/* Polling: one write at a time, with the kinds of work taking turns. */
#include "nm_plan.h"

/* Repair hides a visible cursor for a stretch, and then lets it rest. In ticks of 1,024 us, from
 * the start of the stretch. Bringing the cursor back takes two more polls. */
#define STRETCH_TICKS 8U
#define STRETCH_AND_REST_TICKS 47U
#define TICK_BITS 10

/* In polls. Two are the least in which a repair gets anywhere: an address and a byte. */
#define REPAIR_STEPS 3U
#define CURSOR_STEPS 3U

/* So that a cursor is not dim on a screen that always changes, a change lets it rest for what can
 * be spared of the 20 polls that it may take. */
#define CURSOR_REST_STEPS 11U
#define CURSOR_REST_STEPS_IN_REPAIR 5U

static uint8_t tick_of(uint32_t now) {
    return (uint8_t)((uint16_t)(now >> 8) >> (TICK_BITS - 8));
}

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

nm_status nm_screen_take_turn(nm_screen *screen, nm_clock *clock, uint32_t now) {
    nm_step step;
    nm_step_open(&step, 1);
    bool repairs = nm_repair_is_urgent(screen) || plan_turn(screen, &step, tick_of(now));
    nm_status status = repairs ? nm_plan_repair(screen, &step) : NM_OK;
    screen->wait = NM_WAIT_NONE;
    status = nm_screen_take_step(screen, &step, NM_BUS_NO_WAIT, status);
    if (screen->wait != NM_WAIT_NONE) {
        screen->stamp = clock(); /* after the write, since an interrupt may have delayed it */
    }
    return status;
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
    if (screen->wait != NM_WAIT_NONE && idle_us <= UINT16_MAX &&
        (uint16_t)idle_us < (uint16_t)(nm_screen_wait_us(screen) + NM_CLOCK_STEP_US)) {
        return NM_OK;
    }
    if (screen->stage <= NM_STAGE_FAILED) {
        nm_screen_schedule(screen, now, idle_us);
        if (screen->stage != NM_STAGE_NONE) {
            return NM_OK;
        }
    } else if ((uint16_t)(idle_us >> 16) != 0) {
        /* Rested for sure, though hidden_at may have gone round to look recent. */
        screen->hidden_at = (uint8_t)(tick_of(now) - STRETCH_AND_REST_TICKS);
    }
    return nm_screen_take_turn(screen, clock, now);
}
