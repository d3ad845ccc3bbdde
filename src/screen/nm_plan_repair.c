/* Repair: the module, the bus, the modes, the glyphs and the cells, in that order. None of it
 * changes a dot of a healthy display, so changes may come in between. */
#include "nm_plan.h"

#define RESYNC_HALVES 4U
#define CGRAM_SIZE (NM_GLYPH_SLOTS * NM_GLYPH_ROWS)

static void enter(nm_screen *screen, uint8_t stage) {
    screen->stage = stage;
    screen->at.place = 0;
}

static void next_stage(nm_screen *screen) {
    enter(screen, (uint8_t)(screen->stage + 1U));
}

void nm_repair_start(nm_screen *screen) {
    enter(screen, NM_STAGE_MODULE);
}

/* Whether the next step moves the address counter, and a visible cursor with it. */
bool nm_repair_needs_hiding(const nm_screen *screen) {
    uint8_t stage = screen->stage;
    return nm_cursor_is_on_glass(screen) &&
           (stage >= NM_STAGE_GLYPHS || stage == NM_STAGE_RESYNC || stage == NM_STAGE_HOME);
}

/* A display that was lost may be back but still resetting. So the first pass only asks whether it
 * is there, and the second comes after the wait. */
static void plan_module(nm_screen *screen) {
    nm_bus *bus = screen->lcd->bus;
    nm_status status = NM_OK;
    if (bus->traits & NM_BUS_MODULE) {
        status = bus->transfer(bus, NM_BUS_RESTORE | NM_BUS_NO_WAIT, &screen->at.place, 0);
        screen->wait = NM_WAIT_MODULE;
    } else if (screen->restoring) {
        status = bus->transfer(bus, NM_BUS_IDLE, NULL, 0);
        screen->wait = NM_WAIT_WRITE;
    }
    if (nm_screen_note_result(screen, status) != NM_OK || screen->at.place != 0) {
        return;
    }
    if (nm_bus_is_lost(bus)) {
        bus->traits &= (uint8_t)~NM_BUS_LOST;
        screen->wait = NM_WAIT_POWER_UP;
    } else {
        next_stage(screen);
    }
}

/* The usual reset sequence takes a healthy controller through one-line mode, which blinks. To a
 * healthy one, the nibbles 8 3 8 2 are two "set address". One that is half a byte out sees 3 8, and
 * goes to 8 bits; one in 8-bit mode sees a lone 2, and goes to 4 bits. All three end in step.
 * An 8-bit bus needs only "function set", often enough to undo 4-bit mode. */
static void plan_resync(nm_screen *screen, nm_step *step) {
    const nm_lcd *lcd = screen->lcd;
    uint8_t half = screen->at.place++;
    step->request = NM_BUS_NO_WAIT | NM_BUS_HALF;
    if (lcd->bus->traits & NM_BUS_8BIT) {
        step->request |= nm_lcd_function_set(lcd);
        screen->wait = half == 0 ? NM_WAIT_HOME : NM_WAIT_NONE; /* it may complete a home */
    } else {
        step->request |= (half & 1U) == 0 ? 0x80U : half == 1 ? 0x30U : 0x20U;
    }
    screen->address = NM_NOWHERE;
    if (half == RESYNC_HALVES - 1U) {
        next_stage(screen);
    }
}

static void plan_setting(nm_screen *screen, nm_step *step) {
    if (screen->stage == NM_STAGE_PAUSE) {
        screen->wait = NM_WAIT_HOME; /* garbage may have started a clear */
    } else if (screen->stage == NM_STAGE_FUNCTION) {
        step->request = nm_lcd_function_set(screen->lcd);
    } else if (screen->stage == NM_STAGE_ENTRY) {
        step->request = NM_ENTRY_MODE | NM_ENTRY_INCREMENT;
    } else if (screen->stage == NM_STAGE_HOME) {
        step->request = NM_HOME; /* only this undoes a stray shift */
        screen->wait = NM_WAIT_HOME;
        screen->address = NM_NOWHERE;
    } else {
        step->request = screen->control;
    }
    next_stage(screen);
}

/* A slot that is about to be uploaded anyway is left to that. */
static void plan_glyphs(nm_screen *screen, nm_step *step) {
    uint8_t place = screen->at.place;
    uint8_t slot = place / NM_GLYPH_ROWS;
    bool under_way = screen->address == (NM_IN_CGRAM | place) && screen->upload == 0;
    if (under_way ||
        (nm_slot_is_known(screen, slot) && !(nm_slots_pending(screen) & nm_slot_bit(slot)))) {
        place = (uint8_t)(place + nm_plan_row(screen, step, place));
    } else {
        do {
            ++slot;
        } while (slot != NM_GLYPH_SLOTS && !nm_slot_is_known(screen, slot));
        place = (uint8_t)(slot * NM_GLYPH_ROWS);
    }
    screen->at.place = place;
    if (place == CGRAM_SIZE) {
        next_stage(screen);
    }
}

void nm_plan_repair(nm_screen *screen, nm_step *step) {
    if (nm_repair_needs_hiding(screen)) {
        nm_plan_hiding(screen, step);
    } else if (screen->stage == NM_STAGE_CELLS) {
        nm_plan_cell(screen, step, &screen->at.place);
        if (screen->at.place == screen->cell_count) {
            screen->stage = NM_STAGE_NONE;
            screen->restoring = false;
        }
    } else if (screen->stage == NM_STAGE_GLYPHS) {
        plan_glyphs(screen, step);
    } else if (screen->stage == NM_STAGE_MODULE) {
        plan_module(screen);
    } else if (screen->stage == NM_STAGE_RESYNC) {
        plan_resync(screen, step);
    } else {
        plan_setting(screen, step);
    }
}
