/* An I2C module and its backlight, found with no address given, and printf. */
#include <Nematic.h>

int main(void) {
    static nm_twi twi;
    static nm_module module;
    static nm_lcd lcd;
    static nm_stream stream;
    nm_module_init(&module, nm_twi_init(&twi), NM_ANY_ADDRESS);
    nm_lcd_init(&lcd, nm_module_bus(&module), NM_16X2);
    nm_backlight_set_color(&module.backlight, nm_hex(0x20A0FF));

    stdout = nm_lcd_stream(&lcd, &stream);
    printf("RGB module 0x%02X\n", nm_module_address(&module));
    printf("Backlight  0x%02X", nm_module_backlight_address(&module));
    for (;;) {
    }
}
