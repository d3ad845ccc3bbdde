/* An I2C module on an ATtiny85, which has no TWI: the transport is bit-banged on PB0 and PB2. */
#include <Nematic.h>

int main(void) {
    static nm_soft_i2c soft;
    static nm_module module;
    static nm_lcd lcd;
    nm_module_init(&module, nm_soft_i2c_init(&soft, NM_PIN(B, 0), NM_PIN(B, 2)), NM_ANY_ADDRESS);
    nm_lcd_init(&lcd, nm_module_bus(&module), NM_16X2);
    nm_backlight_set_color(&module.backlight, nm_rgb(0, 255, 80));
    nm_lcd_puts(&lcd, "Two pins, 20°C");
    for (;;) {
    }
}
