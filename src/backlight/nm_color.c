#include "nm_color.h"

static uint8_t scale(uint8_t level, uint8_t factor) {
    return (uint8_t)(((uint16_t)level * factor + 127U) / 255U);
}

uint8_t nm_dim(uint8_t level, uint8_t brightness) {
    uint8_t dimmed = scale(level, brightness);
    return dimmed == 0 && level != 0 && brightness != 0 ? 1 : dimmed;
}

nm_color nm_hsv(uint16_t hue, uint8_t saturation, uint8_t value) {
    uint8_t span = scale(value, saturation);
    uint8_t part = (uint8_t)((span * (hue % 60U) + 30U) / 60U);
    uint8_t low = (uint8_t)(value - span);
    uint8_t rising = (uint8_t)(low + part);
    uint8_t falling = (uint8_t)(value - part);
    switch (hue / 60U % 6U) {
    case 0:
        return nm_rgb(value, rising, low);
    case 1:
        return nm_rgb(falling, value, low);
    case 2:
        return nm_rgb(low, value, rising);
    case 3:
        return nm_rgb(low, falling, value);
    case 4:
        return nm_rgb(rising, low, value);
    default:
        return nm_rgb(value, low, falling);
    }
}

/* x^2 * (3 + x) / 4 is within 3 counts of x^2.2, and needs no table. */
static uint8_t gamma_of(uint8_t level) {
    return nm_dim(nm_dim(level, level), (uint8_t)(192U + level / 4U));
}

nm_color nm_gamma(nm_color color) {
    return nm_rgb(gamma_of(color.red), gamma_of(color.green), gamma_of(color.blue));
}

void nm_fade_start(nm_fade *fade, nm_color from, nm_color to, uint16_t duration_ms,
                   uint32_t now_ms) {
    nm_color unlike_from = nm_rgb((uint8_t)~from.red, 0, 0); /* so that the first step is sent */
    *fade = (nm_fade){from, to, unlike_from, duration_ms, now_ms, true};
}

static uint8_t mix(uint8_t from, uint8_t to, uint8_t progress) {
    return (uint8_t)(to >= from ? from + scale((uint8_t)(to - from), progress)
                                : from - scale((uint8_t)(from - to), progress));
}

bool nm_fade_step(nm_fade *fade, uint32_t now_ms, nm_color *color) {
    if (!fade->running) {
        return false;
    }
    uint32_t elapsed = now_ms - fade->start_ms;
    fade->running = elapsed < fade->duration_ms;
    uint8_t progress = fade->running ? (uint8_t)(elapsed * 255U / fade->duration_ms) : 255U;
    nm_color now = nm_rgb(mix(fade->from.red, fade->to.red, progress),
                          mix(fade->from.green, fade->to.green, progress),
                          mix(fade->from.blue, fade->to.blue, progress));
    if (fade->running && memcmp(&now, &fade->last, sizeof now) == 0) {
        return false;
    }
    fade->last = now;
    *color = now;
    return true;
}
