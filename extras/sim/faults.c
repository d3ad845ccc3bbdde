#include "faults.h"

#include "wires.h"

/* How long a rival master keeps SDA low. */
#define RIVAL_TIME (200 * US)

static void pulse_e(board *rig) {
    display *module = &rig->displays[0];
    parallel_port *port = &module->ports[0];
    if (module->kind == DISPLAY_AIP31068 || !module->powered) {
        return;
    }
    bus_pins pins = port->pins;
    for (int edge = 0; edge < 2; ++edge) {
        pins.e = !pins.e;
        parallel_update(port, pins);
        rig->levels[LINE_E] = pins.e;
        wires_trace(rig);
        rig->log.now += 20 * NS;
    }
}

static void cut_power(board *rig, bool unplugged) {
    rig->unplugged = unplugged;
    for (int i = 0; i < rig->settings.display_count; ++i) {
        rig->displays[i].powered = false;
        i2c_drop(&rig->i2c, &rig->displays[i].device);
    }
    i2c_drop(&rig->i2c, &rig->light.device);
}

static void start(board *rig, fault *what) {
    switch (what->kind) {
    case FAULT_STRAY_E:
        pulse_e(rig);
        break;
    case FAULT_CORRUPT:
        rig->displays[0].chips[0].corruption = (uint8_t)what->value;
        break;
    case FAULT_RESET:
        avr_reset(rig->avr);
        twi_reset(&rig->twi);
        break;
    case FAULT_POWER_LOSS:
    case FAULT_UNPLUG:
        cut_power(rig, what->kind == FAULT_UNPLUG);
        break;
    case FAULT_NACK:
        rig->i2c.refuse_in = what->value;
        break;
    case FAULT_ARBITRATION:
        *what = (fault){FAULT_STUCK, rig->log.now, RIVAL_TIME, LINE_SDA, 0};
        rig->stuck[LINE_SDA] = 0;
        break;
    case FAULT_STUCK:
        rig->stuck[what->line] = what->value;
        break;
    }
}

static void end(board *rig, const fault *what) {
    if (what->kind == FAULT_STUCK) {
        rig->stuck[what->line] = -1;
    } else if (what->kind == FAULT_POWER_LOSS || what->kind == FAULT_UNPLUG) {
        wires_power_on(rig, rig->log.now);
    }
}

static sim_time due_at(const pending_fault *pending) {
    return pending->what.at + (pending->started ? pending->what.duration : 0);
}

/* A rival can contend only for an address that is going out. */
static bool is_due(const board *rig, const pending_fault *pending) {
    bool contested = rig->i2c.state == I2C_ADDRESS && !rig->i2c.scl && rig->i2c.bits == 0;
    return due_at(pending) <= board_now(rig) &&
           (pending->what.kind != FAULT_ARBITRATION || contested);
}

static avr_cycle_count_t wake(avr_t *avr, avr_cycle_count_t when, void *context) {
    (void)avr;
    (void)when;
    (void)context;
    return 0;
}

void faults_run(board *rig) {
    sim_time next = NEVER;
    for (int i = 0; i < rig->fault_count;) {
        pending_fault *pending = &rig->faults[i];
        if (!is_due(rig, pending)) {
            next = due_at(pending) < next ? due_at(pending) : next;
            ++i;
            continue;
        }
        rig->log.now = board_now(rig);
        rig->log.muted = true;
        report_traffic(&rig->log, pending->started ? "a fault ends" : "a fault");
        bool over = pending->started;
        if (over) {
            end(rig, &pending->what);
        } else {
            start(rig, &pending->what);
        }
        wires_settle(rig);
        rig->log.muted = false;
        pending->started = true;
        if (over || pending->what.duration == 0) {
            *pending = rig->faults[--rig->fault_count];
        }
    }
    rig->next_fault_cycle = (avr_cycle_count_t)((double)next * 1e-12 * rig->settings.clock_hz);
    if (next != NEVER &&
        rig->next_fault_cycle >= rig->avr->cycle) { /* so that sleep ends in time */
        avr_cycle_timer_register(rig->avr, rig->next_fault_cycle - rig->avr->cycle + 1, wake, rig);
    }
}

void faults_add(board *rig, fault what) {
    if (rig->fault_count < MOST_FAULTS) {
        rig->faults[rig->fault_count++] = (pending_fault){what, false};
        faults_run(rig);
    }
}
