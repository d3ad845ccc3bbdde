/* Stands in for the original, and defines its include guard, which other libraries test. */
#ifndef __Waveshare_LCD1602_RGB_H__
#define __Waveshare_LCD1602_RGB_H__

#include <Nematic_Waveshare_LCD1602_RGB.h>

#endif
