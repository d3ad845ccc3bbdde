#include "wires.h"

#include <errno.h>
#include <string.h>

enum {
    SIGNAL_BUSY = LINE_COUNT,
    SIGNAL_IS_DATA,
    SIGNAL_BYTE
};

typedef enum {
    FLOATING,
    PULLED_UP,
    DRIVEN_LOW,
    DRIVEN_HIGH
} drive;

typedef enum {
    BOTH_DRIVE = 1,
    HIGH_TOO_EARLY = 2,
    HIGH_WITHOUT_POWER = 4,
    SHIELD_SHORTED = 8,
} complaint;

static drive mcu_drive(const board *rig, line_id line) {
    mcu_pin pin = rig->settings.pins[line];
    if (pin.port == 0) {
        return line == LINE_RW || line == LINE_E2 ? DRIVEN_LOW : FLOATING;
    }
    const avr_ioport_t *port = rig->ports[pin.port - 'A'].registers;
    bool high = rig->avr->data[port->r_port] >> pin.bit & 1;
    if (rig->avr->data[port->r_ddr] >> pin.bit & 1) {
        return high ? DRIVEN_HIGH : DRIVEN_LOW;
    }
    return high ? PULLED_UP : FLOATING;
}

/* True when a lasting violation begins. */
static bool begins(board *rig, complaint kind, bool present) {
    present = present && !rig->log.muted;
    bool fresh = present && !(rig->complaints & kind);
    rig->complaints = present ? rig->complaints | kind : rig->complaints & ~(unsigned)kind;
    return fresh;
}

static parallel_port *driving_port(board *rig) {
    display *module = &rig->displays[0];
    for (int i = 0; i < 2 && module->powered && module->kind == DISPLAY_PARALLEL; ++i) {
        if (parallel_is_driving(&module->ports[i])) {
            return &module->ports[i];
        }
    }
    return NULL;
}

/* The controller pulls up every line but E. */
static bool level_without_controller(const board *rig, line_id line) {
    drive from_mcu = mcu_drive(rig, line);
    if (rig->stuck[line] >= 0) {
        return rig->stuck[line] != 0;
    }
    if (from_mcu == FLOATING) {
        return rig->displays[0].powered && line != LINE_E && line != LINE_E2;
    }
    return from_mcu != DRIVEN_LOW;
}

static void settle_without_controller(board *rig) {
    for (line_id line = LINE_RS; line <= LINE_DB7; ++line) {
        rig->levels[line] = level_without_controller(rig, line);
    }
}

static bus_pins pins_of(const board *rig, int chip) {
    bus_pins pins = {rig->levels[LINE_RS], rig->levels[LINE_RW], rig->levels[LINE_E + chip], 0};
    for (int bit = 0; bit < 8; ++bit) {
        pins.data |= (uint8_t)(rig->levels[LINE_DB0 + bit] << bit);
    }
    return pins;
}

static void check_supply(board *rig) {
    const display *module = &rig->displays[0];
    line_id high = LINE_RS;
    while (high <= LINE_DB7 && mcu_drive(rig, high) != DRIVEN_HIGH) {
        ++high;
    }
    const controller *chip = &module->chips[0];
    if (begins(rig, HIGH_TOO_EARLY,
               high <= LINE_DB7 && module->powered && rig->log.now < chip->reset_until)) {
        report_violation(&rig->log,
                         "%s was driven high %.3f ms after power-up; the minimum is %.0f ms",
                         line_names[high], in_us(rig->log.now - chip->powered_at) / 1000,
                         in_us(chip->reset_until - chip->powered_at) / 1000);
    }
    if (begins(rig, HIGH_WITHOUT_POWER, high <= LINE_DB7 && !module->powered && !rig->unplugged)) {
        report_violation(&rig->log, "%s was driven high into a display with no supply",
                         line_names[high]);
    }
}

