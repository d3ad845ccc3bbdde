/* Stands in for the original, and defines its include guard, which other libraries test. */
#ifndef LiquidCrystal_I2C_h
#define LiquidCrystal_I2C_h
#define FDB_LIQUID_CRYSTAL_I2C_H
#define _LIQUID_CRYSTAL_I2C_HPP /* the copy that LCDBigNumbers carries */

#include <Nematic_LiquidCrystal_I2C.h>

#endif
