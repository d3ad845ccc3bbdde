/* All the changes, and a share of the repair that follows the length of the loop. */
#include "nm_plan.h"

#define MOST_WRITES 21U
#define CELLS_WORTH_HIDING_FOR 4U

/* Up to this, a visible cursor may stay hidden from one call to the next, as it does for polls. */
#define QUICK_LOOP_US 2500U

/* A little under a tenth, with no division. */
static uint32_t share_of(uint32_t idle_us) {
    uint32_t part = idle_us / 32U;
    return part + part + part;
}

/* In the units of the two costs, rounded up, and at most what they can hold. */
static uint8_t cost_of(uint32_t us, uint8_t writes) {
    uint16_t units =
        us > UINT16_MAX ? UINT16_MAX : (uint16_t)((uint16_t)us / NM_COST_UNIT_US / writes);
    return units < UINT8_MAX ? (uint8_t)(units + 1U) : UINT8_MAX;
}

/* "Function set" is always one whole write, and no later write of a transfer costs more. */
static void learn_costs(nm_screen *screen, uint8_t stage, uint8_t writes, uint32_t took_us) {
    uint16_t first_us = (uint16_t)(screen->write_cost * NM_COST_UNIT_US);
    if (stage == NM_STAGE_FUNCTION) {
        screen->run_cost = screen->write_cost = cost_of(took_us, 1);
    } else if (stage >= NM_STAGE_GLYPHS && writes > 1 && took_us > first_us) {
        screen->run_cost = cost_of(took_us - first_us, (uint8_t)(writes - 1U));
    }
}

/* How many writes one transfer may have. */
static uint8_t writes_within(const nm_screen *screen, uint32_t left_us) {
    uint32_t needed_us = nm_screen_wait_us(screen);
    needed_us += (uint16_t)(screen->write_cost * NM_COST_UNIT_US);
    uint8_t writes = 0;
    for (; writes != MOST_WRITES && needed_us <= left_us; ++writes) {
        needed_us += (uint16_t)(screen->run_cost * NM_COST_UNIT_US);
    }
    return writes;
}

/* `least` writes are made whatever the share. */
static nm_status send_share(nm_screen *screen, nm_clock *clock, uint32_t start, uint32_t share_us,
                            uint8_t least) {
    for (uint32_t now = clock(); screen->stage > NM_STAGE_FAILED;) {
        uint32_t spent_us = now - start;
        uint8_t room = spent_us < share_us ? writes_within(screen, share_us - spent_us) : 0;
        room = room > least ? room : least;
        if (room == 0) {
            break;
        }
        uint8_t stage = screen->stage;
        uint32_t before = now + nm_screen_wait_us(screen);
        uint8_t writes = nm_screen_send_repair(screen, room);
        now = clock();
        learn_costs(screen, stage, writes, now - before);
        least = writes < least && screen->wait == NM_WAIT_NONE ? (uint8_t)(least - writes) : 0;
    }
    return nm_screen_failure(screen);
}

/* Changes and the cursor move the address counter, so repair then needs a write to get back. Hiding
 * the cursor and bringing it back takes three more, which a single cell is not worth. */
static uint8_t least_writes(const nm_screen *screen, bool changed) {
    if (screen->stage < NM_STAGE_GLYPHS) {
        return nm_repair_needs_hiding(screen) ? 2 : 1;
    }
    if (nm_cursor_is_wanted(screen)) {
        return (uint8_t)(nm_cursor_is_on_glass(screen) + 1U + CELLS_WORTH_HIDING_FOR);
    }
    return changed ? 2 : 1;
}

static nm_status send_all(nm_screen *screen, nm_clock *clock, uint32_t now, uint32_t idle_us) {
    nm_status status = NM_OK;
    bool changed = screen->restoring || nm_screen_has_changes(screen);
    if (changed) {
        status = nm_screen_send_all(screen, NM_WORK_CHANGES);
        now = clock();
    }
    if (status == NM_OK && screen->stage != NM_STAGE_NONE) {
        status = send_share(screen, clock, now, share_of(idle_us), least_writes(screen, changed));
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
