/* Repair: getting the bus back in step, setting the modes, and marking everything to be sent. */
#include "nm_plan.h"

#include "../module/nm_module.h"

NM_IF_LINKED nm_status nm_module_repair_step(nm_bus *bus, uint8_t *step);

#define MODULE_STEP_US 600U /* a PCA9633 takes 500 us to wake */

enum {
    REPAIR_FIRST_NIBBLE = NM_REPAIR_PAUSE + 1,
    REPAIR_FUNCTION = REPAIR_FIRST_NIBBLE + 4,
    REPAIR_ENTRY,
    REPAIR_HOME,
    REPAIR_CONTROL,
    REPAIR_MARK,
};

void nm_repair_start(nm_screen *screen) {
    nm_screen_set_flags(screen, NM_SCREEN_FAILED | NM_SCREEN_SWEPT, false);
    screen->flags |= NM_SCREEN_REPAIRING;
    screen->position = (screen->lcd->bus->traits & NM_BUS_MODULE) ? 0 : NM_REPAIR_PAUSE;
    screen->address = NM_NOWHERE;
}

/* The usual reset sequence takes a healthy controller through one-line mode, which blinks. To a
 * healthy one, the nibbles 8 3 8 2 are two "set address". One that is half a byte out sees 3 8, and
 * goes to 8 bits; one in 8-bit mode sees a lone 2, and goes to 4 bits. All three end in step.
 * An 8-bit bus needs only "function set", often enough to undo 4-bit mode. */
static void plan_resync(const nm_screen *screen, nm_step *next, uint8_t nibble) {
    const nm_lcd *lcd = screen->lcd;
    next->request = NM_BUS_NO_WAIT | NM_BUS_HALF;
    if (lcd->bus->traits & NM_BUS_8BIT) {
        next->request |= nm_lcd_function_set(lcd);
        next->wait_us = nibble == 0 ? nm_bus_home_us(lcd->bus) : 0; /* it may complete a home */
    } else {
        next->request |= (nibble & 1U) == 0 ? 0x80U : nibble == 1 ? 0x30U : 0x20U;
    }
}

NM_NOINLINE nm_status nm_plan_module_repair(nm_screen *screen, nm_step *next) {
    nm_status status = nm_module_repair_step(screen->lcd->bus, &screen->position);
    next->wait_us = MODULE_STEP_US;
    screen->position = screen->position == 0 ? NM_REPAIR_PAUSE : screen->position;
    return status;
}

NM_NOINLINE void nm_plan_repair(nm_screen *screen, nm_step *next) {
    const nm_lcd *lcd = screen->lcd;
    if (screen->position == REPAIR_FIRST_NIBBLE && (screen->flags & NM_SCREEN_CURSOR_ON_GLASS)) {
        nm_plan_control(screen, next, false);
        return;
    }
    uint8_t stage = screen->position++;
    if (stage == NM_REPAIR_PAUSE || stage == REPAIR_HOME) {
        /* Garbage may have started a clear; and only home undoes a stray shift. */
        next->request = stage == REPAIR_HOME ? NM_HOME : 0;
        next->wait_us = nm_bus_home_us(lcd->bus);
    } else if (stage < REPAIR_FUNCTION) {
        plan_resync(screen, next, (uint8_t)(stage - REPAIR_FIRST_NIBBLE));
    } else if (stage == REPAIR_FUNCTION) {
        next->request = nm_lcd_function_set(lcd);
    } else if (stage == REPAIR_ENTRY) {
        next->request = NM_ENTRY_MODE | NM_ENTRY_INCREMENT;
    } else if (stage == REPAIR_CONTROL) {
        nm_plan_control(screen, next, false);
    } else {
        screen->upload = (uint8_t) ~(screen->evicted | screen->draining);
        screen->position = 0;
        nm_screen_set_flags(screen, NM_SCREEN_REPAIRING, false);
        nm_cells_mark_all(screen);
    }
}
