/* nematic-sim. It links libsimavr, so the built program is under the GPL, version 3. */
#include "options.h"
#include "picture.h"
#include "terminal.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define SETTLED_MS 20

enum {
    EXIT_VIOLATIONS = 1,
    EXIT_BAD_INPUT = 2
};

static int refuse(const char *error) {
    fprintf(stderr, "nematic-sim: %s\n", error);
    return EXIT_BAD_INPUT;
}

static void run_showing_changes(board *rig) {
    static char present[8192], before[sizeof present], shown[sizeof present];
    int stood_ms = 0;
    while (board_now(rig) < rig->settings.duration && board_run_for(rig, MS)) {
        FILE *text = fmemopen(present, sizeof present, "w");
        if (text == NULL) {
            return;
        }
        terminal_print(text, rig, false);
        fclose(text);
        stood_ms = strcmp(present, before) == 0 ? stood_ms + 1 : 0;
        strcpy(before, present);
        if (stood_ms == SETTLED_MS && strcmp(present, shown) != 0) {
            printf("at %.0f ms\n", in_us(board_now(rig)) / 1000 - SETTLED_MS);
            terminal_print(stdout, rig, isatty(STDOUT_FILENO));
            strcpy(shown, present);
        }
    }
}

/* Returns whether the run was faultless. */
static bool summarise(const board *rig) {
    printf("%safter %.3f ms\n", rig->mcu.serial_line_open ? "\n" : "",
           in_us(board_now(rig)) / 1000);
    terminal_print(stdout, rig, isatty(STDOUT_FILENO));
    if (board_frame_time(rig) != 0) {
        printf("frame: %.0f us\n", in_us(board_frame_time(rig)));
    }
    bool crashed = rig->avr->state == cpu_Crashed;
    if (crashed) {
        printf("the program crashed near address 0x%04X\n", rig->mcu.last_pc);
    }
    printf("%u writes, %u violations\n",
           rig->displays[0].chips[0].writes + rig->displays[0].chips[1].writes +
               rig->displays[1].chips[0].writes,
           rig->log.violations);
    return !crashed && rig->log.violations == 0;
}

int main(int argc, char **argv) {
    static board rig;
    config settings;
    char error[ERROR_SIZE];
    if (!options_parse(&settings, argc, argv, error)) {
        return refuse(error);
    }
    if (settings.wants_help) {
        for (const char *const *part = options_help; *part != NULL; ++part) {
            fputs(*part, stdout);
        }
        return EXIT_SUCCESS;
    }
    if (!board_open(&rig, &settings, error)) {
        return refuse(error);
    }
    rig.log.violation_log = stdout;
    rig.log.traffic_log = settings.list_traffic ? stdout : NULL;
    rig.mcu.serial_log = stdout;
    if (settings.show_changes) {
        run_showing_changes(&rig);
    } else {
        board_run_for(&rig, settings.duration);
    }
    bool faultless = summarise(&rig);
    bool saved = settings.png_path == NULL || picture_write(&rig, settings.png_path, error);
    if (!board_close(&rig)) {
        saved = fail_with(error, "cannot write %s", settings.vcd_path);
    }
    return !saved ? refuse(error) : faultless ? EXIT_SUCCESS : EXIT_VIOLATIONS;
}
