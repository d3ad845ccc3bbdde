/* What only Grove's rgb_lcd does. */
#include "nm_classic_rgb.h"

#define PCA9633_ADDRESS 0x62U

NM_CLASSIC_EXCLUDES("_ZN7rgb_lcd6setRegEhh")

void nm_classic_grove_find_light(nm_classic_rgb *display) {
    nm_i2c *i2c = display->link.i2c;
    bool version_5 = nm_i2c_probe(i2c, NM_CLASSIC_SGM31323_ADDRESS) == NM_OK;
    nm_light_choose_chip(&display->light, i2c, version_5 ? &nm_light_sgm31323 : &nm_light_pca9633,
                         version_5 ? NM_CLASSIC_SGM31323_ADDRESS : PCA9633_ADDRESS);
}

void nm_classic_grove_catch_up(nm_classic *classic) {
    nm_classic_rgb_catch_up((nm_classic_rgb *)classic, nm_classic_grove_find_light);
}
