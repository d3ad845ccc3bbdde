/* Getting the buffer onto the glass, one write at a time, and repair. */
#include "nm_cells.h"

#include "../base/nm_delay.h"
#include "../module/nm_module.h"

NM_IF_LINKED nm_status nm_module_repair_step(nm_bus *bus, uint8_t *step);

/* A visible cursor is hidden while other cells are written. So that it does not look dim on a
 * screen that always changes, it gets this long on the glass each time. */
#define CURSOR_REST_US 20000U

/* The longest step of the user's clock. */
#if defined(F_CPU) && F_CPU < 8000000UL
#define CLOCK_STEP_US ((uint16_t)(64000000UL / (F_CPU)))
#else
#define CLOCK_STEP_US 8U
#endif

#define MODULE_STEP_US 600U /* a PCA9633 takes 500 us to wake */
#define RETRY_TICKS 2U
#define GROUPS_PER_POLL 8U

/* While repairing, `position` counts the module's steps from 0, and then these. */
enum {
    REPAIR_PAUSE = 0x80,
    REPAIR_FIRST_NIBBLE,
    REPAIR_FUNCTION = REPAIR_FIRST_NIBBLE + 4,
    REPAIR_ENTRY,
    REPAIR_HOME,
    REPAIR_CONTROL,
    REPAIR_MARK,
};

/* One step. With no request and no data, it sends nothing. */
typedef struct {
    nm_request request;
    uint8_t data;
    uint8_t count;
    uint16_t wait_us; /* after it, if that is longer than one write */
} step;

NM_INLINE uint8_t slots_pending(const nm_screen *screen) {
    return screen->evicted | screen->draining | screen->upload;
}

NM_INLINE bool has_work(const nm_screen *screen) {
    uint8_t flags = NM_SCREEN_REPAIRING | NM_SCREEN_CONTROL_STALE | NM_SCREEN_CURSOR_MOVED;
    return screen->unsent != 0 || (slots_pending(screen) | (screen->flags & flags)) != 0;
}

static void start_repair(nm_screen *screen) {
    nm_screen_set_flags(screen, NM_SCREEN_FAILED | NM_SCREEN_SWEPT, false);
    screen->flags |= NM_SCREEN_REPAIRING;
    screen->position = (screen->lcd->bus->traits & NM_BUS_MODULE) ? 0 : REPAIR_PAUSE;
    screen->address = NM_NOWHERE;
}

static void send_control(nm_screen *screen, step *next, bool with_cursor) {
    uint8_t control = nm_lcd_display_control(screen->lcd);
    bool wanted = (control & NM_MODE_CURSOR_SHOWN) != 0;
    next->request = with_cursor ? control : control & (uint8_t)~NM_MODE_CURSOR_SHOWN;
    nm_screen_set_flags(screen, NM_SCREEN_CONTROL_STALE, false);
    nm_screen_set_flags(screen, NM_SCREEN_CURSOR_ON_GLASS, with_cursor && wanted);
    nm_screen_set_flags(screen, NM_SCREEN_CURSOR_MOVED, !with_cursor && wanted);
}

/* The usual reset sequence takes a healthy controller through one-line mode, which blinks. To a
 * healthy one, the nibbles 8 3 8 2 are two "set address". One that is half a byte out sees 3 8, and
 * goes to 8 bits; one in 8-bit mode sees a lone 2, and goes to 4 bits. All three end in step.
 * An 8-bit bus needs only "function set", often enough to undo 4-bit mode. */
static void plan_resync(const nm_screen *screen, step *next, uint8_t nibble) {
    const nm_lcd *lcd = screen->lcd;
    next->request = NM_BUS_NO_WAIT | NM_BUS_HALF;
    if (lcd->bus->traits & NM_BUS_8BIT) {
        next->request |= nm_lcd_function_set(lcd);
        next->wait_us = nibble == 0 ? nm_bus_home_us(lcd->bus) : 0; /* it may complete a home */
    } else {
        next->request |= (nibble & 1U) == 0 ? 0x80U : nibble == 1 ? 0x30U : 0x20U;
    }
}

static NM_NOINLINE nm_status repair_module(nm_screen *screen, step *next) {
    nm_status status = nm_module_repair_step(screen->lcd->bus, &screen->position);
    next->wait_us = MODULE_STEP_US;
    screen->position = screen->position == 0 ? REPAIR_PAUSE : screen->position;
    return status;
}

