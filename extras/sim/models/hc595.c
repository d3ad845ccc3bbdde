/* A 74HC595 with its outputs enabled and its reset tied high. Port 0 is Q0, the last bit in. */
#include "adapters.h"

typedef struct {
    int pulse, data_setup, data_hold, clock_to_latch, clock_cycle;
} shift_limits;

/* In ns, from -40 to 85 degrees: the stricter of TI's SCLS041J (pulse, setup) and NXP's Rev. 6 (the
 * rest). The part is rated at 4.5 V and at 2 V, and at nothing between. */
static const shift_limits at_4v5 = {20, 25, 3, 19, 42}, at_2v = {100, 125, 3, 95, 209};

/* Neither register is defined at power-up. All ones has E high, which is the awkward case. */
void hc595_power_on(display *module) {
    module->hc595 = (hc595_state){module->hc595.pins, 0xFF, LONG_AGO, LONG_AGO, LONG_AGO, LONG_AGO};
    module->expander = 0xFF;
}

static void follow(display *module, shift_pins pins) {
    hc595_state *chip = &module->hc595;
    report *log = module->chips[0].log;
    const shift_limits *limits = module->supply_mv >= 4500 ? &at_4v5 : &at_2v;
    uint8_t stages_before = chip->stages;
    if (pins.data != chip->pins.data) {
        report_minimum(log, "the hold of DATA after CLOCK rose", chip->clock_rose_at,
                       limits->data_hold);
        chip->data_moved_at = log->now;
    }
    if (pins.clock != chip->pins.clock) {
        report_minimum(log, "a pulse on CLOCK", chip->clock_moved_at, limits->pulse);
        chip->clock_moved_at = log->now;
    }
    if (pins.clock && !chip->pins.clock) {
        report_minimum(log, "the setup of DATA before CLOCK rose", chip->data_moved_at,
                       limits->data_setup);
        report_minimum(log, "a cycle of CLOCK", chip->clock_rose_at, limits->clock_cycle);
        chip->clock_rose_at = log->now;
        chip->stages = (uint8_t)(chip->stages << 1 | pins.data);
    }
    if (pins.latch != chip->pins.latch) {
        report_minimum(log, "a pulse on LATCH", chip->latch_moved_at, limits->pulse);
        chip->latch_moved_at = log->now;
    }
    if (pins.latch && !chip->pins.latch) {
        report_minimum(log, "the time from CLOCK's rise to LATCH's", chip->clock_rose_at,
                       limits->clock_to_latch);
        /* With both clocks at once, the outputs are one shift behind. A capture cannot show that
         * they were at once. */
        expander_set(module, log->resolution == 0 ? stages_before : chip->stages);
    }
}

void hc595_update(display *module, shift_pins pins) {
    if (module->powered) {
        follow(module, pins);
    }
    module->hc595.pins = pins;
}
