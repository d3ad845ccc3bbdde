/* Backlights. backlight/nm_backlight.h describes the calls. */
#ifndef NEMATIC_BACKLIGHT_H
#define NEMATIC_BACKLIGHT_H

#include "nm_arduino.h"

/* The calls that every light has. `Owner` supplies backlightHandle(). */
template <class Owner> class NematicLight {
public:
    nm_status setRGB(uint8_t red, uint8_t green, uint8_t blue) {
        return setColor(nm_rgb(red, green, blue));
    }
    nm_status setColor(nm_color color) { return nm_backlight_set_color(light(), color); }
    nm_status setBrightness(uint8_t level) { return nm_backlight_set_brightness(light(), level); }
    nm_status backlight() { return nm_backlight_set_on(light(), true); }
    nm_status noBacklight() { return nm_backlight_set_on(light(), false); }
    nm_status blinkBacklight(uint16_t period_ms, uint8_t duty = 128) {
        return nm_backlight_blink(light(), period_ms, duty);
    }
    nm_status noBlinkBacklight() { return blinkBacklight(0); }

private:
    nm_backlight *light() { return static_cast<Owner *>(this)->backlightHandle(); }
};

/* A parallel display's backlight, switched by a pin. */
class NematicBacklight : public NematicLight<NematicBacklight> {
public:
    explicit NematicBacklight(uint8_t pin, nm_polarity polarity = NM_ACTIVE_HIGH)
        : light_(), pin_(pin), polarity_(polarity) {}

    /* Turns the light on. */
    nm_status begin() { return nm_backlight_init_pin(&light_, nm_arduino_pin(pin_), polarity_); }

    nm_backlight *backlightHandle() { return &light_; }

private:
    nm_backlight light_;
    uint8_t pin_;
    nm_polarity polarity_;
};

#endif