static void settle_parallel(board *rig) {
    display *module = &rig->displays[0];
    settle_without_controller(rig);
    for (int i = 0; i < display_controllers(module) && module->powered; ++i) {
        parallel_update(&module->ports[i], pins_of(rig, i));
    }
    const parallel_port *port = driving_port(rig);
    bool clash = false;
    for (line_id line = LINE_DB0; line <= LINE_DB7 && port != NULL; ++line) {
        clash |= mcu_drive(rig, line) >= DRIVEN_LOW;
        if (rig->stuck[line] < 0) {
            rig->levels[line] = parallel_output(port) >> (line - LINE_DB0) & 1;
        }
    }
    if (begins(rig, BOTH_DRIVE, clash)) {
        report_violation(&rig->log, "the MCU and the display both drove the data lines");
    }
    check_supply(rig);
}

static void settle_light(board *rig) {
    drive from_mcu = mcu_drive(rig, LINE_LIGHT);
    light_switch kind = rig->settings.light_switch;
    rig->levels[LINE_LIGHT] =
        kind == LIT_BY_HIGH ? from_mcu == DRIVEN_HIGH : from_mcu != DRIVEN_LOW;
    if (begins(rig, SHIELD_SHORTED, kind == LIT_BY_SHIELD && from_mcu == DRIVEN_HIGH)) {
        report_violation(&rig->log, "BL was driven high into the base of the shield's transistor");
    }
}

static bool open_drain(const board *rig, line_id line, bool twi_pulls, bool slave_pulls) {
    bool mcu_pulls = twi_is_enabled(&rig->twi) ? twi_pulls : mcu_drive(rig, line) == DRIVEN_LOW;
    return rig->stuck[line] >= 0 ? rig->stuck[line] != 0 : !mcu_pulls && !slave_pulls;
}

static void settle_i2c(board *rig) {
    bool held;
    do {
        held = rig->i2c.holds_sda;
        rig->twi.sda = rig->levels[LINE_SDA] = open_drain(rig, LINE_SDA, rig->twi.pulls_sda, held);
        rig->twi.scl = rig->levels[LINE_SCL] = open_drain(rig, LINE_SCL, rig->twi.pulls_scl, false);
        i2c_update(&rig->i2c, rig->twi.sda, rig->twi.scl);
    } while (held != rig->i2c.holds_sda);
}

void wires_trace(board *rig) {
    if (rig->trace.file == NULL) {
        return;
    }
    const display *module = &rig->displays[0];
    const controller *chip =
        &module->chips[module->chips[1].busy_since > module->chips[0].busy_since];
    uint64_t busy = UINT64_C(1) << SIGNAL_BUSY;
    if ((rig->trace.levels & busy) && rig->traced_busy_until <= rig->log.now) {
        vcd_sample(&rig->trace, rig->traced_busy_until, rig->trace.levels & ~busy);
    }
    rig->traced_busy_until = chip->busy_until;
    uint64_t levels = (controller_is_busy(chip) ? busy : 0) |
                      (uint64_t)chip->last_was_data << SIGNAL_IS_DATA |
                      (uint64_t)chip->last_byte << SIGNAL_BYTE;
    if (module->kind == DISPLAY_BACKPACK) {
        bus_pins pins = module->ports[0].pins;
        levels |= (uint64_t)(pins.rs << LINE_RS | pins.rw << LINE_RW | pins.e << LINE_E |
                             pins.data << LINE_DB0);
    }
    for (int line = module->kind == DISPLAY_BACKPACK ? LINE_LIGHT : 0; line < LINE_COUNT; ++line) {
        levels |= (uint64_t)rig->levels[line] << line;
    }
    vcd_sample(&rig->trace, rig->log.now, levels);
}

void wires_settle(board *rig) {
    if (rig->displays[0].kind == DISPLAY_PARALLEL) {
        settle_parallel(rig);
        settle_light(rig);
    }
    settle_i2c(rig);
    wires_trace(rig);
}

void wires_power_on(board *rig, sim_time at) {
    rig->displays[0].powered = true;
    settle_without_controller(rig);
    const bus_pins pins[2] = {pins_of(rig, 0), pins_of(rig, 1)};
    for (int i = 0; i < rig->settings.display_count; ++i) {
        display_power_on(&rig->displays[i], at, pins);
    }
    light_power_on(&rig->light);
}

