#include "options.h"

#include "hardware_options.h"
#include "models/glass.h"
#include "models/rom.h"
#include "script.h"
#include "sketch.h"
#include "steps.h"
#include "values.h"
#include "wiring.h"

#include <getopt.h>
#include <limits.h>
#include <string.h>
#include <unistd.h>

#define MOST_WORDS 1024
#define LINE_SIZE 16384
#define SERIAL_ARRIVES (2000 * MS)

/* clang-format off */
static const struct option known[] = {
    {"help", 0, NULL, 'h'}, /* first, for -h */
    {"mcu", 1, NULL, 'm'},        {"clock", 1, NULL, 'c'},        {"wiring", 1, NULL, 'w'},
    {"analog", 1, NULL, 'a'},     {"light-switch", 1, NULL, 'L'}, {"serial", 1, NULL, 'S'},
    {"display", 1, NULL, 'd'},    {"backlight", 1, NULL, 'b'},    {"memory", 1, NULL, 'M'},
    {"geometry", 1, NULL, 'g'},   {"rows", 1, NULL, 'R'},         {"rom", 1, NULL, 'r'},
    {"chip", 1, NULL, 'C'},       {"supply", 1, NULL, 's'},       {"powered-for", 1, NULL, 'P'},
    {"oscillator", 1, NULL, 'o'}, {"time", 1, NULL, 't'},         {"fault", 1, NULL, 'e'},
    {"marks", 0, NULL, 'k'},      {"png", 1, NULL, 'p'},          {"vcd", 1, NULL, 'v'},
    {"list", 0, NULL, 'l'},       {"changes", 0, NULL, 'n'},
    {"no-pull-ups", 0, NULL, 'U'}, {"keypad-shield", 0, NULL, 'K'}, {"press", 1, NULL, 'e'},
    {"set", 1, NULL, 'e'},        {"turn", 1, NULL, 'e'},         {"type", 1, NULL, 'e'},
    {"expect", 1, NULL, 'e'},     {"script", 1, NULL, 'x'},       {"sketch", 1, NULL, 'i'},
    {"gif", 1, NULL, 'G'},        {"live", 0, NULL, 'V'},         {"keys", 1, NULL, 'y'},
    {"channels", 1, NULL, 'N'},   {"sample-rate", 1, NULL, 'z'},  {NULL, 0, NULL, 0},
};
/* clang-format on */

/* The options that describe the hardware behind the lines, which a trace records. */
#define RECORDED "cLdbMgRrCsPoUK"

typedef struct {
    const struct option *option;
    const char *text;
    bool in_sketch;
} use;

typedef struct {
    use items[MOST_WORDS];
    int count;
} use_list;

/* The options that depend on others are kept until all are in. */
typedef struct {
    config *settings;
    const char *wiring, *chip, *rows, *sketch;
    const char *const *rom;
    panel glass;
    int supply_mv;
    bool light_given, switch_given, has_script;
    sim_time last_step;
} draft;

static const use *find(const use_list *uses, int letter) {
    for (int i = uses->count - 1; i >= 0; --i) {
        if (uses->items[i].option->val == letter) {
            return &uses->items[i];
        }
    }
    return NULL;
}

/* Appends the options to `uses`, and leaves optind at the first other word. */
static bool gather(use_list *uses, int argc, char **argv, bool in_sketch, char error[ERROR_SIZE]) {
    opterr = 0;
    optind = 0;
    for (int letter, index; (letter = getopt_long(argc, argv, ":h", known, &index)) != -1;) {
        if (letter == ':') {
            return fail_with(error, "%s needs a value; see --help", argv[optind - 1]);
        }
        if (letter == '?') {
            return optopt != 0 && strncmp(argv[optind - 1], "--", 2) != 0
                       ? fail_with(error, "unknown option -%c; see --help", optopt)
                       : fail_with(error, "unknown option %s; see --help", argv[optind - 1]);
        }
        if (uses->count == MOST_WORDS) {
            return fail_with(error, "there are too many options; use --script");
        }
        uses->items[uses->count++] = (use){&known[letter == 'h' ? 0 : index], optarg, in_sketch};
    }
    return true;
}

static bool gather_line(use_list *uses, char *line, const char *origin, bool in_sketch,
                        char error[ERROR_SIZE]) {
    char *words[MOST_WORDS] = {line};
    char why[ERROR_SIZE];
    int count = 1 + split_words(line, words + 1, MOST_WORDS - 2);
    if (count == 0) {
        return fail_with(error, "%s has too many options; use --script", origin);
    }
    if (!gather(uses, count, words, in_sketch, why)) {
        return fail_with(error, "%s: %s", origin, why);
    }
    return optind == count ||
           fail_with(error, "%s: '%s' is not an option; put text with blanks in quotes", origin,
                     words[optind]);
}

