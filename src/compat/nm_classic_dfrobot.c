/* What only DFRobot_RGBLCD1602 does. */
#include "nm_classic_rgb.h"

NM_CLASSIC_EXCLUDES("_ZN18DFRobot_RGBLCD16024sendEPhh")

void nm_classic_dfrobot_catch_up(nm_classic *classic) {
    nm_classic_rgb_catch_up((nm_classic_rgb *)classic, NULL);
}
