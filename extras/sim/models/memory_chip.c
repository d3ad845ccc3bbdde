#include "memory_chip.h"

static bool select_chip(i2c_device *device, uint8_t address, bool reading) {
    memory_chip *chip = device->model;
    chip->pointer_next = !reading;
    return address == chip->address;
}

static bool write_chip(i2c_device *device, uint8_t byte) {
    memory_chip *chip = device->model;
    if (chip->pointer_next) {
        chip->pointer = byte;
    } else {
        chip->bytes[chip->pointer++] = byte;
    }
    chip->pointer_next = false;
    return true;
}

static uint8_t read_chip(i2c_device *device) {
    memory_chip *chip = device->model;
    return chip->bytes[chip->pointer++];
}

void memory_init(memory_chip *chip) {
    chip->device = (i2c_device){"memory", 400, select_chip, write_chip, read_chip, .model = chip};
}
