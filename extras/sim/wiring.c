#include "wiring.h"

#include "values.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define MOST_LISTED_PINS 11

/* The port and bit of each Arduino pin, in order. */
static const struct {
    const char *mcu;
    const char *pins;
    int first_analog, sda, scl;
} boards[] = {
    {"atmega328", "D0D1D2D3D4D5D6D7B0B1B2B3B4B5C0C1C2C3C4C5", 14, 18, 19},
    {"atmega168", "D0D1D2D3D4D5D6D7B0B1B2B3B4B5C0C1C2C3C4C5", 14, 18, 19},
    {"atmega32u4", "D2D3D1D0D4C6D7E6B4B5B6B7D6C7B3B1B2B0F7F6F5F4F1F0", 18, 2, 3},
    {"atmega2560",
     "E0E1E4E5G5E3H3H4H5H6B4B5B6B7J1J0H1H0D3D2D1D0A0A1A2A3A4A5A6A7C7C6C5C4C3C2C1C0D7G2G1G0"
     "L7L6L5L4L3L2L1L0B3B2B1B0F0F1F2F3F4F5F6F7K0K1K2K3K4K5K6K7",
     54, 20, 21},
    {"attiny85", "B0B1B2B3B4B5", 99, 0, 2},
};

static int board_of(const char *mcu) {
    for (size_t i = 0; i < COUNT(boards); ++i) {
        if (strncmp(mcu, boards[i].mcu, strlen(boards[i].mcu)) == 0) {
            return (int)i;
        }
    }
    return -1;
}

static mcu_pin numbered_pin(int board, long number) {
    if (board < 0 || number < 0 || number >= (long)strlen(boards[board].pins) / 2) {
        return (mcu_pin){0, 0};
    }
    return (mcu_pin){boards[board].pins[2 * number], boards[board].pins[2 * number + 1] - '0'};
}

static mcu_pin named_pin(int board, const char *name) {
    if (strlen(name) == 3 && toupper(name[0]) == 'P' && isalpha(name[1]) && name[2] >= '0' &&
        name[2] <= '7') {
        return (mcu_pin){(char)toupper(name[1]), name[2] - '0'};
    }
    bool analog = toupper(name[0]) == 'A' && board >= 0;
    char *end;
    long number = strtol(name + analog, &end, 10);
    bool valid = isdigit(name[analog]) && *end == '\0' && number < 1000;
    return numbered_pin(board, valid ? number + (analog ? boards[board].first_analog : 0) : -1);
}

line_id line_named(const char *name) {
    if (toupper(name[0]) == 'D' && name[1] >= '0' && name[1] <= '7' && name[2] == '\0') {
        return (line_id)(LINE_DB0 + name[1] - '0');
    }
    int line = index_in(line_names, LINE_COUNT, name, strlen(name));
    return line < 0 ? LINE_COUNT : (line_id)line;
}

/* A plain list is in the order of the constructors. */
static bool assign_list(config *settings, const mcu_pin *listed, int count,
                        char error[ERROR_SIZE]) {
    if (count != 6 && count != 7 && count != 10 && count != 11) {
        return fail_with(
            error, "--wiring lists %d pins; it takes RS, [RW,] E, and 4 or 8 data pins", count);
    }
    settings->pins[LINE_RS] = *listed++;
    if (count % 2 == 1) {
        settings->pins[LINE_RW] = *listed++;
    }
    settings->pins[LINE_E] = *listed++;
    for (int line = LINE_DB0 + (count < 10 ? 4 : 0); line <= LINE_DB7; ++line) {
        settings->pins[line] = *listed++;
    }
    return true;
}

static bool parse_items(config *settings, const char *text, char error[ERROR_SIZE]) {
    mcu_pin listed[MOST_LISTED_PINS];
    int count = 0;
    char item[32];
    for (int used; sscanf(text += strspn(text, ", "), "%31[^, ]%n", item, &used) == 1;
         text += used) {
        char *equals = strchr(item, '=');
        const char *name = equals != NULL ? equals + 1 : item;
        mcu_pin pin = named_pin(board_of(settings->mcu), name);
        if (pin.port == 0) {
            return fail_with(
                error, "'%s' is not a pin of the %s; give --wiring pins such as PB4, 12 or A0",
                name, settings->mcu);
        }
        if (equals == NULL) {
            listed[count++ % MOST_LISTED_PINS] = pin;
            continue;
        }
        *equals = '\0';
        line_id line = line_named(item);
        if (line == LINE_COUNT) {
            return fail_with(error, "--wiring has no line called '%s'", item);
        }
        settings->pins[line] = pin;
    }
    return count == 0 || assign_list(settings, listed, count, error);
}

bool wiring_parse(config *settings, const char *text, char error[ERROR_SIZE]) {
    int board = board_of(settings->mcu);
    mcu_pin *pins = settings->pins;
    bool parallel = settings->displays[0].kind == DISPLAY_PARALLEL;
    bool uses_i2c = !parallel || settings->display_count > 1 || settings->light != LIGHT_NONE ||
                    settings->memory_address != 0;
    if (uses_i2c && board >= 0) {
        pins[LINE_SDA] = numbered_pin(board, boards[board].sda);
        pins[LINE_SCL] = numbered_pin(board, boards[board].scl);
    }
    if (text == NULL && board < 0) {
        return fail_with(error,
                         "unknown MCU '%s'; try atmega328p, atmega2560, atmega32u4 or attiny85, or "
                         "give --wiring",
                         settings->mcu);
    }
    if (text != NULL && !parse_items(settings, text, error)) {
        return false;
    }
    if (parallel && pins[LINE_E].port == 0 && !parse_items(settings, "12,11,5,4,3,2", error)) {
        return false;
    }
    if (uses_i2c && (pins[LINE_SDA].port == 0 || pins[LINE_SCL].port == 0)) {
        return fail_with(error, "the %s needs --wiring sda=PIN,scl=PIN", settings->mcu);
    }
    for (int line = 0; line < LINE_COUNT; ++line) {
        for (int other = 0; other < line && pins[line].port != 0; ++other) {
            if (pins[line].port == pins[other].port && pins[line].bit == pins[other].bit) {
                return fail_with(error, "%s and %s are both wired to P%c%d", line_names[other],
                                 line_names[line], pins[line].port, pins[line].bit);
            }
        }
    }
    return true;
}
