/* Usage: profile NAME LISTING
 * Prints the cycles that each function of a row's program takes between the marks 3 and 4, or in
 * its polls. LISTING gets the disassembly, with the cycles of each instruction. */
#include "program.h"

#include "../stages.h"

#include <stdlib.h>
#include <string.h>

#define FLASH_SIZE 0x8000
#define MOST_FUNCTIONS 2000

typedef struct {
    char name[100];
    unsigned long cycles;
} function;

static unsigned long cycles_at[FLASH_SIZE];
static function functions[MOST_FUNCTIONS];

static unsigned long count_cycles(const row *item) {
    board *rig = program_start(item, 270);
    const sim_time *marks = rig->marks;
    unsigned long total = 0;
    for (bool running = true; running && rig->avr->cycle < 3U * rig->avr->frequency;) {
        bool counts = marks[3] > marks[4] || marks[POLL_STARTS] > marks[POLL_ENDS];
        unsigned long *at = &cycles_at[rig->avr->pc % FLASH_SIZE];
        avr_cycle_count_t before = rig->avr->cycle;
        running = board_step(rig);
        unsigned long spent = counts ? rig->avr->cycle - before : 0;
        *at += spent;
        total += spent;
    }
    return total;
}

static void share_out(const row *item, FILE *listing) {
    FILE *disassembly = program_inspect(item, "avr-objdump -dC");
    function *current = functions;
    char line[1000], after;
    unsigned address;
    while (fgets(line, sizeof line, disassembly) != NULL) {
        unsigned long cycles = 0;
        if (line[0] == '0' && current != &functions[MOST_FUNCTIONS - 1]) {
            sscanf(line, "%*x <%99[^\n]", (++current)->name);
            char *end = strstr(current->name, ">:");
            current->name[end != NULL ? end - current->name : 99] = '\0';
        } else if (sscanf(line, "%x%c", &address, &after) == 2 && after == ':') {
            cycles = cycles_at[address % FLASH_SIZE];
            current->cycles += cycles;
        }
        fprintf(listing, "%8.0lu %s", cycles, line);
    }
    pclose(disassembly);
}

static int busiest_first(const void *left, const void *right) {
    const function *a = left, *b = right;
    return (a->cycles < b->cycles) - (a->cycles > b->cycles);
}

int main(int argc, char **argv) {
    if (argc != 3) {
        give_up("Usage", "profile NAME LISTING");
    }
    size_t count;
    const row *item = rows_read(&count);
    for (; count != 0 && strcmp(item->name, argv[1]) != 0; --count) {
        ++item;
    }
    unsigned long total = count != 0 ? count_cycles(item) : 0;
    if (total == 0) {
        give_up(argv[1], "it is not a timed row");
    }
    FILE *listing = fopen(argv[2], "w");
    if (listing == NULL) {
        give_up(argv[2], "it cannot be written");
    }
    share_out(item, listing);
    fclose(listing);
    qsort(functions, MOST_FUNCTIONS, sizeof *functions, busiest_first);
    printf("%9lu cycles in %s. %s has each instruction.\n", total, item->name, argv[2]);
    for (const function *next = functions; next != functions + MOST_FUNCTIONS && next->cycles != 0;
         ++next) {
        printf("%9lu %5.1f %%  %s\n", next->cycles, 100.0 * (double)next->cycles / (double)total,
               next->name);
    }
    return EXIT_SUCCESS;
}
