#include "controller.h"

#include <string.h>

/* The KS0066U's times at 270 kHz, which are the longest of the family. */
#define INSTRUCTION_TIME (39 * US)
#define DATA_TIME (43 * US)
#define HOME_TIME (1530 * US)

/* The ST7032's at 380 kHz, which is taken to match the others' 270. */
#define ST7032_TIME (26300 * NS)
#define ST7032_HOME_TIME (1080 * US)

#define LINE_SIZE 40

void controller_power_on(controller *chip, sim_time at, sim_time reset_time) {
    *chip = (controller){
        .log = chip->log,
        .oscillator_khz = chip->oscillator_khz,
        .has_halves = chip->has_halves,
        .is_st7032 = chip->is_st7032,
        .extension = st7032_after_reset(),
        .upset = chip->upset,
        .was_on = chip->was_on,
        .was_set_up = chip->was_set_up,
        .writes = chip->writes,
        .lost_writes = chip->lost_writes,
        .increment = true,
        .eight_bit = true,
        .powered_at = at,
        .reset_until = at + reset_time,
        .busy_until = at + reset_time,
        .address_moves_at = LONG_AGO,
    };
    memset(chip->ddram, ' ', sizeof chip->ddram);
    for (unsigned i = 0; i < CGRAM_SIZE; ++i) { /* CGRAM comes up with noise in it */
        chip->cgram[i] = (uint8_t)((i + 3) * 2654435761U >> 27);
    }
}

void controller_upset(controller *chip) {
    chip->log->upsets += !chip->upset;
    chip->upset = true;
    chip->settings_seen = 0;
}

/* Garbage does not bring a function set, a display control and an entry mode together. Some drivers
 * leave one out, but start with the function set. */
static void watch_for_set_up(controller *chip, bool data, uint8_t byte) {
    const unsigned function_set = 0x20, all_three = function_set | 0x08 | 0x04;
    unsigned top_bit = byte != 0 ? 1U << (31 - __builtin_clz(byte)) : 0;
    chip->settings_seen = data ? 0 : chip->settings_seen | top_bit;
    bool is_set_up = (chip->settings_seen & all_three) == all_three;
    chip->was_set_up |= is_set_up || (chip->writes == 1 && chip->settings_seen == function_set);
    if (chip->upset && is_set_up) {
        chip->upset = false;
        report_upset_over(chip->log);
    }
}

bool controller_is_busy(const controller *chip) {
    return chip->log->now < chip->busy_until;
}

sim_time controller_period(const controller *chip) {
    return MS / chip->oscillator_khz;
}

bool controller_accepts(controller *chip) {
    sim_time now = chip->log->now;
    if (now < chip->reset_until) {
        report_knock_on(chip->log,
                        "a write was lost: it came %.3f ms after power-up; the minimum "
                        "is %.0f ms",
                        in_us(now - chip->powered_at) / 1000,
                        in_us(chip->reset_until - chip->powered_at) / 1000);
    } else if (report_is_short(chip->log, "the wait for the controller", now - chip->busy_since,
                               chip->busy_until - chip->busy_since)) {
        report_knock_on(chip->log,
                        "a write was lost: it came %.3f us after %s 0x%02X, which keeps "
                        "the controller busy for %.3f us",
                        in_us(now - chip->busy_since), chip->last_was_data ? "data" : "instruction",
                        chip->last_byte, in_us(chip->busy_until - chip->busy_since));
    } else {
        return true;
    }
    ++chip->lost_writes;
    chip->settings_seen = 0;
    return false;
}

static void occupy(controller *chip, sim_time time_at_270_khz) {
    chip->busy_since = chip->log->now;
    chip->busy_until = chip->log->now + time_at_270_khz * 270 / chip->oscillator_khz;
}

static int index_of(const controller *chip, uint8_t address) {
    if (!chip->two_lines) {
        return address < DDRAM_SIZE ? address : -1;
    }
    return address % 0x40 < LINE_SIZE ? address / 0x40 * LINE_SIZE + address % 0x40 : -1;
}

int controller_cursor_index(const controller *chip) {
    return chip->in_cgram ? -1 : index_of(chip, chip->address);
}

int controller_index_at(const controller *chip, uint8_t address) {
    if (!chip->two_lines) {
        return address < 0x40 ? (address + chip->shift) % DDRAM_SIZE : -1;
    }
    return address / 0x40 * LINE_SIZE + (address % 0x40 + chip->shift) % LINE_SIZE;
}

static uint8_t *addressed_byte(controller *chip) {
    if (chip->in_cgram) {
        return &chip->cgram[chip->address % CGRAM_SIZE];
    }
    int index = index_of(chip, chip->address);
    return index < 0 ? NULL : &chip->ddram[index];
}

static void load_latch(controller *chip) {
    const uint8_t *byte = addressed_byte(chip);
    chip->read_latch = byte != NULL ? *byte : 0xFF;
}

static void step_address(controller *chip, bool up) {
    int index = controller_cursor_index(chip);
    if (index < 0) {
        chip->address = (uint8_t)((chip->address + (up ? 1 : -1)) & (chip->in_cgram ? 0x3F : 0x7F));
        return;
    }
    index = (index + (up ? 1 : DDRAM_SIZE - 1)) % DDRAM_SIZE;
    chip->address =
        (uint8_t)(chip->two_lines ? index / LINE_SIZE * 0x40 + index % LINE_SIZE : index);
}

