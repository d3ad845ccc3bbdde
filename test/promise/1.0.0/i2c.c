/* I2C transports, the user's own among them, modules, backlights and colours. */
// Run: --display aip31068
// Run: --display aip31068 --backlight sgm31323
// Run: --display aip31068 --backlight 2d
// Run: --display aip31068 --backlight sn3193
// Run: --display aip31068 --backlight sn3193
// Run: --display backpack@0x27:common
// Run: --display backpack@0x27:robot
// Run: --display backpack@0x27:mjkdz
// Run: --display backpack@0x27:lcdxio
// Run: --display backpack@0x27:joy-it
// Run: --display backpack
// Run: --display aip31068
// Run: --wiring bl=A0 --light-switch high
// Run: --wiring bl=A0 --light-switch low
// Run: --wiring bl=A0 --light-switch shield
#include "promise.h"

#include <Nematic.h>

static nm_twi twi;
static nm_soft_i2c soft;
static nm_module module;
static nm_i2c_bus link;
static nm_backlight light;
static nm_lcd lcd;

/* The user's own transport passes each transfer on to the bit-banged one. */
static nm_status own_start(nm_i2c *i2c, uint8_t address) {
    (void)i2c;
    return soft.i2c.start(&soft.i2c, address);
}

static nm_status own_write(nm_i2c *i2c, uint8_t byte) {
    (void)i2c;
    return soft.i2c.write(&soft.i2c, byte);
}

static nm_status own_stop(nm_i2c *i2c) {
    (void)i2c;
    return soft.i2c.stop(&soft.i2c);
}

static nm_i2c own = {own_start, own_write, own_stop, NULL, NM_I2C_BLOCKING, 0, NM_OK};
static nm_i2c own_buffered = {.start = own_start,
                              .write = own_write,
                              .stop = own_stop,
                              .read = NULL,
                              .timing = NM_I2C_BUFFERED,
                              .byte_us = 0};

static void greet(nm_bus *bus) {
    OK(nm_lcd_init(&lcd, bus, NM_16X2));
    OK(nm_lcd_puts(&lcd, "Over\nI2C"));
    SHOWS("Over/I2C");
}

static void switch_off_and_on(nm_backlight *which) {
    OK(nm_backlight_set_on(which, false));
    LIGHT_IS("000000");
    OK(nm_backlight_set_on(which, true));
    LIGHT_IS("FFFFFF");
}

static void use_chip_module(nm_i2c *i2c, uint8_t run) {
    static const nm_backlight_kind kinds[] = {NM_BACKLIGHT_PCA9633, NM_BACKLIGHT_SGM31323,
                                              NM_BACKLIGHT_DFROBOT_2D, NM_BACKLIGHT_SN3193,
                                              NM_BACKLIGHT_SN3193_42MA};
    static const uint8_t addresses[] = {0x60, 0x30, 0x2D, 0x6B, 0x6B};
    nm_module_init(&module, i2c, NM_ANY_ADDRESS);
    CHECK(nm_module_kind_of(&module) == NM_MODULE_NONE);
    if (run == 4) {
        OK(nm_module_set_backlight(&module, kinds[run], addresses[run]));
    }
    OK(nm_module_find(&module));
    greet(nm_module_bus(&module));
    CHECK(nm_module_kind_of(&module) == NM_MODULE_AIP31068);
    CHECK(nm_module_address(&module) == NM_AIP31068_ADDRESS);
    CHECK(nm_module_backlight_kind(&module) == kinds[run]);
    CHECK(nm_module_backlight_address(&module) == addresses[run]);
    switch_off_and_on(&module.backlight);
}

static void use_backpack_module(nm_i2c *i2c, uint8_t index) {
    const nm_backpack_pins maps[] = {NM_BACKPACK_COMMON, NM_BACKPACK_ROBOT_ARDUINO,
                                     NM_BACKPACK_MJKDZ, NM_BACKPACK_LCDXIO, NM_BACKPACK_JOY_IT};
    CHECK(nm_backpack_pins_valid(maps[index]));
    nm_module_init(&module, i2c, 0x27);
    OK(nm_module_set_pins(&module, maps[index]));
    greet(nm_module_bus(&module));
    CHECK(nm_module_kind_of(&module) == NM_MODULE_BACKPACK);
    if (index < 3) {
        CHECK(nm_module_backlight_kind(&module) == NM_BACKLIGHT_BACKPACK);
        switch_off_and_on(&module.backlight);
    }
}

static void use_backpack_alone(void) {
    nm_backpack_pins pins = NM_BACKPACK_PINS(0, 2, 4, 5, 6, 7, NM_LIGHT_LOW(3));
    CHECK(pins.rs == 1 && pins.e == 4 && pins.data[3] == 0x80 && pins.light_on == 0 &&
          pins.light_off == 8);
    CHECK(!nm_backpack_pins_valid(NM_BACKPACK_PINS(0, 0, 4, 5, 6, 7, NM_LIGHT_NONE)));
    CHECK(nm_backpack_init(&link, &own, NM_I2C_LAST_ADDRESS + 1, pins) == NULL);
    greet(
        nm_backpack_init(&link, &own, 0x27, NM_BACKPACK_PINS(0, 2, 4, 5, 6, 7, NM_LIGHT_HIGH(3))));
    OK(nm_backlight_init_backpack(&light, &link));
    switch_off_and_on(&light);
}

