#include "options.h"

#include "models/glass.h"
#include "models/rom.h"
#include "values.h"
#include "wiring.h"

#include <getopt.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* The options that depend on others are kept as text until all are in. */
typedef struct {
    config *settings;
    const char *wiring, *chip;
    const char *const *rom;
    panel glass;
    int row_addresses[4];
    int rows_given;
    double volts;
    bool light_given;
} draft;

static bool parse_clock(const char *text, uint32_t *hz) {
    static const char *const units[] = {"", "hz", "k", "khz", "m", "mhz", "l", "ul"};
    static const double factors[] = {1, 1, 1e3, 1e3, 1e6, 1e6, 1, 1};
    char *end;
    double number = strtod(text, &end);
    int unit = index_in(units, COUNT(units), end, strlen(end));
    number = unit < 0 ? 0 : number * factors[unit];
    *hz = number >= 1e4 && number <= 64e6 ? (uint32_t)(number + 0.5) : 0;
    return *hz != 0;
}

static bool parse_map(const char *text, backpack_wiring *wiring) {
    static const char *const names[] = {"common", "robot", "mjkdz", "lcdxio", "joy-it"};
    static const char *const ports[] = {"01245673", "01245673", "65401237", "4560123-", "4570123-"};
    int map = index_in(names, COUNT(names), text, strlen(text));
    text = map >= 0 ? ports[map] : text;
    if (strlen(text) != 8 || strspn(text, "01234567") < (text[7] == '-' ? 7U : 8U)) {
        return false;
    }
    *wiring = (backpack_wiring){text[0] - '0',
                                text[1] - '0',
                                text[2] - '0',
                                {text[3] - '0', text[4] - '0', text[5] - '0', text[6] - '0'},
                                text[7] == '-' ? -1 : text[7] - '0',
                                map == 1 || map == 2};
    return true;
}

static bool parse_display(const char *text, config *settings) {
    static const char *const names[] = {"parallel", "aip31068", "backpack"};
    size_t length = strcspn(text, "@:");
    int kind = index_in(names, COUNT(names), text, length);
    if (kind < 0 || settings->display_count == MOST_DISPLAYS ||
        (kind == DISPLAY_PARALLEL && settings->display_count != 0)) {
        return false;
    }
    display *module = &settings->displays[settings->display_count++];
    module->kind = (display_kind)kind;
    module->address = kind == DISPLAY_AIP31068 ? 0x3E : 0x27;
    text += length;
    return take_address(&text, &module->address) && (*text == '\0' || *text == ':') &&
           parse_map(*text == ':' ? text + 1 : "common", &module->wiring);
}

static bool parse_backlight(const char *text, config *settings) {
    static const char *const names[] = {"none", "pca9633", "sgm31323", "sn3193", "2d"};
    static const uint8_t addresses[] = {0, 0x60, 0x30, 0x6B, 0x2D};
    size_t length = strcspn(text, "@");
    int kind = index_in(names, COUNT(names), text, length);
    if (kind < 0) {
        return false;
    }
    settings->light = (light_kind)kind;
    settings->light_address = addresses[kind];
    text += length;
    return take_address(&text, &settings->light_address) && *text == '\0';
}

static bool parse_geometry(const char *text, panel *glass) {
    int cols, rows;
    if (strcasecmp(text, "16x1-split") == 0) {
        *glass = panel_of(16, 1, true);
        return true;
    }
    if (!take_int(&text, 1, 40, &cols) || (*text != 'x' && *text != 'X') ||
        !parse_int(text + 1, 1, 4, &rows) || rows == 3) {
        return false;
    }
    *glass = panel_of(cols, rows, false);
    return true;
}

static bool parse_rows(const char *text, draft *options) {
    for (options->rows_given = 0; options->rows_given < 4; ++text) {
        if (!take_int(&text, 0, 0x67, &options->row_addresses[options->rows_given++])) {
            return false;
        }
        if (*text != ',') {
            return *text == '\0';
        }
    }
    return false;
}

static bool parse_fault(const char *text, config *settings) {
    static const char *const names[] = {"stray-e", "corrupt", "reset", "power-loss",
                                        "unplug",  "",        "nack",  "arbitration"};
    char name[16];
    int used;
    if (settings->fault_count == MOST_FAULTS || sscanf(text, "%15[^=@]%n", name, &used) != 1) {
        return false;
    }
    text += used;
    int kind = index_in(names, COUNT(names), name, strlen(name));
    fault *added = &settings->faults[settings->fault_count++];
    *added = (fault){
        .kind = kind < 0 ? FAULT_STUCK : (fault_kind)kind, .line = line_named(name), .value = 1};
    if (kind < 0 && (added->line == LINE_COUNT || *text != '=')) {
        return false;
    }
    if (*text == '=' && (++text, !take_int(&text, kind >= 0, kind < 0 ? 1 : 255, &added->value))) {
        return false;
    }
    if (*text++ != '@' || !take_time(&text, &added->at)) {
        return false;
    }
    return *text == '\0' || (*text == '+' && parse_time(text + 1, &added->duration));
}

