/* Runs the benchmark programs and prints their tables as Markdown. It fails if a program shows a
 * wrong screen or breaks a limit, at any oscillator speed; a missed target is only marked. */
#include "board.h"
#include "models/glass.h"
#include "options.h"
#include "stages.h"

#include <stdlib.h>
#include <string.h>

#define FRAME "ABCDEFGHIJKLMNOP/abcdefghijklmnop"
#define HELLO "/Hello, world!"
#define AIP31068 "--display=aip31068"
#define BACKPACK "--display=backpack"
#define PARALLEL "--display=parallel"

typedef struct {
    const char *name;
    const char *option;
    int target;
    int ram_target;
} program;

static const program frames[] = {
    {"frame-4bit", PARALLEL, 2200, 0},
    {"frame-8bit", "--wiring=12,11,9,8,7,6,5,4,3,2", 2200, 0},
    {"frame-4bit-busy", "--wiring=12,10,11,5,4,3,2", 1750, 0},
    {"frame-8bit-busy", "--wiring=12,10,11,9,8,7,6,5,4,3,2", 1680, 0},
    {"frame-aip31068-400k", AIP31068, 2400, 0},
    {"frame-aip31068-100k", AIP31068, 3900, 0},
    {"frame-pcf8574", BACKPACK, 13800, 0},
    {"FrameParallel", PARALLEL, 2400, 0},
    {"FrameI2C", AIP31068, 2700, 0},
    {"FrameDropIn", PARALLEL, 2400, 0},
};

static const program hellos[] = {
    {"hello-4bit", PARALLEL, 800, 28},     {"hello-4bit-utf8", PARALLEL, 0, 0},
    {"HelloParallel", PARALLEL, 2200, 80}, {"HelloI2C", AIP31068, 3200, 100},
    {"HelloDropIn", PARALLEL, 1688, 0},
};

static const program screens[] = {
    {"screen-4bit", PARALLEL, 50, 0},     {"screen-aip31068-400k", AIP31068, 150, 0},
    {"screen-pcf8574", BACKPACK, 700, 0}, {"ScreenParallel", PARALLEL, 50, 0},
    {"ScreenI2C", AIP31068, 150, 0},
};

static board rig;

static void give_up(const char *name, const char *why) {
    fprintf(stderr, "%s: %s\n", name, why);
    exit(EXIT_FAILURE);
}

static void start(const program *item, int khz) {
    static char line[200];
    char error[ERROR_SIZE];
    config settings;
    snprintf(line, sizeof line, "--marks --supply=3 --oscillator=%d %s build/bench/%s.elf", khz,
             item->option, item->name);
    board_close(&rig);
    if (!options_parse_line(&settings, line, error) || !board_open(&rig, &settings, error)) {
        give_up(item->name, error);
    }
}

static void check(const program *item, const char *expected) {
    char text[GLASS_TEXT_SIZE];
    if (rig.log.violations != 0) {
        give_up(item->name, rig.log.first_violation);
    }
    if (expected != NULL && strcmp(glass_text(&rig.displays[0], text), expected) != 0) {
        give_up(item->name, "the screen is wrong");
    }
}

static void run(const program *item, int khz, const char *expected) {
    start(item, khz);
    board_run_for(&rig, 250 * MS);
    check(item, expected);
}

static void print_against(double value, int target) {
    printf(" %.0f |", value);
    printf(target == 0 ? " |" : value > target ? " %d, **missed** |" : " %d |", target);
}

static void report_frame(const program *item) {
    double slow_us = 0, usual_us = 0;
    for (int khz = 190; khz <= 350; khz += 20) {
        run(item, khz, FRAME);
        slow_us = khz == 190 ? in_us(board_frame_time(&rig)) : slow_us;
        usual_us = khz == 270 ? in_us(board_frame_time(&rig)) : usual_us;
    }
    printf("| %s |", item->name);
    print_against(usual_us, item->target);
    printf(" %.0f |\n", slow_us);
}

static void measure_size(const char *name, int *flash, int *ram) {
    char command[100];
    int text = 0, data = 0, bss = 0;
    snprintf(command, sizeof command, "avr-size build/bench/%s.elf", name);
    FILE *output = popen(command, "r");
    if (output == NULL || fscanf(output, "%*[^\n] %d %d %d", &text, &data, &bss) != 3) {
        give_up(name, "avr-size failed");
    }
    pclose(output);
    *flash = text + data;
    *ram = data + bss;
}

static void report_hello(const program *item) {
    int flash, ram;
    for (int khz = 190; khz <= 350; khz += 80) {
        run(item, khz, item->target != 0 ? HELLO : "/Hello, wörld");
    }
    measure_size(item->name, &flash, &ram);
    printf("| %s |", item->name);
    print_against(flash, item->target);
    print_against(ram, item->ram_target);
    printf("\n");
}

static void report_screen(const program *item) {
    const controller *chip = &rig.displays[0].chips[0];
    sim_time longest = 0, idle = 0, shown = 0;
    unsigned writes[3] = {0};
    start(item, 190);
    while (board_step(&rig) && rig.avr->cycle < 32000000) {
        const sim_time *marks = rig.marks;
        int stage = (marks[STAGE_UNCHANGED] != 0) + (marks[STAGE_TWO_DIGITS] != 0) +
                    (marks[STAGE_BUSY] != 0);
        sim_time poll = marks[POLL_ENDS] - marks[POLL_STARTS];
        longest = poll > longest ? poll : longest;
        idle =
            stage == 1 && marks[POLL_STARTS] > marks[STAGE_UNCHANGED] && poll > idle ? poll : idle;
        shown = stage == 2 ? chip->busy_until - marks[STAGE_TWO_DIGITS] : shown;
        if (stage < 3) {
            writes[stage] = chip->writes;
        }
    }
    check(item, NULL);
    printf("| %s |", item->name);
    print_against(in_us(longest), item->target);
    print_against(in_us(idle), 10);
    if (rig.marks[STAGE_BUSY] != 0) {
        printf(" %u | %u | %.0f |\n", writes[1] - writes[0], writes[2] - writes[1], in_us(shown));
    } else {
        printf(" | | |\n");
    }
}

static void report_screen_ram(const char *with_screen, const char *without) {
    int flash, more, less;
    measure_size(with_screen, &flash, &more);
    measure_size(without, &flash, &less);
    printf("| %s less %s |", with_screen, without);
    print_against(more - less, 32 * 5 / 4 + 48);
    printf("\n");
}

int main(void) {
    puts("| Frame | µs at 270 kHz | Target | µs at 190 kHz |\n|---|--:|--:|--:|");
    for (size_t i = 0; i < COUNT(frames); ++i) {
        report_frame(&frames[i]);
    }
    puts("\n| Hello | Flash, B | Target | RAM, B | Target |\n|---|--:|--:|--:|--:|");
    for (size_t i = 0; i < COUNT(hellos); ++i) {
        report_hello(&hellos[i]);
    }
    puts("\n| Screen | Longest poll, µs | Target | Idle poll, µs | Target | Writes, same frame "
         "| Writes, two digits | Change to glass, µs |\n|---|--:|--:|--:|--:|--:|--:|--:|");
    for (size_t i = 0; i < COUNT(screens); ++i) {
        report_screen(&screens[i]);
    }
    puts("\n| RAM for a 16x2 screen | B | Target |\n|---|--:|--:|");
    report_screen_ram("hello-screen", "hello-4bit");
    report_screen_ram("HelloScreen", "HelloParallel");
    board_close(&rig);
    return EXIT_SUCCESS;
}
