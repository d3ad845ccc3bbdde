#include "board.h"

#include "faults.h"
#include "firmware.h"
#include "wires.h"

#include <avr_adc.h>
#include <avr_extint.h>
#include <avr_uart.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define END_MARK 255

sim_time board_time_of(const board *rig, avr_cycle_count_t cycle) {
    return (sim_time)(__extension__((__int128)cycle * 1000 * MS / rig->settings.clock_hz));
}

sim_time board_now(const board *rig) {
    return board_time_of(rig, rig->avr->cycle);
}

static void ignore_log(avr_t *avr, const int level, const char *format, va_list arguments) {
    (void)avr;
    (void)level;
    (void)format;
    (void)arguments;
}

static void skip_real_sleep(avr_t *avr, avr_cycle_count_t cycles) {
    (void)avr;
    (void)cycles;
}

static void write_mark(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context) {
    board *rig = context;
    avr->data[address] = value;
    rig->marks[value] = board_now(rig);
    rig->stopped = value == END_MARK;
}

static void print_serial(avr_irq_t *irq, uint32_t value, void *context) {
    (void)irq;
    board *rig = context;
    if (rig->serial_log != NULL && value != '\r') {
        fprintf(rig->serial_log, "%s%c", rig->serial_line_open ? "" : "serial: ", (int)value);
        rig->serial_line_open = value != '\n';
    }
}

static avr_cycle_count_t feed_serial(avr_t *avr, avr_cycle_count_t now, void *context) {
    board *rig = context;
    avr_irq_t *input = avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_INPUT);
    if (input == NULL || *rig->settings.serial_input == '\0') {
        return 0;
    }
    avr_raise_irq(input, (uint8_t)*rig->settings.serial_input++);
    return now + avr->frequency / 500;
}

static void attach_peripherals(board *rig) {
    avr_t *avr = rig->avr;
    for (int name = '0'; name <= '3'; ++name) {
        uint32_t flags = 0;
        avr_ioctl(avr, (uint32_t)AVR_IOCTL_UART_SET_FLAGS(name), &flags);
        avr_irq_t *output =
            avr_io_getirq(avr, (uint32_t)AVR_IOCTL_UART_GETIRQ(name), UART_IRQ_OUTPUT);
        if (output != NULL) {
            avr_irq_register_notify(output, print_serial, rig);
        }
    }
    if (rig->settings.serial_input != NULL) {
        avr_cycle_timer_register(avr, (avr_cycle_count_t)2 * avr->frequency, feed_serial, rig);
    }
    for (int channel = ADC_IRQ_ADC0; channel <= ADC_IRQ_ADC15; ++channel) {
        avr_irq_t *input = avr_io_getirq(avr, AVR_IOCTL_ADC_GETIRQ, channel);
        if (input != NULL) {
            avr_raise_irq(input, (uint32_t)rig->settings.analog_mv);
        }
    }
    /* Otherwise simavr looks at a low INT pin on every cycle, even with the interrupt off. */
    for (uint8_t number = 0; number < EXTINT_COUNT; ++number) {
        avr_extint_set_strict_lvl_trig(avr, number, 0);
    }
    if (rig->settings.use_marks) {
        avr_register_io_write(avr, strncmp(avr->mmcu, "attiny", 6) == 0 ? 0x31 : 0x3E, write_mark,
                              rig);
    }
}

static void attach_models(board *rig) {
    const config *settings = &rig->settings;
    i2c_bus *bus = &rig->i2c;
    *bus = (i2c_bus){.log = &rig->log, .sda = true, .scl = true};
    for (int i = 0; i < settings->display_count; ++i) {
        rig->displays[i] = settings->displays[i];
        display_init(&rig->displays[i], &rig->log, settings->limits, settings->oscillator_khz);
        if (rig->displays[i].kind != DISPLAY_PARALLEL) {
            bus->devices[bus->device_count++] = &rig->displays[i].device;
        }
    }
    rig->light = (light_chip){.kind = settings->light, .address = settings->light_address};
    light_init(&rig->light, &rig->log);
    if (settings->light != LIGHT_NONE) {
        bus->devices[bus->device_count++] = &rig->light.device;
    }
    rig->memory.address = settings->memory_address;
    memory_init(&rig->memory);
    if (settings->memory_address != 0) {
        bus->devices[bus->device_count++] = &rig->memory.device;
    }
}

