/* Two headers that the manual of 1.0.0 does not name, and that do not call themselves private. */
// Run: --wiring 12,11,5,4,3,2
// Run: --wiring 12,10,11,5,4,3,2
#include "promise.h"

#include <Nematic.h>
#include <base/nm_platform.h>
#include <bus/nm_line_bus.h>

NM_BEGIN_C
static const char text[] NM_FLASH = "Lines";
NM_END_C

typedef enum NM_PACKED {
    TIMED,
    POLLED
} wiring;

NM_INLINE nm_line line(nm_pin pin) {
    return (nm_line){(nm_port_address)(pin >> 3), (uint8_t)(1 << (pin & 7))};
}

int main(void) {
    const wiring run = (wiring)GPIOR2;
    static nm_lcd lcd;
    char copy[sizeof text];
    nm_line_bus bus = {{nm_line_bus_timed, NM_PACE_DEFAULT, 0},
                       6,
                       {line(NM_PIN(B, 4)), line(NM_PIN(D, 2)), line(NM_PIN(D, 3)),
                        line(NM_PIN(D, 4)), line(NM_PIN(D, 5)), line(NM_PIN(B, 3)),
                        line(NM_PIN(B, 2))}};
    if (run == POLLED) {
        bus.bus = (nm_bus){nm_line_bus_polled, NM_PACE_DEFAULT, NM_BUS_CAN_READ};
        bus.count = 7;
    }
    CHECK(nm_line_bus_width(&bus.bus) == 4 && NM_FLASH_BYTE(&text[0]) == 'L');
    NM_FLASH_COPY(copy, text, sizeof text);
    OK(nm_lcd_init(&lcd, &bus.bus, NM_16X2));
    OK(nm_lcd_puts(&lcd, copy));
    SHOWS("Lines/");
    finish();
}
