// A library that sits on a display, and includes the original's header itself.
#ifndef TINY_MENU_H
#define TINY_MENU_H

#include <LiquidCrystal.h>

#ifndef LiquidCrystal_h
#error "This needs the LiquidCrystal library."
#endif

void showItem(LiquidCrystal &display, const char *item);

#endif
