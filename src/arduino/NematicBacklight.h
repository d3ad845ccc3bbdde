/* Backlights. backlight/nm_backlight.h describes the calls. */
#ifndef NEMATIC_BACKLIGHT_H
#define NEMATIC_BACKLIGHT_H

#include "../backlight/nm_light.h"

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

/* A parallel display's backlight, on a pin. It dims if the pin has PWM. */
class NematicBacklight : public NematicLight<NematicBacklight> {
public:
    explicit NematicBacklight(uint8_t pin, nm_polarity polarity = NM_ACTIVE_HIGH)
        : light_(), chosen_(nm_light_choose_pin(&light_, nm_board_pin(pin), polarity)),
          begun_(false) {}

    /* Turns the light on, or the first time shows what has been asked for already. */
    nm_status begin() {
        if (begun_) {
            nm_light_reset(&light_);
        }
        begun_ = true;
        return chosen_ != NM_OK ? chosen_ : nm_backlight_set_on(&light_, light_.on);
    }

    nm_backlight *backlightHandle() { return &light_; }

private:
    nm_backlight light_;
    nm_status chosen_;
    bool begun_;
};

#endif
