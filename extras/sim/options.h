/* The command line. */
#ifndef OPTIONS_H
#define OPTIONS_H

#include "config.h"

extern const char options_help[];

/* `settings` keeps pointers into argv. */
bool options_parse(config *settings, int argc, char **argv, char error[ERROR_SIZE]);

/* The same from words separated by spaces. It cuts `line` up, and keeps pointers into it. */
bool options_parse_line(config *settings, char *line, char error[ERROR_SIZE]);

#endif