static const struct option known[] = {
    {"mcu", 1, NULL, 'm'},        {"clock", 1, NULL, 'c'},        {"wiring", 1, NULL, 'w'},
    {"analog", 1, NULL, 'a'},     {"light-switch", 1, NULL, 'L'}, {"serial", 1, NULL, 'S'},
    {"display", 1, NULL, 'd'},    {"backlight", 1, NULL, 'b'},    {"memory", 1, NULL, 'M'},
    {"geometry", 1, NULL, 'g'},   {"rows", 1, NULL, 'R'},         {"rom", 1, NULL, 'r'},
    {"chip", 1, NULL, 'C'},       {"supply", 1, NULL, 's'},       {"powered-for", 1, NULL, 'P'},
    {"oscillator", 1, NULL, 'o'}, {"time", 1, NULL, 't'},         {"fault", 1, NULL, 'f'},
    {"marks", 0, NULL, 'k'},      {"png", 1, NULL, 'p'},          {"vcd", 1, NULL, 'v'},
    {"list", 0, NULL, 'l'},       {"changes", 0, NULL, 'n'},      {"help", 0, NULL, 'h'},
    {NULL, 0, NULL, 0},
};

static bool apply(draft *options, int letter, const char *text) {
    static const char *const switches[] = {"high", "low", "shield"};
    config *settings = options->settings;
    int number = 0;
    char *end;
    /* clang-format off */
    switch (letter) {
    case 'm': settings->mcu = text; return true;
    case 'w': options->wiring = text; return true;
    case 'S': settings->serial_input = text; return true;
    case 'p': settings->png_path = text; return true;
    case 'v': settings->vcd_path = text; return true;
    case 'k': settings->use_marks = true; return true;
    case 'l': settings->list_traffic = true; return true;
    case 'n': settings->show_changes = true; return true;
    case 'h': settings->wants_help = true; return true;
    case 'c': return parse_clock(text, &settings->clock_hz);
    case 'a': return parse_int(text, 0, 5500, &settings->analog_mv);
    case 'd': return parse_display(text, settings);
    case 'b': options->light_given = true; return parse_backlight(text, settings);
    case 'g': return parse_geometry(text, &options->glass);
    case 'R': return parse_rows(text, options);
    case 'r': options->rom = rom_chart(text); return options->rom != NULL;
    case 'C': options->chip = text; return bus_limits_for(text, false) != NULL;
    case 'o': return parse_int(text, 50, 1000, &settings->oscillator_khz);
    case 'P': return parse_time(text, &settings->powered_for);
    case 't': return parse_time(text, &settings->duration);
    case 'f': return parse_fault(text, settings);
    /* clang-format on */
    case 'L':
        number = index_in(switches, COUNT(switches), text, strlen(text));
        settings->light_switch = (light_switch)number;
        return number >= 0;
    case 'M':
        parse_int(text, 1, 0x7F, &number);
        settings->memory_address = (uint8_t)number;
        return number != 0;
    default:
        options->volts = strtod(text, &end);
        return (*end == '\0' || strcasecmp(end, "v") == 0) && options->volts >= 2.7 &&
               options->volts <= 5.5;
    }
}

static bool complete(draft *options, char error[ERROR_SIZE]) {
    config *settings = options->settings;
    settings->display_count += settings->display_count == 0;
    settings->limits = bus_limits_for(options->chip, options->volts < 4.5);
    for (int row = 0; row < options->rows_given; ++row) {
        options->glass.row_addresses[row] = (uint8_t)options->row_addresses[row];
    }
    for (int i = 0; i < settings->display_count; ++i) {
        settings->displays[i].glass = options->glass;
        settings->displays[i].rom = options->rom;
        if (settings->displays[i].kind == DISPLAY_AIP31068 && !options->light_given) {
            parse_backlight("pca9633", settings);
        }
    }
    if (!wiring_parse(settings, options->wiring, error)) {
        return false;
    }
    if (display_controllers(&settings->displays[0]) == 2 && settings->pins[LINE_E2].port == 0) {
        return fail_with(error, "a panel of that size has two controllers; add e2=PIN to --wiring");
    }
    return true;
}

bool options_parse(config *settings, int argc, char **argv, char error[ERROR_SIZE]) {
    *settings = (config){.mcu = "atmega328p",
                         .clock_hz = 16000000,
                         .oscillator_khz = 270,
                         .powered_for = 65 * MS,
                         .duration = 1000 * MS};
    draft options = {.settings = settings,
                     .chip = "any",
                     .rom = rom_chart("a00"),
                     .glass = panel_of(16, 2, false),
                     .volts = 5};
    opterr = 0;
    optind = 0;
    for (int letter, index = 0; (letter = getopt_long(argc, argv, ":", known, &index)) != -1;) {
        if (letter == ':') {
            return fail_with(error, "%s needs a value; see --help", argv[optind - 1]);
        }
        if (letter == '?') {
            return optopt != 0 && strncmp(argv[optind - 1], "--", 2) != 0
                       ? fail_with(error, "unknown option -%c; see --help", optopt)
                       : fail_with(error, "unknown option %s; see --help", argv[optind - 1]);
        }
        if (!apply(&options, letter, optarg)) {
            return fail_with(error, "--%s cannot be '%s'; see --help", known[index].name, optarg);
        }
    }
    if (settings->wants_help) {
        return true;
    }
    if (optind != argc - 1) {
        return fail_with(error, "name one firmware file; see --help");
    }
    settings->firmware = argv[optind];
    return complete(&options, error);
}

bool options_parse_line(config *settings, char *line, char error[ERROR_SIZE]) {
    char *words[64] = {line};
    int count = 1;
    for (char *word = strtok(line, " \n"); word != NULL && count < 63; word = strtok(NULL, " \n")) {
        words[count++] = word;
    }
    return options_parse(settings, count, words, error);
}