static bool apply(draft *options, int letter, const char *text) {
    static const char *const switches[] = {"high", "low", "shield"};
    config *settings = options->settings;
    int number = 0;
    /* clang-format off */
    switch (letter) {
    case 'm': settings->mcu = text; return true;
    case 'w': options->wiring = text; return true;
    case 'S': settings->serial_input = text; return true;
    case 'p': settings->png_path = text; return true;
    case 'G': settings->gif_path = text; return true;
    case 'v': settings->vcd_path = text; return true;
    case 'N': settings->channels = text; return true;
    case 'y': settings->live_keys = text; return true;
    case 'k': settings->use_marks = true; return true;
    case 'l': settings->list_traffic = true; return true;
    case 'n': settings->show_changes = true; return true;
    case 'V': settings->is_live = true; return true;
    case 'U': settings->no_pull_ups = true; return true;
    case 'K': settings->has_keypad_shield = true; return true;
    case 'c': return parse_frequency(text, 1e4, 64e6, &settings->clock_hz);
    case 'z': return parse_frequency(text, 1, 4e9, &settings->sample_hz);
    case 'a': return parse_int(text, 0, 5500, &settings->analog_mv);
    case 'd': settings->display_given = true; return parse_display(text, settings);
    case 'b': options->light_given = true; return parse_backlight(text, settings);
    case 'g': return parse_geometry(text, &options->glass);
    case 'R': options->rows = text; return parse_rows(text, &(panel){0});
    case 'r': options->rom = rom_chart(text); return options->rom != NULL;
    case 'C': options->chip = text; return bus_limits_for(text, false) != NULL;
    case 'o': return parse_int(text, 50, 1000, &settings->oscillator_khz);
    case 'P': return parse_time(text, &settings->powered_for);
    case 't': settings->time_given = true; return parse_time(text, &settings->duration);
    case 's': return parse_voltage(text, false, &options->supply_mv) && options->supply_mv >= 2700;
    /* clang-format on */
    case 'L':
        number = index_in(switches, COUNT(switches), text, strlen(text));
        settings->light_switch = (light_switch)number;
        options->switch_given = true;
        return number >= 0;
    case 'M':
        parse_int(text, 1, 0x7F, &number);
        settings->memory_address = (uint8_t)number;
        return number != 0;
    default:
        return true;
    }
}

static void record(config *settings, const use *given) {
    char *all = settings->recorded_options;
    size_t used = strlen(all);
    if (strchr(RECORDED, given->option->val) != NULL) {
        snprintf(all + used, RECORDED_OPTIONS_SIZE - used,
                 given->text != NULL ? " --%s \"%s\"" : " --%s", given->option->name, given->text);
    }
}

static bool complete_hardware(const draft *options, char error[ERROR_SIZE]) {
    config *settings = options->settings;
    settings->display_count += settings->display_count == 0;
    settings->limits = bus_limits_for(options->chip, options->supply_mv < 4500);
    if (settings->has_keypad_shield && !options->switch_given) {
        settings->light_switch = LIT_BY_SHIELD;
    }
    for (int i = 0; i < settings->display_count; ++i) {
        display *module = &settings->displays[i];
        module->glass = options->glass;
        module->rom = options->rom;
        module->supply_mv = options->supply_mv;
        if (options->rows != NULL) {
            parse_rows(options->rows, &module->glass);
        }
        if (module->kind == DISPLAY_AIP31068 && !options->light_given) {
            parse_backlight("pca9633", settings);
        }
    }
    return check_addresses(settings, error) && wiring_parse(settings, options->wiring, error);
}

/* A script that a sketch names is looked for beside the sketch first. */
static bool add_script(const draft *options, const use *given, char error[ERROR_SIZE]) {
    char beside[PATH_MAX] = "";
    const char *slash = given->in_sketch ? strrchr(options->sketch, '/') : NULL;
    if (slash != NULL && given->text[0] != '/') {
        snprintf(beside, sizeof beside, "%.*s/%s", (int)(slash - options->sketch), options->sketch,
                 given->text);
    }
    return script_load(options->settings, access(beside, F_OK) == 0 ? beside : given->text, error);
}

static bool add_step(config *settings, const use *given, char error[ERROR_SIZE]) {
    const char *name = given->option->name;
    const char *at = strrchr(given->text, '@');
    const char *when = at != NULL ? at + 1 : "";
    timed_event what = {.kind = (event_kind)index_in(step_names, STEP_NAMES, name, strlen(name))};
    bool timed = steps_take_when(&when, &what) && *when == '\0';
    char subject[LINE_SIZE], why[ERROR_SIZE];
    snprintf(subject, sizeof subject, "%.*s", timed ? (int)(at - given->text) : 0, given->text);
    return steps_add(settings, subject, what, why) ||
           fail_with(error, "--%s cannot be '%.100s'; %s", name, given->text, why);
}