static NM_NOINLINE void plan_repair(nm_screen *screen, step *next) {
    const nm_lcd *lcd = screen->lcd;
    if (screen->position == REPAIR_FIRST_NIBBLE && (screen->flags & NM_SCREEN_CURSOR_ON_GLASS)) {
        send_control(screen, next, false);
        return;
    }
    uint8_t stage = screen->position++;
    if (stage == REPAIR_PAUSE || stage == REPAIR_HOME) {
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
        send_control(screen, next, false);
    } else {
        screen->upload = (uint8_t) ~(screen->evicted | screen->draining);
        screen->position = 0;
        nm_screen_set_flags(screen, NM_SCREEN_REPAIRING, false);
        nm_cells_mark_all(screen);
    }
}

static NM_NOINLINE void start_upload(nm_screen *screen, step *next) {
    uint8_t slot = 0;
    uint8_t bit = 1;
    for (; !(screen->upload & bit); bit = (uint8_t)(bit << 1)) {
        ++slot;
    }
    if (screen->slots[slot] == NULL || (screen->lcd->user_slots & bit)) {
        screen->upload &= (uint8_t)~bit;
        return;
    }
    screen->address = (uint8_t)(NM_IN_CGRAM | slot * NM_GLYPH_ROWS);
    next->request = (nm_request)(NM_SET_CGRAM | slot * NM_GLYPH_ROWS);
}

static NM_NOINLINE void plan_upload(nm_screen *screen, step *next) {
    NM_BASE_POINTER(screen);
    uint8_t address = screen->address;
    uint8_t slot = (address >> 3) & 7U;
    uint8_t bit = nm_slot_bit(slot);
    if (address < NM_IN_CGRAM) {
        start_upload(screen, next);
        return;
    }
    uint8_t row = address & 7U;
    const uint8_t *dots = &screen->slots[slot][row];
    next->data = (screen->in_ram & bit) ? *dots : NM_FLASH_BYTE(dots);
    next->count = 1;
    screen->address = (uint8_t)(address + 1U);
    if (row == NM_GLYPH_ROWS - 1U) {
        screen->upload &= (uint8_t)~bit;
        screen->address = NM_NOWHERE;
    }
}

/* Moves `position` toward the next marked cell, or ends the sweep. It is a step of its own, so that
 * no poll both searches and writes. */
static NM_NOINLINE void seek(nm_screen *screen) {
    uint8_t count = screen->cell_count;
    uint8_t index = screen->position;
    const uint8_t *marks = nm_cell_marks(screen, index);
    for (uint8_t groups = GROUPS_PER_POLL; groups != 0 && index < count; --groups, marks += 5) {
        uint8_t rest = (index & 2U) ? *marks >> 4 : *marks;
        rest = (index & 1U) ? rest >> 2 : rest;
        if (rest != 0) {
            for (; !(rest & NM_MARK_BITS); rest >>= 2) {
                ++index;
            }
            screen->position = index;
            return;
        }
        index = (uint8_t)((index | 3U) + 1U);
    }
    screen->position = index;
    if (index >= count) {
        screen->position = 0;
        screen->upload |= screen->draining;
        screen->draining = screen->evicted;
        screen->evicted = 0;
        screen->flags |= NM_SCREEN_SWEPT;
    }
}

static NM_NOINLINE void hide_cursor(nm_screen *screen, step *next) {
    send_control(screen, next, false);
    nm_screen_set_flags(screen, NM_SCREEN_SWEPT, false);
}

/* What must come before the next cell can be written. */
static NM_NOINLINE void plan_approach(nm_screen *screen, step *next) {
    const nm_lcd *lcd = screen->lcd;
    uint8_t col = screen->position;
    uint8_t row = 0;
    if (col >= screen->cell_count || nm_cell_mark(screen, col) == 0) {
        seek(screen);
    } else if (screen->flags & NM_SCREEN_CURSOR_ON_GLASS) {
        hide_cursor(screen, next);
    } else {
        for (; col >= lcd->cols; col = (uint8_t)(col - lcd->cols)) {
            ++row;
        }
        screen->address = screen->position;
        next->request = nm_lcd_locate(lcd, col, row);
    }
}

/* The next step of the sweep. Writing a cell is the longest poll, so it calls nothing. */
static NM_NOINLINE void plan_cell(nm_screen *screen, step *next) {
    NM_BASE_POINTER(screen);
    uint8_t index = screen->position;
    uint8_t *marks = nm_cell_marks(screen, index);
    uint8_t mark = screen->address == index ? *marks & nm_cell_mark_mask(index) : 0;
    if (mark == 0 || (screen->flags & NM_SCREEN_CURSOR_ON_GLASS)) {
        plan_approach(screen, next);
        return;
    }
    uint8_t cols = screen->lcd->cols;
    uint8_t col = index;
    while (col >= cols) {
        col = (uint8_t)(col - cols);
    }
    uint8_t source = (uint8_t)(col + screen->shift);
    source = source >= NM_LINE_LENGTH ? (uint8_t)(source - NM_LINE_LENGTH) : source;
    uint8_t code = ' ';
    if (source < cols) {
        uint8_t *cell = nm_cell(screen, (uint8_t)(index - col + source));
        code = (mark & NM_MARK_ERASED * 0x55U) ? ' ' : *cell;
        *cell = code;
    }
    /* Until a slot has its new glyph, its cells are blank and stay marked. */
    if (code < 2U * NM_GLYPH_SLOTS && ((screen->evicted | screen->draining) & nm_slot_bit(code))) {
        code = ' ';
    } else {
        *marks ^= mark;
        --screen->unsent;
    }
    next->data = code;
    next->count = 1;
    screen->position = ++index;
    screen->address = index;
    if (++col == cols || (col == NM_SPLIT_COL && (screen->lcd->shape & NM_SHAPE_SPLIT))) {
        screen->address = NM_NOWHERE;
    }
}

