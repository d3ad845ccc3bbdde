/* Private: what the three libraries for RGB modules share. */
#ifndef NEMATIC_CLASSIC_RGB_H
#define NEMATIC_CLASSIC_RGB_H

#include "../NematicWire.h"
#include "NematicClassic.h"
#include "nm_classic_rgb.h"

#define LCD_ADDRESS 0x3E

#define WHITE 0
#define RED 1
#define GREEN 2
#define BLUE 3

#define REG_MODE1 0x00
#define REG_MODE2 0x01
#define REG_OUTPUT 0x08

struct nm_classic_rgb_parts {
    nm_classic_rgb display;
    bool on_other_wire;
    union Transport {
        Transport() : twi() {}
        nm_twi twi;
        NematicWire other_wire;
    } transport;
};

inline void nm_classic_link(nm_classic_rgb_parts &parts) {
    nm_classic_rgb_link(&parts.display, parts.on_other_wire ? &parts.transport.other_wire
                                                            : &parts.transport.twi.i2c);
}

class NematicClassicRGB : public NematicClassic<nm_classic_rgb_parts> {
public:
    void setCursor(uint8_t col, uint8_t row) {
        nm_classic_set_address(&nematicRgb()->classic, nm_lcd_locate_plainly(0, col, row != 0));
    }
    void setRGB(uint8_t red, uint8_t green, uint8_t blue) {
        nm_classic_rgb_set_color(nematicRgb(), nm_rgb(red, green, blue));
    }
    void setColorWhite() { setRGB(255, 255, 255); }

protected:
    NM_ALWAYS_INLINE NematicClassicRGB(TwoWire &wire, uint8_t address, uint8_t rows,
                                       nm_classic_catch_up *catch_up) {
        nm_classic_rgb_init(nematicRgb(), address, rows, catch_up);
        nematicUse(wire);
    }

    /* On Wire's bus we use our own master, which cannot hang. */
    NM_ALWAYS_INLINE void nematicUse(TwoWire &wire) {
        nm_classic_rgb_parts &parts = nematicParts();
        parts.on_other_wire = &wire != &Wire;
        if (&wire != &Wire) {
            parts.transport.other_wire = NematicWire(wire);
        } else {
            nm_twi_init_writer(&parts.transport.twi);
        }
        nm_classic_link(parts);
    }

    /* Glyphs outlast a start, so sketches load them before it too. */
    void nematicSetGlyph(uint8_t slot, const uint8_t *rows, bool in_flash,
                         nm_classic_light_finder *find_light) {
        nm_classic_rgb *rgb = nematicRgb();
        if (nm_classic_is_stopped(&rgb->classic)) {
            nm_classic_rgb_start(rgb, nm_classic_geometry_of(&rgb->classic), find_light);
        }
        nm_classic_set_glyph(&rgb->classic, slot, rows, in_flash);
    }

    nm_classic_rgb *nematicRgb() { return &nematicParts().display; }
};

#endif
