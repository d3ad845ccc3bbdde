#include "config.h"

#include <stdarg.h>

const char *const line_names[LINE_COUNT] = {"RS",  "RW",  "E",   "E2",  "DB0", "DB1", "DB2", "DB3",
                                            "DB4", "DB5", "DB6", "DB7", "BL",  "SDA", "SCL"};

bool fail_with(char error[ERROR_SIZE], const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error, ERROR_SIZE, format, arguments);
    va_end(arguments);
    return false;
}
