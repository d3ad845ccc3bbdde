/* Stands in for New-LiquidCrystal's base class, of which we have only the backpack. */
#ifndef _LCD_H_
#define _LCD_H_

#include "LiquidCrystal_I2C.h"

#define BACKLIGHT_OFF 0
#define BACKLIGHT_ON 255

typedef LiquidCrystal_I2C LCD;

#endif
