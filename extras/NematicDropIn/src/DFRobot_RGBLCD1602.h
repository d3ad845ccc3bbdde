/* Stands in for the original, and defines its include guard, which other libraries test. */
#ifndef __DFRobot_RGBLCD1602_H__
#define __DFRobot_RGBLCD1602_H__

#include <Nematic_DFRobot_RGBLCD1602.h>

#endif
