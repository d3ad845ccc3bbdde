/* Private: deciding what a screen sends next, and sending it.
 *
 * There are three kinds of work: changes, the cursor, and repair. A planner fills in one step of
 * its kind, and takes it as sent. poll, flush and update differ only in whose turn they give. */
#ifndef NM_PLAN_H
#define NM_PLAN_H

#include "nm_cells.h"

/* nm_screen.address is a cell's index, or one of these. */
#define NM_NOWHERE 0xBFU
#define NM_IN_CGRAM 0xC0U /* + the CGRAM address */

#define NM_COST_UNIT_US 16U

/* In ticks of 65,536 us. */
#define NM_RETRY_TICKS 2U
#define NM_REPAIR_TICKS(ms) ((uint8_t)(((ms)*2U + 130U) / 131U))

typedef enum NM_PACKED {
    NM_WAIT_NONE,
    NM_WAIT_WRITE,
    NM_WAIT_MODULE,
    NM_WAIT_HOME,
    NM_WAIT_POWER_UP,
} nm_wait;

typedef enum NM_PACKED {
    NM_STAGE_NONE,
    NM_STAGE_FAILED, /* the bus failed, and it is too soon to try again */
    NM_STAGE_MODULE,
    NM_STAGE_PAUSE,
    NM_STAGE_RESYNC,
    NM_STAGE_FUNCTION,
    NM_STAGE_ENTRY,
    NM_STAGE_HOME,
    NM_STAGE_CONTROL,
    NM_STAGE_GLYPHS,
    NM_STAGE_CELLS,
} nm_stage;

/* Whose turn the next poll is. */
typedef enum NM_PACKED {
    NM_TURN_CHANGES,
    NM_TURN_GLYPH_CHANGES, /* a second sweep, for the cells that waited for an upload */
    NM_TURN_OWED_REPAIR,   /* a few writes after a sweep, so that it ends under constant change */
    NM_TURN_SPARE_REPAIR,  /* with the cursor hidden, while nothing else waits */
    NM_TURN_CURSOR,
} nm_turn;

/* At most one write: a request, or a byte of data. It starts as zero. A planner sets screen->wait
 * if the step needs longer than a write does. */
typedef struct {
    nm_request request;
    uint8_t count;
    uint8_t data;
} nm_step;

NM_INLINE uint8_t nm_slots_pending(const nm_screen *screen) {
    return screen->evicted | screen->draining | screen->upload;
}

/* A sweep that has sent its last cell has still to end. */
NM_INLINE bool nm_screen_has_changes(const nm_screen *screen) {
    return (screen->unsent | nm_slots_pending(screen) | screen->position) != 0;
}

NM_INLINE bool nm_cursor_is_wanted(const nm_screen *screen) {
    return (screen->lcd->mode & NM_MODE_CURSOR_SHOWN) != 0;
}

NM_INLINE bool nm_cursor_is_on_glass(const nm_screen *screen) {
    return (screen->control & NM_MODE_CURSOR_SHOWN) != 0;
}

/* Whether the display has been called directly, parked or seen to fail since the last step. */
NM_INLINE bool nm_screen_was_disturbed(const nm_screen *screen) {
    const nm_lcd *lcd = screen->lcd;
    return lcd->state != NM_LCD_UNDER_SCREEN || (nm_bus_is_lost(lcd->bus) && !screen->restoring);
}

/* Nothing else may come between the halves of a resync. */
NM_INLINE bool nm_repair_is_urgent(const nm_screen *screen) {
    return screen->restoring || (screen->stage == NM_STAGE_RESYNC && screen->at.place != 0);
}

/* nm_plan_cells.c */

/* The column on the glass that shows a buffer column. It is off the panel if none does. */
NM_INLINE uint8_t nm_glass_col(const nm_screen *screen, uint8_t col) {
    return (uint8_t)(col >= screen->shift ? col - screen->shift
                                          : col + (uint8_t)NM_LINE_LENGTH - screen->shift);
}

/* Points the address counter at a cell. */
void nm_plan_address(nm_screen *screen, nm_step *step, uint8_t index);

/* Plans the cell at *place and moves that on, or else the address that it needs first. */
void nm_plan_cell(nm_screen *screen, nm_step *step, uint8_t *place);

/* The same for a row of a glyph. True if it planned the row. */
bool nm_plan_row(nm_screen *screen, nm_step *step, uint8_t cgram_address);

/* Whether the screen knows what a slot should hold. */
bool nm_slot_is_known(const nm_screen *screen, uint8_t slot);

/* nm_plan_changes.c: uploads, and the sweep over the unsent cells. True if it ended a sweep. */
bool nm_plan_changes(nm_screen *screen, nm_step *step);

/* nm_plan_cursor.c: the cursor, and display on and off. */
bool nm_cursor_is_stale(const nm_screen *screen);
void nm_plan_cursor(nm_screen *screen, nm_step *step);
void nm_plan_hiding(nm_screen *screen, nm_step *step);

/* nm_plan_repair.c */
void nm_repair_start(nm_screen *screen);
bool nm_repair_needs_hiding(const nm_screen *screen);
void nm_plan_repair(nm_screen *screen, nm_step *step);

/* nm_screen_state.c */

/* After a failure the screen waits a while, and then restores the whole display. */
nm_status nm_screen_note_result(nm_screen *screen, nm_status status);

NM_INLINE nm_status nm_screen_failure(const nm_screen *screen) {
    return screen->stage == NM_STAGE_FAILED ? screen->at.failure : NM_OK;
}

/* Has the whole display restored, if it still has the screen's size. */
nm_status nm_screen_take_back(nm_screen *screen);

/* How long screen->wait is. */
uint16_t nm_screen_wait_us(const nm_screen *screen);

/* Starts a repair, or another try after a failure, if that is due, and says so. `idle_us` is since
 * the stamp: the count of ticks goes round in 16.8 s, so a long gap must be looked at too. */
NM_INLINE bool nm_screen_schedule(nm_screen *screen, uint32_t now, uint32_t idle_us) {
    uint8_t tick = (uint8_t)(now >> 16);
    uint8_t ticks = (uint8_t)(idle_us >> 16);
    uint8_t period = NM_RETRY_TICKS;
    if (screen->stage != NM_STAGE_FAILED) {
        ticks = (uint8_t)(tick - screen->repaired_at);
        period = screen->repair_ticks;
    }
    if (period == 0 || (ticks < period && (uint16_t)(idle_us >> 16) < period)) {
        return false;
    }
    screen->repaired_at = tick;
    nm_repair_start(screen);
    return true;
}

/* nm_screen_poll.c: one step, of the kind whose turn it is. The controller must be ready. */
nm_status nm_screen_take_turn(nm_screen *screen, nm_clock *clock, uint8_t tick);

/* In ticks of 1,024 us. */
NM_INLINE uint8_t nm_short_tick(uint32_t now) {
    return (uint8_t)((uint16_t)(now >> 8) / 4U);
}

/* nm_screen_flush.c. These block. */

typedef enum NM_PACKED {
    NM_WORK_URGENT_REPAIR,
    NM_WORK_UPLOADS,
    NM_WORK_CHANGES,
    NM_WORK_CURSOR,
} nm_work;

/* Sends all the work of one kind, after whatever must come before it. */
nm_status nm_screen_send_all(nm_screen *screen, nm_work work);

/* Takes the repair on by one transfer, of up to `room` writes. Returns how many it had. */
uint8_t nm_screen_send_repair(nm_screen *screen, uint8_t room);

#endif
