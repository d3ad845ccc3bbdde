/* Private: what the three libraries for RGB modules share. */
#ifndef NEMATIC_CLASSIC_RGB_H
#define NEMATIC_CLASSIC_RGB_H

#include "../NematicWire.h"
#include "NematicClassic.h"

#define LCD_ADDRESS 0x3E

#define WHITE 0
#define RED 1
#define GREEN 2
#define BLUE 3

#define REG_MODE1 0x00
#define REG_MODE2 0x01
#define REG_OUTPUT 0x08

class NematicClassicRGB : public NematicClassic {
public:
    void setRGB(uint8_t red, uint8_t green, uint8_t blue) {
        nm_backlight_set_color(&light_, nm_rgb(red, green, blue));
    }
    void setColorWhite() { setRGB(255, 255, 255); }

protected:
    NematicClassicRGB() : light_(), adapter_(Wire) {}

    /* Wire is started for the sketch's sake. On its bus we use our own master, which cannot hang.
     */
    nm_i2c *startDisplay(TwoWire &wire, uint8_t address, uint8_t rows, uint8_t dots) {
        wire.begin();
        adapter_ = NematicWire(wire);
        nm_i2c *i2c = &wire == &Wire ? nm_twi_init_writer(&twi_) : &adapter_;
        classic()->lcd.bus = nm_aip31068_init(&link_, i2c);
        link_.address = address;
        nm_classic_start_rgb(classic(), rows, dots);
        return i2c;
    }

    nm_backlight *light() { return &light_; }

private:
    nm_backlight light_;
    NematicWire adapter_;
    nm_twi twi_;
    nm_i2c_bus link_;
};

#endif
