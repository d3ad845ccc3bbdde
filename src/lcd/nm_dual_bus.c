#include "nm_dual_bus.h"

#include "nm_instructions.h"

#define SHARED_TRAITS (NM_BUS_8BIT | NM_BUS_CAN_READ)

static bool is_display_control(nm_request request) {
    return (request & (NM_BUS_HALF | 0xF8U)) == NM_DISPLAY_CONTROL;
}

static nm_status send_to_both(nm_dual_bus *dual, nm_request request, const uint8_t *data,
                              uint8_t count) {
    nm_request for_other = request;
    if (is_display_control(request)) {
        dual->control = (uint8_t)request;
        for_other &= (nm_request)~NM_MODE_CURSOR_SHOWN;
    }
    nm_status status = dual->other->transfer(dual->other, for_other, data, count);
    return status != NM_OK ? status : dual->current->transfer(dual->current, request, data, count);
}

static nm_status hand_over_cursor(nm_dual_bus *dual) {
    nm_bus *previous = dual->current;
    dual->current = dual->other;
    dual->other = previous;
    dual->lower_is_current = !dual->lower_is_current;
    return (dual->control & NM_MODE_CURSOR_SHOWN) ? send_to_both(dual, dual->control, NULL, 0)
                                                  : NM_OK;
}

/* Addresses in DDRAM, their data and reads go to one half. Everything else goes to both. */
static nm_status transfer(nm_bus *bus, nm_request request, const uint8_t *data, uint8_t count) {
    nm_dual_bus *dual = (nm_dual_bus *)bus;
    uint8_t instruction = (uint8_t)request;
    dual->current->pace = bus->pace;
    dual->other->pace = bus->pace;
    if (request & NM_BUS_IDLE) { /* in a sketch, the halves may have been constructed after us */
        bus->traits = (uint8_t)(bus->traits | (dual->current->traits & SHARED_TRAITS));
    }
    if (request & (NM_BUS_IDLE | NM_BUS_HALF | NM_BUS_RESTORE)) {
        return send_to_both(dual, request, data, count);
    }
    if (instruction >= NM_SET_CGRAM) {
        dual->in_cgram = instruction < NM_SET_DDRAM;
    }
    if (instruction >= NM_SET_DDRAM && ((request & NM_BUS_LOWER) != 0) != dual->lower_is_current) {
        nm_status status = hand_over_cursor(dual);
        if (status != NM_OK) {
            return status;
        }
    }
    if ((request & NM_BUS_READ) || instruction >= NM_SET_DDRAM ||
        (instruction == 0 && !dual->in_cgram)) {
        return dual->current->transfer(dual->current, request, data, count);
    }
    return send_to_both(dual, request, data, count);
}

nm_bus *nm_dual_bus_init(nm_dual_bus *dual, nm_bus *upper, nm_bus *lower) {
    *dual = (nm_dual_bus){
        .bus = {transfer, upper->pace != 0 ? upper->pace : NM_PACE_DEFAULT,
                (uint8_t)((upper->traits & SHARED_TRAITS) | NM_BUS_DUAL)},
        .current = upper,
        .other = lower,
    };
    return &dual->bus;
}