static void use_chip_alone(nm_i2c *i2c) {
    CHECK(nm_aip31068_init(&link, &own_buffered) == &link.bus);
    greet(&link.bus);
    OK(nm_backlight_init_chip(&light, &soft.i2c, NM_BACKLIGHT_PCA9633, 0x60));
    OK(nm_backlight_set_color(&light, nm_hex(0xFF00FF)));
    OK(nm_backlight_set_brightness(&light, 64));
    LIGHT_IS("400040");
    OK(nm_backlight_blink(&light, 1000, 128));
    LIGHT_BLINKS("yes");
    OK(nm_backlight_blink(&light, 0, 0));
    OK(nm_i2c_probe(i2c, 0x60));
    CHECK(nm_i2c_probe(i2c, 0x11) == NM_ERR_NOT_FOUND);
    OK(nm_i2c_write_register(i2c, 0x60, NM_PCA9633_PWM0, 0x12));
    nm_i2c_start(i2c, 0x60);
    nm_i2c_write(i2c, NM_PCA9633_PWM1);
    nm_i2c_write(i2c, 0x34);
    OK(nm_i2c_stop(i2c));
    LIGHT_IS("403412");
}

static void use_pca9633(nm_i2c *i2c) {
    static const nm_pca9633_register registers[] = {
        NM_PCA9633_MODE1,     NM_PCA9633_MODE2,   NM_PCA9633_PWM0,    NM_PCA9633_PWM1,
        NM_PCA9633_PWM2,      NM_PCA9633_PWM3,    NM_PCA9633_GRPPWM,  NM_PCA9633_GRPFREQ,
        NM_PCA9633_LEDOUT,    NM_PCA9633_SUBADR1, NM_PCA9633_SUBADR2, NM_PCA9633_SUBADR3,
        NM_PCA9633_ALLCALLADR};
    static const nm_pca9633_group groups[] = {NM_PCA9633_SUB1, NM_PCA9633_SUB2, NM_PCA9633_SUB3,
                                              NM_PCA9633_ALL_CALL};
    static nm_pca9633 chip;
    uint8_t values[13];
    OK(nm_pca9633_reset_all(i2c));
    OK(nm_pca9633_init(&chip, i2c, 0x60));
    OK(nm_pca9633_set_outputs(&chip, NM_PUSH_PULL, false));
    OK(nm_pca9633_set_outputs(&chip, NM_OPEN_DRAIN, false));
    OK(nm_pca9633_sleep(&chip));
    OK(nm_pca9633_set_color(&chip, nm_rgb(255, 0, 255)));
    OK(nm_pca9633_wake(&chip));
    OK(nm_pca9633_set_channel(&chip, NM_PCA9633_CHANNELS - 1, 255));
    OK(nm_pca9633_set_brightness(&chip, 32));
    LIGHT_IS("200020");
    OK(nm_pca9633_blink(&chip, 1000, 128));
    LIGHT_BLINKS("yes");
    for (uint8_t i = 0; i < 4; ++i) {
        OK(nm_pca9633_set_group(&chip, groups[i], (uint8_t)(0x50 + i)));
    }
    for (uint8_t i = 0; i < 13; ++i) {
        OK(nm_pca9633_read(&chip, registers[i], &values[i]));
    }
    CHECK(values[5] == 32 && values[6] == 128 && values[7] == 23 && values[12] == 0x53 << 1);
}

static void use_colours(void) {
    nm_fade fade;
    nm_color color = nm_gamma(nm_hsv(120, 255, 255));
    CHECK(color.red == 0 && color.green == 255 && color.blue == 0 && nm_dim(1, 1) == 1);
    nm_fade_start(&fade, color, (nm_color){1, 2, 3}, 100, 0);
    CHECK(nm_fade_is_running(&fade) && nm_fade_step(&fade, 100, &color));
    CHECK(!nm_fade_is_running(&fade) && color.red == 1 && color.blue == 3);
}

int main(void) {
    static const nm_polarity polarities[] = {NM_ACTIVE_HIGH, NM_ACTIVE_LOW, NM_ACTIVE_FLOATING};
    const uint8_t run = GPIOR2;
    nm_i2c *i2c = nm_twi_init(&twi);
    CHECK(i2c == &twi.i2c && nm_soft_i2c_init(&soft, NM_PIN(C, 4), NM_PIN(C, 5)) == &soft.i2c);
    CHECK(NM_I2C_OVERLAPPED != NM_I2C_BLOCKING && NM_BACKLIGHT_PIN != NM_BACKLIGHT_NONE);
    OK(nm_twi_set_clock(100000));
    if (run < 5) {
        use_chip_module(i2c, run);
    } else if (run < 10) {
        use_backpack_module(i2c, (uint8_t)(run - 5));
    } else if (run == 10) {
        use_backpack_alone();
    } else if (run == 11) {
        use_chip_alone(i2c);
        use_pca9633(i2c);
        use_colours();
    } else {
        OK(nm_backlight_init_pin(&light, NM_PIN(C, 0), polarities[run - 12]));
        switch_off_and_on(&light);
    }
    finish();
}