/* The input synchroniser shows a pin as it was a cycle ago. Before the controller's data is valid,
 * the pull-ups make it read as ones. */
static uint8_t read_pins(avr_t *avr, avr_io_addr_t address, void *context) {
    const port_tap *tap = context;
    board *rig = tap->owner;
    unsigned value = tap->read_pins(avr, address, tap->registers);
    parallel_port *port = driving_port(rig);
    for (line_id line = LINE_RS; line < LINE_COUNT; ++line) {
        mcu_pin pin = rig->settings.pins[line];
        if (pin.port == tap->registers->name) {
            bool early = port != NULL && line >= LINE_DB0 && line <= LINE_DB7 &&
                         !parallel_sample(port, board_time_of(rig, avr->cycle - 1));
            value = (value & ~(1U << pin.bit)) | (unsigned)(rig->levels[line] || early) << pin.bit;
        }
    }
    return (uint8_t)value;
}

static void note_write(avr_irq_t *irq, uint32_t value, void *context) {
    (void)irq;
    (void)value;
    ((board *)context)->ports_written = true;
}

static void follow_twi(void *context, avr_cycle_count_t cycle) {
    board *rig = context;
    sim_time time = board_time_of(rig, cycle);
    rig->log.now = time > rig->log.now ? time : rig->log.now;
    settle_i2c(rig);
    wires_trace(rig);
}

static void tap_port(board *rig, avr_ioport_t *registers) {
    port_tap *tap = &rig->ports[registers->name - 'A'];
    int index = AVR_DATA_TO_IO(registers->r_pin);
    *tap = (port_tap){rig, registers, rig->avr->io[index].r.c};
    rig->avr->io[index].r.c = read_pins;
    rig->avr->io[index].r.param = tap;
    for (int irq = IOPORT_IRQ_DIRECTION_ALL; irq <= IOPORT_IRQ_REG_PORT; ++irq) {
        registers->io.irq[irq].flags &= (uint8_t)~IRQ_FLAG_FILTERED;
        avr_irq_register_notify(&registers->io.irq[irq], note_write, rig);
    }
}

static bool open_trace(board *rig, char error[ERROR_SIZE]) {
    if (!vcd_open(&rig->trace, rig->settings.vcd_path)) {
        return fail_with(error, "cannot write %s: %s", rig->settings.vcd_path, strerror(errno));
    }
    bool backpack = rig->displays[0].kind == DISPLAY_BACKPACK;
    for (int line = 0; line < LINE_COUNT; ++line) {
        bool behind_backpack =
            backpack && (line <= LINE_E || (line >= LINE_DB0 + 4 && line <= LINE_DB7));
        if (rig->settings.pins[line].port != 0 || behind_backpack) {
            vcd_declare(&rig->trace, line, line_names[line]);
        }
    }
    vcd_declare(&rig->trace, SIGNAL_BUSY, "busy");
    vcd_declare(&rig->trace, SIGNAL_IS_DATA, "is_data");
    for (int bit = 7; bit >= 0; --bit) {
        char name[] = "byte[0]";
        name[5] = (char)('0' + bit);
        vcd_declare(&rig->trace, SIGNAL_BYTE + bit, name);
    }
    return true;
}

bool wires_attach(board *rig, char error[ERROR_SIZE]) {
    for (avr_io_t *module = rig->avr->io_port; module != NULL; module = module->next) {
        if (strcmp(module->kind, "port") == 0) {
            tap_port(rig, (avr_ioport_t *)module);
        }
    }
    for (int line = 0; line < LINE_COUNT; ++line) {
        char port = rig->settings.pins[line].port;
        rig->stuck[line] = -1;
        if (port != 0 && rig->ports[port - 'A'].registers == NULL) {
            return fail_with(error, "the %s has no port %c", rig->settings.mcu, port);
        }
    }
    rig->twi = (twi_master){.avr = rig->avr, .drive = follow_twi, .context = rig};
    twi_attach(&rig->twi);
    return rig->settings.vcd_path == NULL || open_trace(rig, error);
}