/* simavr prints chatter straight to stdout while it builds some cores. */
static void init_quietly(avr_t *avr) {
    fflush(stdout);
    int saved = dup(STDOUT_FILENO);
    int nowhere = open("/dev/null", O_WRONLY);
    dup2(nowhere, STDOUT_FILENO);
    avr_init(avr);
    fflush(stdout);
    dup2(saved, STDOUT_FILENO);
    close(nowhere);
    close(saved);
}

/* simavr does not check every access by a program that has gone astray. */
static uint8_t *enlarge(uint8_t *memory, size_t size, size_t address_space) {
    uint8_t *larger = calloc(address_space, 1);
    if (larger == NULL) {
        return memory;
    }
    memcpy(larger, memory, size);
    free(memory);
    return larger;
}

bool board_open(board *rig, const config *settings, char error[ERROR_SIZE]) {
    *rig = (board){.settings = *settings};
    avr_global_logger_set(ignore_log);
    avr_t *avr = rig->avr = avr_make_mcu_by_name(settings->mcu);
    if (avr == NULL) {
        return fail_with(error,
                         "unknown MCU '%s'; try atmega328p, atmega2560, atmega32u4 or attiny85",
                         settings->mcu);
    }
    init_quietly(avr);
    avr->data = enlarge(avr->data, avr->ramend + 1U, 0x10000);
    avr->flash = enlarge(avr->flash, avr->flashend + 4U, avr->rampz != 0 ? 0x1000004 : 0x20004);
    avr->frequency = settings->clock_hz;
    avr->vcc = avr->avcc = avr->aref = 5000;
    avr->sleep = skip_real_sleep;
    attach_models(rig);
    if (!firmware_load(avr, settings->firmware, error) || !wires_attach(rig, error)) {
        board_close(rig);
        return false;
    }
    attach_peripherals(rig);
    wires_power_on(rig, -settings->powered_for);
    wires_settle(rig);
    for (int i = 0; i < settings->fault_count; ++i) {
        faults_add(rig, settings->faults[i]);
    }
    return true;
}

bool board_close(board *rig) {
    if (rig->avr == NULL) {
        return true;
    }
    rig->log.now = board_now(rig);
    wires_trace(rig);
    bool written = vcd_close(&rig->trace, rig->log.now);
    avr_terminate(rig->avr);
    free(rig->avr);
    rig->avr = NULL;
    return written;
}

bool board_step(board *rig) {
    avr_t *avr = rig->avr;
    int state = avr_run(avr);
    if (rig->ports_written) { /* a pin changes as its instruction ends */
        rig->ports_written = false;
        rig->log.now = board_now(rig);
        wires_settle(rig);
    }
    if (avr->cycle >= rig->next_fault_cycle) {
        faults_run(rig);
    }
    return state != cpu_Done && state != cpu_Crashed && !rig->stopped;
}

bool board_run_for(board *rig, sim_time duration) {
    avr_cycle_count_t end =
        rig->avr->cycle +
        (avr_cycle_count_t)((double)duration * 1e-12 * rig->settings.clock_hz + 0.5);
    bool running = true;
    while (running && rig->avr->cycle < end) {
        running = board_step(rig);
    }
    rig->log.now = board_now(rig);
    return running;
}

sim_time board_frame_time(const board *rig) {
    sim_time done = rig->displays[0].chips[0].busy_until;
    return rig->marks[4] == 0 ? 0 : (done > rig->marks[4] ? done : rig->marks[4]) - rig->marks[3];
}

light_state board_light(const board *rig, const display *module) {
    bool lit = true;
    if (module->kind == DISPLAY_BACKPACK) {
        lit = display_is_lit(module);
    } else if (rig->settings.light != LIGHT_NONE) {
        return light_output(&rig->light);
    } else if (rig->settings.pins[LINE_LIGHT].port != 0) {
        lit = rig->levels[LINE_LIGHT] != (rig->settings.light_switch == LIT_BY_LOW);
    }
    return (light_state){lit && module->powered ? 0xFFFFFFU : 0, 0, 0};
}
