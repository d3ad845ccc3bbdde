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

#define NM_LONGEST_RUN 20U

/* One transfer. With no request and no data, it sends nothing. */
typedef struct {
    uint8_t room; /* how many more writes it may have; at least 1 to begin with */
    nm_wait wait; /* after it */
    nm_request request;
    uint8_t count;
    uint8_t data[NM_LONGEST_RUN];
} nm_step;

static inline void nm_step_open(nm_step *step, uint8_t room) {
    step->room = room;
    step->wait = NM_WAIT_WRITE;
    step->request = 0;
    step->count = 0;
}

static inline uint8_t nm_slots_pending(const nm_screen *screen) {
    return screen->evicted | screen->draining | screen->upload;
}

/* A sweep that has sent its last cell has still to end. */
static inline bool nm_screen_has_changes(const nm_screen *screen) {
    return (screen->unsent | nm_slots_pending(screen) | screen->position) != 0;
}

static inline bool nm_cursor_is_wanted(const nm_screen *screen) {
    return (screen->lcd->mode & NM_MODE_CURSOR_SHOWN) != 0;
}

static inline bool nm_cursor_is_on_glass(const nm_screen *screen) {
    return (screen->control & NM_MODE_CURSOR_SHOWN) != 0;
}

/* Whether the display has been called directly, parked or seen to fail since the last step. */
static inline bool nm_screen_was_disturbed(const nm_screen *screen) {
    const nm_lcd *lcd = screen->lcd;
    return lcd->state != NM_LCD_UNDER_SCREEN || (nm_bus_is_lost(lcd->bus) && !screen->restoring);
}

/* Nothing else may come between the halves of a resync. */
static inline bool nm_repair_is_urgent(const nm_screen *screen) {
    return screen->restoring || (screen->stage == NM_STAGE_RESYNC && screen->at.place != 0);
}

/* nm_plan_cells.c */

/* The column on the glass that shows a buffer column. It is off the panel if none does. */
static inline uint8_t nm_glass_col(const nm_screen *screen, uint8_t col) {
    return (uint8_t)(col >= screen->shift ? col - screen->shift
                                          : col + (uint8_t)NM_LINE_LENGTH - screen->shift);
}

/* Points the address counter at a cell. */
void nm_plan_address(nm_screen *screen, nm_step *step, uint8_t index);

/* Plan cells, or rows of a glyph, from that place on. They return the place after the last. */
uint8_t nm_plan_cells(nm_screen *screen, nm_step *step, uint8_t index, bool only_unsent);
uint8_t nm_plan_rows(nm_screen *screen, nm_step *step, uint8_t cgram_address);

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
nm_status nm_plan_repair(nm_screen *screen, nm_step *step);

/* nm_screen_step.c */

/* Sends a step. `manner` is 0 or NM_BUS_NO_WAIT. A failure, or `planned` being one, is noted. */
nm_status nm_screen_take_step(nm_screen *screen, const nm_step *step, nm_request manner,
                              nm_status planned);
nm_status nm_screen_note_result(nm_screen *screen, nm_status status);

/* Has the whole display restored, if it still has the screen's size. */
nm_status nm_screen_take_back(nm_screen *screen);

/* How long screen->wait is. */
uint16_t nm_screen_wait_us(const nm_screen *screen);

/* Starts a repair, or another try after a failure, if that is due. `idle_us` is since the stamp. */
void nm_screen_schedule(nm_screen *screen, uint32_t now, uint32_t idle_us);

/* nm_screen_poll.c: one step, of the kind whose turn it is. The controller must be ready. */
nm_status nm_screen_take_turn(nm_screen *screen, nm_clock *clock, uint32_t now);

/* nm_screen_flush.c. These block. */
nm_status nm_screen_send_changes(nm_screen *screen);
nm_status nm_screen_send_slots(nm_screen *screen, uint8_t slots);
nm_status nm_screen_send_cursor(nm_screen *screen);
nm_status nm_screen_send_repair(nm_screen *screen, nm_step *step, uint8_t room);

#endif