/* Places the cursor and sets the modes. Plans nothing once they are right. */
static NM_NOINLINE void plan_cursor(nm_screen *screen, step *next) {
    const nm_lcd *lcd = screen->lcd;
    uint8_t col = lcd->col;
    uint8_t row = lcd->row;
    if (col >= lcd->cols && !(lcd->mode & NM_MODE_NO_WRAP)) {
        col = nm_lcd_first_col(lcd);
        row = nm_lcd_row_after(lcd, row);
    }
    col = col < lcd->cols ? nm_glass_col(screen, col) : col;
    bool show = (lcd->mode & NM_MODE_CURSOR_SHOWN) && col < lcd->cols;
    uint8_t index = nm_cell_index(screen, col, row);
    if (show && screen->address != index) {
        /* Handing a visible cursor to the other half of a 40x4 would take several writes. */
        if ((lcd->bus->traits & NM_BUS_DUAL) && (screen->flags & NM_SCREEN_CURSOR_ON_GLASS)) {
            send_control(screen, next, false);
            return;
        }
        screen->address = index;
        next->request = nm_lcd_locate(lcd, col, row);
        screen->flags |= NM_SCREEN_CURSOR_MOVED;
        return;
    }
    if ((screen->flags & NM_SCREEN_CONTROL_STALE) ||
        show != ((screen->flags & NM_SCREEN_CURSOR_ON_GLASS) != 0)) {
        send_control(screen, next, show);
        next->wait_us = show ? CURSOR_REST_US : 0;
    }
    nm_screen_set_flags(screen, NM_SCREEN_SWEPT | NM_SCREEN_CURSOR_MOVED, false);
}

/* The user has called the display directly, and may even have given it another size. */
static NM_NOINLINE nm_status take_back(nm_screen *screen) {
    if (!nm_screen_is_started(screen)) {
        screen->cell_count = 0;
        return NM_ERR_NOT_STARTED;
    }
    screen->lcd->mode |= NM_MODE_OUT_OF_STEP;
    screen->flags |= NM_SCREEN_CURSOR_ON_GLASS;
    start_repair(screen);
    return NM_OK;
}

NM_INLINE nm_status plan(nm_screen *screen, step *next) {
    NM_BASE_POINTER(screen);
    uint8_t flags = screen->flags;
    if (!(screen->lcd->mode & NM_MODE_OUT_OF_STEP)) {
        return take_back(screen);
    }
    if (flags & NM_SCREEN_REPAIRING) {
        if (screen->position < REPAIR_PAUSE) {
            return repair_module(screen, next);
        }
        plan_repair(screen, next);
    } else if ((flags & (NM_SCREEN_CONTROL_STALE | NM_SCREEN_CURSOR_MOVED)) &&
               ((flags & NM_SCREEN_SWEPT) || !(screen->unsent | slots_pending(screen)))) {
        plan_cursor(screen, next);
    } else if (screen->upload == 0) {
        plan_cell(screen, next);
    } else if (flags & NM_SCREEN_CURSOR_ON_GLASS) {
        hide_cursor(screen, next);
    } else {
        plan_upload(screen, next);
    }
    return NM_OK;
}

/* Takes one step, and says in it how long the controller then needs. */
NM_INLINE nm_status take_step(nm_screen *screen, step *next, nm_request manner) {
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
    step next;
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
            start_repair(screen);
            return NM_OK;
        }
    }
    if (failed || !has_work(screen) ||
        screen->ready_at - now - 1U < CURSOR_REST_US + CLOCK_STEP_US) {
        return NM_OK;
    }
    return poll_busy(screen, clock);
}

nm_status nm_screen_send_until(nm_screen *screen, uint8_t slots) {
    const nm_bus *bus = screen->lcd->bus;
    step next;
    nm_status status = NM_OK;
    if (screen->flags & NM_SCREEN_FAILED) {
        start_repair(screen);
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
