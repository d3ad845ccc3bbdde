/* Colours, gamma, and a fade that does not block. Nothing here does any I/O. */
#ifndef NM_COLOR_H
#define NM_COLOR_H

#include "../base/nm_platform.h"

NM_BEGIN_C

typedef struct {
    uint8_t red;
    uint8_t green;
    uint8_t blue;
} nm_color;

NM_INLINE nm_color nm_rgb(uint8_t red, uint8_t green, uint8_t blue) {
    nm_color color = {red, green, blue};
    return color;
}

/* From 0xRRGGBB. */
NM_INLINE nm_color nm_hex(uint32_t rgb) {
    return nm_rgb((uint8_t)(rgb >> 16), (uint8_t)(rgb >> 8), (uint8_t)rgb);
}

/* `hue` is in degrees, and goes round. */
nm_color nm_hsv(uint16_t hue, uint8_t saturation, uint8_t value);

/* From perceived levels to LED duty, with a gamma near 2.2. A level above 0 stays lit. */
nm_color nm_gamma(nm_color color);

/* level * brightness / 255. It is 0 only if one of them is, so that a dim colour keeps its hue. */
uint8_t nm_dim(uint8_t level, uint8_t brightness);

/* The fields are private. */
typedef struct {
    nm_color from;
    nm_color to;
    nm_color last;
    uint16_t duration_ms;
    uint32_t start_ms;
    bool running;
} nm_fade;

void nm_fade_start(nm_fade *fade, nm_color from, nm_color to, uint16_t duration_ms,
                   uint32_t now_ms);

/* Returns true, and sets *color, when there is a new colour to send. The last one is `to`. */
bool nm_fade_step(nm_fade *fade, uint32_t now_ms, nm_color *color);

NM_INLINE bool nm_fade_is_running(const nm_fade *fade) {
    return fade->running;
}

NM_END_C

#endif