static void shift_display(controller *chip, bool left) {
    chip->shift = (chip->shift + (left ? 1 : DDRAM_SIZE - 1)) % DDRAM_SIZE;
}

static void finish_access(controller *chip) {
    occupy(chip, chip->is_st7032 ? ST7032_TIME : DATA_TIME);
    chip->address_before = chip->address;
    chip->address_moves_at = chip->busy_until + controller_period(chip) * 3 / 2;
    step_address(chip, chip->increment);
}

static void write_data(controller *chip, uint8_t byte) {
    if (chip->extension.in_icons) {
        report_traffic(chip->log, "write 0x%02X to the icon RAM", byte);
        occupy(chip, ST7032_TIME);
        return;
    }
    report_traffic(chip->log, "write 0x%02X '%c' to %s 0x%02X", byte,
                   byte >= ' ' && byte < 0x7F && !chip->in_cgram ? byte : '.',
                   chip->in_cgram ? "CGRAM" : "DDRAM", chip->address);
    uint8_t *target = addressed_byte(chip);
    if (target != NULL) {
        *target = byte;
    }
    if (chip->shift_on_entry && !chip->in_cgram) {
        shift_display(chip, chip->increment);
    }
    finish_access(chip);
}

static void set_address(controller *chip, bool cgram, uint8_t address) {
    report_traffic(chip->log, "set %s address 0x%02X", cgram ? "CGRAM" : "DDRAM", address);
    chip->in_cgram = cgram;
    chip->address = address;
    if (addressed_byte(chip) == NULL) {
        report_knock_on(chip->log, "DDRAM address 0x%02X does not exist; the range is %s%s",
                        address, chip->two_lines ? "0x00 to 0x27 and 0x40 to 0x67" : "0x00 to 0x4F",
                        chip->two_lines && address < 0x40 ? ". The second row starts at 0x40" : "");
    }
    load_latch(chip);
}

static const char *on_off(bool on) {
    return on ? "on" : "off";
}

static void go_home(controller *chip, bool clear) {
    report_traffic(chip->log, clear ? "clear display" : "return home");
    if (clear) {
        memset(chip->ddram, ' ', sizeof chip->ddram);
        chip->increment = true;
    }
    chip->in_cgram = false;
    chip->address = 0;
    chip->shift = 0;
    occupy(chip, chip->is_st7032 ? ST7032_HOME_TIME : HOME_TIME);
}

static void execute(controller *chip, uint8_t code) {
    bool bit0 = code & 1, bit1 = code & 2, bit2 = code & 4, bit3 = code & 8;
    occupy(chip, chip->is_st7032 ? ST7032_TIME : INSTRUCTION_TIME);
    chip->address_moves_at = LONG_AGO;
    if (chip->is_st7032 && st7032_execute(&chip->extension, chip->log, code)) {
        return;
    }
    if (code >= 0x40) {
        set_address(chip, code < 0x80, code & (code < 0x80 ? 0x3F : 0x7F));
    } else if (code >= 0x20) {
        chip->eight_bit = code & 0x10;
        chip->two_lines = bit3;
        chip->tall_font = bit2 && !bit3 && !chip->is_st7032;
        report_traffic(chip->log, "function set: %d-bit, %s, 5x%d dots", chip->eight_bit ? 8 : 4,
                       bit3 ? "2 lines" : "1 line", chip->tall_font ? 10 : 8);
    } else if (code >= 0x10) {
        report_traffic(chip->log, "shift %s %s", bit3 ? "display" : "cursor",
                       bit2 ? "right" : "left");
        if (bit3) {
            shift_display(chip, !bit2);
        } else {
            step_address(chip, bit2);
            load_latch(chip);
        }
    } else if (code >= 0x08) {
        chip->display_on = bit2;
        chip->was_on |= bit2;
        chip->cursor_on = bit1;
        chip->blink_on = bit0;
        report_traffic(chip->log, "display %s, cursor %s, blink %s", on_off(bit2), on_off(bit1),
                       on_off(bit0));
    } else if (code >= 0x04) {
        chip->increment = bit1;
        chip->shift_on_entry = bit0;
        report_traffic(chip->log, "entry mode: %s, shift %s", bit1 ? "increment" : "decrement",
                       on_off(bit0));
    } else if (code != 0) {
        go_home(chip, code == 1);
    } else {
        report_traffic(chip->log, "instruction 0x00, which does nothing");
    }
}

void controller_write(controller *chip, bool data, uint8_t byte) {
    byte ^= chip->corruption;
    chip->corruption = 0;
    chip->last_byte = byte;
    chip->last_was_data = data;
    ++chip->writes;
    watch_for_set_up(chip, data, byte);
    if (data) {
        write_data(chip, byte);
    } else {
        execute(chip, byte);
    }
    if (chip->log->observer != NULL) {
        chip->log->observer(chip->log->context);
    }
}

uint8_t controller_status(const controller *chip) {
    uint8_t address =
        chip->log->now < chip->address_moves_at ? chip->address_before : chip->address;
    return (uint8_t)((controller_is_busy(chip) ? 0x80 : 0) | address);
}

void controller_finish_read(controller *chip) {
    report_traffic(chip->log, "read 0x%02X from %s 0x%02X", chip->read_latch,
                   chip->in_cgram ? "CGRAM" : "DDRAM", chip->address);
    finish_access(chip);
    load_latch(chip);
}
