/* What only Waveshare_LCD1602_RGB does. */
#include "nm_classic_rgb.h"

#define ANOTHER_CONTROL_FOLLOWS 0x80U
#define PAYLOAD_IS_DATA 0x40U

NM_CLASSIC_EXCLUDES("_ZN21Waveshare_LCD1602_RGB5beginEhh")

void nm_classic_waveshare_catch_up(nm_classic *classic) {
    nm_classic_rgb_catch_up((nm_classic_rgb *)classic, NULL);
}

void nm_classic_waveshare_send(nm_classic *classic, const uint8_t *bytes, uint8_t count) {
    uint8_t control = 0;
    bool control_next = true;
    for (; count != 0; --count, ++bytes) {
        if (control_next) {
            control = *bytes;
        } else if (control & PAYLOAD_IS_DATA) {
            nm_classic_write(classic, bytes, 1);
        } else {
            nm_classic_command(classic, *bytes);
        }
        control_next = !control_next && (control & ANOTHER_CONTROL_FOLLOWS);
    }
}
