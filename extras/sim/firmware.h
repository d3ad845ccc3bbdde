/* Loading ELF and Intel HEX files. simavr's own loaders abort on some bad files and run others. */
#ifndef FIRMWARE_H
#define FIRMWARE_H

#include "config.h"

#include <sim_avr.h>

bool firmware_load(avr_t *avr, const char *path, char error[ERROR_SIZE]);

#endif
