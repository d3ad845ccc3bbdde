/* Polling and flushing: taking the planned steps, at the right times. */
#include "nm_plan.h"

#include "../base/nm_delay.h"

/* The longest step of the user's clock. */
#if defined(F_CPU) && F_CPU < 8000000UL
#define CLOCK_STEP_US ((uint16_t)(64000000UL / (F_CPU)))
#else
#define CLOCK_STEP_US 8U
#endif

#define RETRY_TICKS 2U

NM_INLINE uint8_t slots_pending(const nm_screen *screen) {
    return screen->evicted | screen->draining | screen->upload;
}

NM_INLINE bool has_work(const nm_screen *screen) {
    uint8_t flags = NM_SCREEN_REPAIRING | NM_SCREEN_CONTROL_STALE | NM_SCREEN_CURSOR_MOVED;
    return screen->unsent != 0 || (slots_pending(screen) | (screen->flags & flags)) != 0;
}

/* The user has called the display directly, and may even have given it another size. */
static NM_NOINLINE nm_status take_back(nm_screen *screen) {
    if (!nm_screen_is_started(screen)) {
        screen->cell_count = 0;
        return NM_ERR_NOT_STARTED;
    }
    screen->lcd->mode |= NM_MODE_OUT_OF_STEP;
    screen->flags |= NM_SCREEN_CURSOR_ON_GLASS;
    nm_repair_start(screen);
    return NM_OK;
}

NM_INLINE nm_status plan(nm_screen *screen, nm_step *next) {
    NM_BASE_POINTER(screen);
    uint8_t flags = screen->flags;
    if (!(screen->lcd->mode & NM_MODE_OUT_OF_STEP)) {
        return take_back(screen);
    }
    if (flags & NM_SCREEN_REPAIRING) {
        if (screen->position < NM_REPAIR_PAUSE) {
            return nm_plan_module_repair(screen, next);
        }
        nm_plan_repair(screen, next);
    } else if ((flags & (NM_SCREEN_CONTROL_STALE | NM_SCREEN_CURSOR_MOVED)) &&
               ((flags & NM_SCREEN_SWEPT) || !(screen->unsent | slots_pending(screen)))) {
        nm_plan_cursor(screen, next);
    } else if (screen->upload == 0) {
        nm_plan_cell(screen, next);
    } else if (flags & NM_SCREEN_CURSOR_ON_GLASS) {
        nm_plan_hiding(screen, next);
    } else {
        nm_plan_upload(screen, next);
    }
    return NM_OK;
}

/* Takes one step, and says in it how long the controller then needs. */
NM_INLINE nm_status take_step(nm_screen *screen, nm_step *next, nm_request manner) {
    next->request = 0;
    next->count = 0;
    next->wait_us = 0;
    nm_status status = plan(screen, next);
    if (next->count != 0 || next->request != 0) {
        nm_bus *bus = screen->lcd->bus;
        NM_BASE_POINTER(bus);
        next->wait_us = next->wait_us != 0 ? next->wait_us : nm_bus_write_us(bus);
        status = bus->transfer(bus, next->request | manner, &next->data, next->count);
    }
    if (status != NM_OK) {
        screen->flags |= NM_SCREEN_FAILED;
    }
    return status;
}

static NM_NOINLINE nm_status poll_busy(nm_screen *screen, nm_clock *clock) {
    nm_step next;
    nm_status status = take_step(screen, &next, NM_BUS_NO_WAIT);
    if (next.wait_us != 0) {
        /* Read after the write, since an interrupt may have delayed it. */
        uint32_t now = clock();
        NM_BASE_POINTER(screen);
        screen->ready_at = now + (uint16_t)(next.wait_us + CLOCK_STEP_US);
        screen->flags |= NM_SCREEN_POLLED;
    }
    return status;
}

nm_status nm_screen_poll(nm_screen *screen, nm_clock *clock) {
    if (screen->cell_count == 0) {
        return NM_ERR_NOT_STARTED;
    }
    uint32_t now = clock();
    uint8_t tick = (uint8_t)(now >> 16);
    bool failed = (screen->flags & NM_SCREEN_FAILED) != 0;
    uint8_t period = failed ? RETRY_TICKS : screen->repair_ticks;
    if (period != 0 && (uint8_t)(tick - screen->repaired_at) >= period) {
        /* Only once the last one has reached every cell, however slow the polls are. */
        if (failed || (screen->flags & NM_SCREEN_SWEPT) || !has_work(screen)) {
            screen->repaired_at = tick;
            nm_repair_start(screen);
            return NM_OK;
        }
    }
    if (failed || !has_work(screen) ||
        screen->ready_at - now - 1U < NM_CURSOR_REST_US + CLOCK_STEP_US) {
        return NM_OK;
    }
    return poll_busy(screen, clock);
}

nm_status nm_screen_send_until(nm_screen *screen, uint8_t slots) {
    const nm_bus *bus = screen->lcd->bus;
    nm_step next;
    nm_status status = NM_OK;
    if (screen->flags & NM_SCREEN_FAILED) {
        nm_repair_start(screen);
    }
    if (!has_work(screen)) {
        return NM_OK;
    }
    if (screen->flags & NM_SCREEN_POLLED) {
        nm_delay_us((screen->flags & NM_SCREEN_REPAIRING) ? nm_bus_home_us(bus)
                                                          : nm_bus_write_us(bus));
        nm_screen_set_flags(screen, NM_SCREEN_POLLED, false);
    }
    while (status == NM_OK && (slots != 0 ? slots_pending(screen) & slots : has_work(screen))) {
        status = take_step(screen, &next, 0);
        if (screen->flags & NM_SCREEN_REPAIRING) {
            nm_delay_us(next.wait_us);
        }
    }
    nm_delay_us(nm_bus_write_us(bus)); /* some buses wait before a write, not after it */
    return status;
}

nm_status nm_screen_flush(nm_screen *screen) {
    return !nm_screen_is_started(screen) ? NM_ERR_NOT_STARTED : nm_screen_send_until(screen, 0);
}

bool nm_screen_is_flushed(const nm_screen *screen) {
    return !has_work(screen) && !(screen->flags & NM_SCREEN_FAILED);
}
