/* From Microchip's datasheet, DS21919B. */
#include "adapters.h"

enum {
    IODIR,
    IPOL,
    GPINTEN,
    DEFVAL,
    INTCON,
    IOCON,
    GPPU,
    INTF,
    INTCAP,
    GPIO,
    OLAT
};
#define SEQOP 0x20
#define IOCON_BITS 0x3E

/* An input is high only if a pull-up holds it: its own, or the controller's, which E lacks. */
static uint8_t port_levels(const display *module) {
    const uint8_t *reg = module->mcp23008.registers;
    uint8_t pulled_up = reg[GPPU] | expander_bit(module->wiring.rs) |
                        expander_bit(module->wiring.rw) | expander_data_ports(module, 0xFF);
    return (uint8_t)((reg[OLAT] & ~reg[IODIR]) | (pulled_up & reg[IODIR]));
}

static uint8_t read_ports(const display *module) {
    const uint8_t *reg = module->mcp23008.registers;
    uint8_t levels = module->expander;
    if (parallel_is_driving(&module->ports[0])) {
        uint8_t low = expander_data_ports(module, (uint8_t)~parallel_output(&module->ports[0]));
        levels &= (uint8_t) ~(low & reg[IODIR]);
    }
    return levels ^ (reg[IPOL] & reg[IODIR]);
}

/* INTF gathers every pin that asks; INTCAP keeps the port as it was at the first. */
static void note_interrupts(display *module, uint8_t levels_before) {
    uint8_t *reg = module->mcp23008.registers;
    unsigned usual = (reg[DEFVAL] & reg[INTCON]) | (levels_before & ~(unsigned)reg[INTCON]);
    uint8_t raised = (uint8_t)((module->expander ^ usual) & reg[GPINTEN] & reg[IODIR]);
    if (raised != 0 && reg[INTF] == 0) {
        reg[INTCAP] = read_ports(module);
    }
    reg[INTF] |= raised;
}

static void advance(mcp23008_state *chip) {
    if (!(chip->registers[IOCON] & SEQOP)) {
        chip->pointer = chip->pointer == OLAT ? IODIR : (uint8_t)(chip->pointer + 1);
    }
}

static bool select_chip(i2c_device *device, uint8_t address, bool reading) {
    display *module = device->model;
    module->mcp23008.pointer_next = !reading;
    return address == module->address;
}

static bool write_chip(i2c_device *device, uint8_t byte) {
    display *module = device->model;
    mcp23008_state *chip = &module->mcp23008;
    if (chip->pointer_next) {
        chip->pointer_next = false;
        chip->pointer = byte;
        return true;
    }
    int reg = chip->pointer == GPIO ? OLAT : chip->pointer;
    if (reg <= GPPU) {
        report_traffic(module->chips[0].log, "MCP23008: register 0x%02X = 0x%02X", reg, byte);
    }
    if (reg <= GPPU || reg == OLAT) {
        uint8_t before = module->expander;
        chip->registers[reg] = reg == IOCON ? byte & IOCON_BITS : byte;
        expander_set(module, port_levels(module));
        note_interrupts(module, before);
    }
    advance(chip);
    return true;
}

static uint8_t read_chip(i2c_device *device) {
    display *module = device->model;
    mcp23008_state *chip = &module->mcp23008;
    int reg = chip->pointer;
    uint8_t byte = reg == GPIO ? read_ports(module) : reg <= OLAT ? chip->registers[reg] : 0;
    if (reg == GPIO || reg == INTCAP) {
        chip->registers[INTF] = 0;
        note_interrupts(module, module->expander);
    }
    advance(chip);
    return byte;
}

i2c_device mcp23008_device(display *module) {
    return (i2c_device){"MCP23008",  module->supply_mv >= 4500 ? 1700 : 400,
                        select_chip, write_chip,
                        read_chip,   .model = module};
}

void mcp23008_power_on(display *module) {
    module->mcp23008 = (mcp23008_state){.registers[IODIR] = 0xFF};
    module->expander = port_levels(module);
}

void mcp23008_assume_set_up(display *module) {
    module->mcp23008.registers[IODIR] = 0;
    module->mcp23008.registers[IOCON] = SEQOP;
}
