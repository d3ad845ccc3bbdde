/* Usage: report [-t TREE]... NAME...
 * Prints the named rows as Markdown tables, with a column for each tree. It fails if a program
 * shows a wrong screen or breaks a limit; a missed target is only marked. */
#include "measure.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define MOST_TREES 4

static const char *trees[MOST_TREES];
static size_t tree_count;

static void print_compiler(row item, const char *tree) {
    char line[200];
    int major = 0, minor = 0;
    item.tree = tree;
    FILE *output = program_inspect(&item, "avr-readelf -p .comment");
    while (fgets(line, sizeof line, output) != NULL) {
        sscanf(line, "%*[^G]GCC: %*[^)]) %d.%d", &major, &minor);
    }
    pclose(output);
    printf("%d.%d", major, minor);
}

/* Which of the columns for targets and aims a table has. */
typedef struct {
    bool targets[MOST_MEASURES], aims[MOST_MEASURES];
} columns;

static columns print_heading(const row *item, const row *rows, size_t count) {
    const char *const *headings = kind_of(item)->headings;
    columns has = {0};
    size_t width = 0;
    printf("| %s | |", item->title);
    for (size_t i = 0; i < MOST_MEASURES && headings[i] != NULL; ++i) {
        for (const row *other = rows; other != rows + count; ++other) {
            has.targets[i] |= other->title == item->title && other->targets[i] != 0;
            has.aims[i] |= other->title == item->title && other->aims[i] != 0;
        }
        for (size_t tree = 0; tree < tree_count; ++tree) {
            printf(" %s%s", tree == 0 ? headings[i] : "", tree == 0 ? ": " : "");
            print_compiler(*item, trees[tree]);
            printf(" |");
        }
        printf("%s%s", has.targets[i] ? " Target |" : "", has.aims[i] ? " Aim |" : "");
        width += tree_count + has.targets[i] + has.aims[i];
    }
    printf("\n|---|---|");
    while (width-- != 0) {
        printf("--:|");
    }
    printf("\n");
    return has;
}

static void print_goal(bool has_column, int goal) {
    if (has_column) {
        printf(goal != 0 ? " %d |" : " |", goal);
    }
}

static bool print_row(row item, const columns *has) {
    double figures[MOST_TREES][MOST_MEASURES] = {{0}};
    bool right[MOST_TREES] = {0}, all_right = true;
    for (size_t tree = 0; tree < tree_count; ++tree) {
        item.tree = trees[tree];
        right[tree] = measure(&item, figures[tree]);
        all_right &= right[tree];
    }
    printf("| %s | %s |", item.name, item.description);
    for (size_t i = 0; i < MOST_MEASURES && kind_of(&item)->headings[i] != NULL; ++i) {
        for (size_t tree = 0; tree < tree_count; ++tree) {
            bool missed = item.targets[i] != 0 && figures[tree][i] > item.targets[i];
            printf(" %.0f%s |", figures[tree][i],
                   !right[tree] ? " **wrong**"
                   : missed     ? " **missed**"
                                : "");
        }
        print_goal(has->targets[i], item.targets[i]);
        print_goal(has->aims[i], item.aims[i]);
    }
    printf("\n");
    return all_right;
}

static bool is_among(const char *name, char *const *names) {
    while (*names != NULL && strcmp(*names, name) != 0) {
        ++names;
    }
    return *names != NULL;
}

int main(int argc, char **argv) {
    for (int option; (option = getopt(argc, argv, "t:")) != -1;) {
        if (option != 't' || tree_count == MOST_TREES) {
            give_up("Usage", "report [-t TREE]... NAME...");
        }
        trees[tree_count++] = optarg;
    }
    if (tree_count == 0) {
        trees[tree_count++] = ".";
    }
    char *const *names = argv + optind; /* the simulator's options use getopt too */
    size_t count;
    const row *rows = rows_read(&count);
    const char *title = NULL;
    columns has = {0};
    bool right = true;
    for (const row *item = rows; item != rows + count; ++item) {
        if (!is_among(item->name, names)) {
            continue;
        }
        if (item->title != title) {
            fputs(title != NULL ? "\n" : "", stdout);
            title = item->title;
            has = print_heading(item, rows, count);
        }
        right &= print_row(*item, &has);
    }
    return right ? EXIT_SUCCESS : EXIT_FAILURE;
}
