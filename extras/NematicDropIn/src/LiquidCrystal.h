/* Stands in for the original, and defines its include guard, which other libraries test. */
#ifndef LiquidCrystal_h
#define LiquidCrystal_h

#include <Nematic_LiquidCrystal.h>

#endif
