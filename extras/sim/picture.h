/* The screen as a PNG of its dot matrix. */
#ifndef PICTURE_H
#define PICTURE_H

#include "board.h"

bool picture_write(const board *rig, const char *path, char error[ERROR_SIZE]);

#endif
