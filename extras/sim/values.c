#include "values.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

int index_in(const char *const *names, size_t count, const char *text, size_t length) {
    for (size_t i = 0; i < count; ++i) {
        if (strlen(names[i]) == length && strncasecmp(names[i], text, length) == 0) {
            return (int)i;
        }
    }
    return -1;
}

bool take_int(const char **text, int low, int high, int *value) {
    char *end;
    long number = strtol(*text, &end, strncasecmp(*text, "0x", 2) == 0 ? 16 : 10);
    bool valid = end != *text && number >= low && number <= high;
    *value = valid ? (int)number : 0;
    *text = end;
    return valid;
}

bool take_time(const char **text, sim_time *time) {
    char *end;
    double number = strtod(*text, &end);
    sim_time unit = strncmp(end, "us", 2) == 0 ? US : strncmp(end, "ms", 2) == 0 ? MS : 1000 * MS;
    bool has_unit = unit != 1000 * MS || *end == 's';
    bool valid =
        end != *text && number >= 0 && number * (double)unit < 4e18 && (has_unit || number == 0);
    *time = valid ? (sim_time)(number * (double)unit) : 0;
    *text = end + (unit != 1000 * MS ? 2 : has_unit);
    return valid;
}

bool take_address(const char **text, uint8_t *address) {
    int value = *address;
    bool valid = **text != '@' || (++*text, take_int(text, 1, 0x7F, &value));
    *address = (uint8_t)value;
    return valid;
}

bool parse_int(const char *text, int low, int high, int *value) {
    return take_int(&text, low, high, value) && *text == '\0';
}

bool parse_time(const char *text, sim_time *time) {
    return take_time(&text, time) && *text == '\0';
}
