/* Stands in for the original, and defines its include guard, which other libraries test. */
#ifndef __RGB_LCD_H__
#define __RGB_LCD_H__

#include <Nematic_rgb_lcd.h>

#endif
