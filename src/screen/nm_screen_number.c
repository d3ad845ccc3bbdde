#include "nm_screen.h"

#include "../text/nm_format.h"

static nm_status put_field(nm_screen *screen, const char *text, nm_status formatted) {
    nm_status status = nm_screen_puts(screen, text);
    return status != NM_OK ? status : formatted;
}

nm_status nm_screen_put_fixed(nm_screen *screen, int32_t value, uint8_t decimals, uint8_t width) {
    char text[NM_FIELD_MAX + 1];
    return put_field(screen, text, nm_format_fixed(text, value, decimals, width));
}

nm_status nm_screen_put_int(nm_screen *screen, int32_t value, uint8_t width) {
    return nm_screen_put_fixed(screen, value, 0, width);
}

nm_status nm_screen_put_unsigned(nm_screen *screen, uint32_t value, uint8_t width) {
    char text[NM_FIELD_MAX + 1];
    return put_field(screen, text, nm_format_unsigned(text, value, 0, width));
}

nm_status nm_screen_put_float(nm_screen *screen, float value, uint8_t decimals, uint8_t width) {
    char text[NM_FIELD_MAX + 1];
    return put_field(screen, text, nm_format_float(text, value, decimals, width));
}
