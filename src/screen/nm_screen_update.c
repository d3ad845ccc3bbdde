/* All the changes, and a share of the repair that follows the length of the loop. */
#include "nm_plan.h"

#define MOST_WRITES 40U

/* Up to this, a visible cursor may stay hidden from one call to the next, as it does for polls. */
#define QUICK_LOOP_US 2500U

/* A little under a tenth, with no division. */
static uint32_t share_of(uint32_t idle_us) {
    uint32_t part = idle_us / 32U;
    return part + part + part;
}

static uint16_t cost_us(const nm_screen *screen) {
    return (uint16_t)(screen->write_cost * NM_COST_UNIT_US);
}

static void learn_cost(nm_screen *screen, uint32_t took_us) {
    bool fits = took_us < (UINT8_MAX - 1U) * NM_COST_UNIT_US;
    screen->write_cost = fits ? (uint8_t)((uint16_t)took_us / NM_COST_UNIT_US + 1U) : UINT8_MAX;
}

/* Before the glyphs, each write is a transfer of its own, so they go one at a time. */
static uint8_t writes_within(const nm_screen *screen, uint32_t left_us) {
    uint8_t most = screen->stage < NM_STAGE_GLYPHS ? 1 : MOST_WRITES;
    uint32_t needed_us = nm_screen_wait_us(screen);
    if (nm_cursor_is_wanted(screen)) { /* two writes bring it back */
        needed_us += 2U * cost_us(screen);
    }
    uint8_t writes = 0;
    while (writes != most && (needed_us += cost_us(screen)) <= left_us) {
        ++writes;
    }
    return writes;
}

/* `least` writes are made whatever the share. "Function set" is the write that is timed: in a run,
 * each costs less. */
static nm_status send_share(nm_screen *screen, nm_clock *clock, uint32_t start, uint32_t share_us,
                            uint8_t least) {
    nm_status status = NM_OK;
    for (uint32_t now = clock(); status == NM_OK && screen->stage != NM_STAGE_NONE; least = 0) {
        uint32_t spent_us = now - start;
        uint8_t room = spent_us < share_us ? writes_within(screen, share_us - spent_us) : 0;
        bool timed = screen->stage == NM_STAGE_FUNCTION;
        room = room > least ? room : timed && least != 0 ? 1 : least;
        if (room == 0) {
            break;
        }
        uint32_t before = now + nm_screen_wait_us(screen);
        status = nm_screen_send_repair(screen, room);
        now = clock();
        if (timed) {
            learn_cost(screen, now - before);
        }
    }
    return status;
}

static nm_status send_all(nm_screen *screen, nm_clock *clock, uint32_t now, uint32_t idle_us) {
    nm_status status = NM_OK;
    /* Changes and the cursor move the address counter, so repair then needs a write to get back. */
    uint8_t least = nm_cursor_is_wanted(screen) ? 2 : 1;
    if (screen->restoring || nm_screen_has_changes(screen)) {
        status = nm_screen_send_all(screen, NM_WORK_CHANGES);
        now = clock();
        least = screen->stage >= NM_STAGE_GLYPHS ? 2 : 1;
    }
    if (status == NM_OK && screen->stage != NM_STAGE_NONE) {
        least = (uint8_t)(least + nm_repair_needs_hiding(screen));
        status = send_share(screen, clock, now, share_of(idle_us), least);
    }
    return status == NM_OK && nm_cursor_is_stale(screen)
               ? nm_screen_send_all(screen, NM_WORK_CURSOR)
               : status;
}

nm_status nm_screen_update(nm_screen *screen, nm_clock *clock) {
    if (screen->cell_count == 0 ||
        (nm_screen_was_disturbed(screen) && nm_screen_take_back(screen) != NM_OK)) {
        return NM_ERR_NOT_STARTED;
    }
    uint32_t now = clock();
    uint32_t idle_us = now - screen->stamp;
    if (screen->stage <= NM_STAGE_FAILED) {
        nm_screen_schedule(screen, now, idle_us);
    }
    if (screen->stage == NM_STAGE_FAILED) {
        return screen->at.failure;
    }
    /* Calls that only waited have left the stamp alone, so the wait is no part of this pass. */
    uint16_t wait_us =
        screen->wait != NM_WAIT_NONE ? (uint16_t)(nm_screen_wait_us(screen) + NM_CLOCK_STEP_US) : 0;
    bool takes_turns = !screen->restoring && !nm_screen_has_changes(screen) &&
                       idle_us <= QUICK_LOOP_US + wait_us && nm_cursor_is_wanted(screen) &&
                       (screen->turn != NM_TURN_CHANGES || !nm_cursor_is_stale(screen));
    if (idle_us >= wait_us) {
        screen->wait = NM_WAIT_NONE;
        idle_us -= wait_us;
    } else if (takes_turns || nm_screen_is_flushed(screen)) {
        return NM_OK;
    } else {
        idle_us = 0;
    }
    nm_status status = takes_turns ? nm_screen_take_turn(screen, clock, nm_short_tick(now))
                                   : send_all(screen, clock, now, idle_us);
    screen->stamp = clock();
    return status;
}