/* A fault on the command line does not make the run longer. */
static bool add_steps(draft *options, const use *given, char error[ERROR_SIZE]) {
    config *settings = options->settings;
    bool is_script = given->option->val == 'x';
    int first = settings->event_count;
    if (is_script ? !add_script(options, given, error) : !add_step(settings, given, error)) {
        return false;
    }
    options->has_script |= is_script;
    for (int i = first; i < settings->event_count; ++i) {
        sim_time end = steps_end(settings, &settings->events[i]);
        if ((is_script || settings->events[i].kind != EVENT_FAULT) && end > options->last_step) {
            options->last_step = end;
        }
    }
    return true;
}

/* The shield's A0 rests high whether or not a key is ever pressed. --serial has no escapes. */
static bool add_implied_steps(config *settings, char error[ERROR_SIZE]) {
    const char *serial = settings->serial_input;
    if (settings->has_keypad_shield &&
        !steps_add(settings, "A0=1", (timed_event){.kind = EVENT_SET}, error)) {
        return false;
    }
    if (serial == NULL || *serial == '\0') {
        return true;
    }
    if (!steps_add(settings, serial, (timed_event){.kind = EVENT_EXPECT, .at = SERIAL_ARRIVES},
                   error)) {
        return false;
    }
    settings->events[settings->event_count - 1].kind = EVENT_TYPE;
    return true;
}

static bool apply_all(draft *options, const use_list *uses, char error[ERROR_SIZE]) {
    config *settings = options->settings;
    const use *end = &uses->items[uses->count];
    for (const use *given = uses->items; given != end; ++given) {
        if (!apply(options, given->option->val, given->text)) {
            return fail_with(error, "--%s cannot be '%s'; see --help", given->option->name,
                             given->text);
        }
        record(settings, given);
    }
    if (!complete_hardware(options, error) || !add_implied_steps(settings, error)) {
        return false;
    }
    for (const use *given = uses->items; given != end; ++given) {
        if (strchr("ex", given->option->val) != NULL && !add_steps(options, given, error)) {
            return false;
        }
    }
    if (!settings->time_given && (options->has_script || options->last_step > settings->duration)) {
        settings->duration = options->last_step;
    }
    return true;
}

/* Puts what the command line does not override before it. */
static bool gather_defaults(use_list *all, const use_list *given, const char *defaults,
                            char error[ERROR_SIZE]) {
    static char line[LINE_SIZE];
    snprintf(line, sizeof line, "%s", defaults);
    if (!gather_line(all, line, "the trace's header", false, error)) {
        return false;
    }
    int kept = 0;
    for (int i = 0; i < all->count; ++i) {
        int letter = all->items[i].option->val;
        if (strchr(RECORDED, letter) != NULL && find(given, letter) == NULL) {
            all->items[kept++] = all->items[i];
        }
    }
    all->count = kept;
    return true;
}

static bool gather_sketch(use_list *all, const char *path, FILE *warnings, char error[ERROR_SIZE]) {
    static char line[LINE_SIZE];
    return sketch_options(path, line, sizeof line, warnings, error) &&
           gather_line(all, line, path, true, error);
}

bool options_parse_over(config *settings, const char *defaults, int argc, char **argv,
                        char error[ERROR_SIZE]) {
    static use_list given, all;
    given.count = all.count = 0;
    *settings = (config){.mcu = "atmega328p",
                         .clock_hz = 16000000,
                         .oscillator_khz = 270,
                         .powered_for = 65 * MS,
                         .duration = 1000 * MS};
    if (!gather(&given, argc, argv, false, error)) {
        return false;
    }
    settings->wants_help = find(&given, 'h') != NULL;
    const use *sketch = find(&given, 'i');
    if (settings->wants_help) {
        return true;
    }
    if (optind != argc - 1 && (optind != argc || sketch == NULL)) {
        return fail_with(error, "name one firmware file or capture; see --help");
    }
    settings->firmware = optind < argc ? argv[optind] : NULL;
    settings->duration *= sketch != NULL ? 3 : 1;
    if (!gather_defaults(&all, &given, defaults, error) ||
        (sketch != NULL &&
         !gather_sketch(&all, sketch->text, settings->firmware == NULL ? stderr : NULL, error))) {
        return false;
    }
    for (int i = 0; i < given.count; ++i) {
        if (all.count == MOST_WORDS) {
            return fail_with(error, "there are too many options; use --script");
        }
        all.items[all.count++] = given.items[i];
    }
    draft options = {.settings = settings,
                     .chip = "any",
                     .sketch = sketch != NULL ? sketch->text : NULL,
                     .rom = rom_chart("a00"),
                     .glass = panel_of(16, 2, false),
                     .supply_mv = 5000};
    return apply_all(&options, &all, error);
}

bool options_parse(config *settings, int argc, char **argv, char error[ERROR_SIZE]) {
    return options_parse_over(settings, "", argc, argv, error);
}

bool options_parse_line(config *settings, char *line, char error[ERROR_SIZE]) {
    char *words[MOST_WORDS] = {line};
    int count = 1 + split_words(line, words + 1, MOST_WORDS - 2);
    return count != 0 ? options_parse(settings, count, words, error)
                      : fail_with(error, "there are too many options; use --script");
}
