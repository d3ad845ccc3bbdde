#include "nm_backlight_drivers.h"

nm_status nm_backlight_show_on_pin(const nm_backlight *light, bool lit) {
    nm_polarity polarity = (nm_polarity)light->address;
    nm_pin_state state = lit == (polarity == NM_ACTIVE_LOW) ? NM_PIN_LOW : NM_PIN_HIGH;
    nm_pin_set(light->via.pin, lit && polarity == NM_ACTIVE_FLOATING ? NM_PIN_FLOATING : state);
    return NM_OK;
}

nm_status nm_backlight_init_pin(nm_backlight *light, nm_pin pin, nm_polarity polarity) {
    if (pin == 0 || polarity > NM_ACTIVE_FLOATING) {
        return NM_ERR_ARGUMENT;
    }
    *light = (nm_backlight){.kind = NM_BACKLIGHT_PIN, .via.pin = pin, .address = polarity};
    return nm_backlight_show_on_pin(light, true);
}
