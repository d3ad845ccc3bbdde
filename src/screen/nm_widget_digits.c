/* Big digits, drawn as seven segments on a grid three cells wide. */
#include "nm_canvas.h"

#define DIGIT_WIDTH 3U

enum {
    TOP = 0x01,
    UPPER_RIGHT = 0x02,
    LOWER_RIGHT = 0x04,
    BOTTOM = 0x08,
    LOWER_LEFT = 0x10,
    UPPER_LEFT = 0x20,
    MIDDLE = 0x40,
};

static const uint8_t digit_segments[] NM_FLASH = {0x3F, 0x06, 0x5B, 0x4F, 0x66,
                                                  0x6D, 0x7D, 0x07, 0x7F, 0x6F};

/* A cell with a stroke at its top, its bottom, or both. */
static const nm_glyph strokes[] NM_FLASH = {
    {{31, 31, 31, 0, 0, 0, 0, 0}, '-'},
    {{0, 0, 0, 0, 0, 31, 31, 31}, '_'},
    {{31, 31, 31, 0, 0, 0, 31, 31}, '='},
};
static const nm_glyph dot NM_FLASH = {{0, 0, 0, 0, 14, 14, 14, 0}, '.'};

static bool is_separator(uint8_t character) {
    return character == ':' || character == '.';
}

static bool is_digit(uint8_t character) {
    return character >= '0' && character <= '9';
}

static void draw_digit(nm_canvas *canvas, uint8_t left, uint8_t height, uint8_t digit) {
    uint8_t segments = digit == '-' ? MIDDLE : 0;
    if (is_digit(digit)) {
        segments = NM_FLASH_BYTE(&digit_segments[digit - '0']);
    }
    for (uint8_t y = 0; y < height; ++y) {
        bool upper = y < height / 2U;
        bool at_top = y == 0 && (segments & TOP);
        bool at_bottom = (y + 1 == height / 2 && (segments & MIDDLE)) ||
                         (y + 1 == height && (segments & BOTTOM));
        const uint8_t uprights[DIGIT_WIDTH] = {upper ? UPPER_LEFT : LOWER_LEFT, 0,
                                               upper ? UPPER_RIGHT : LOWER_RIGHT};
        for (uint8_t x = 0; x < DIGIT_WIDTH; ++x) {
            if (segments & uprights[x]) {
                nm_canvas_put(canvas, (uint8_t)(left + x), y, NULL);
            } else if (at_top || at_bottom) {
                nm_canvas_put(canvas, (uint8_t)(left + x), y, &strokes[at_top + 2 * at_bottom - 1]);
            }
        }
    }
}

static void draw_separator(nm_canvas *canvas, uint8_t x, uint8_t height, uint8_t kind) {
    if (kind == ':') {
        nm_canvas_put(canvas, x, (uint8_t)(height / 2U - 1U), &dot);
    }
    nm_canvas_put(canvas, x, (uint8_t)(kind == ':' ? height / 2U : height - 1U), &dot);
}

/* Takes the next character, and adds its columns and any gap after it to *width. */
static uint8_t take(nm_text *text, size_t *width) {
    uint8_t character = nm_text_peek(text);
    ++text->next;
    if (is_separator(character)) {
        *width += 1U;
    } else {
        bool gap = !nm_text_is_over(text) && !is_separator(nm_text_peek(text));
        *width += gap ? DIGIT_WIDTH + 1U : DIGIT_WIDTH;
    }
    return character;
}

static nm_status big_digits(nm_screen *screen, uint8_t col, uint8_t row, uint8_t height,
                            const char *string, bool in_flash) {
    if (string == NULL || (height != 2 && height != 4)) {
        return NM_ERR_ARGUMENT;
    }
    nm_text text = nm_text_of_string(string, in_flash);
    size_t width = 0;
    for (nm_text rest = text; !nm_text_is_over(&rest);) {
        uint8_t next = take(&rest, &width);
        if (!is_digit(next) && !is_separator(next) && next != '-' && next != ' ') {
            return NM_ERR_ARGUMENT;
        }
    }
    nm_canvas canvas;
    nm_status status = nm_canvas_open(&canvas, screen, col, row, width, height);
    for (width = 0; status == NM_OK && !nm_text_is_over(&text);) {
        uint8_t x = (uint8_t)width;
        uint8_t next = take(&text, &width);
        if (is_separator(next)) {
            draw_separator(&canvas, x, height, next);
        } else {
            draw_digit(&canvas, x, height, next);
        }
    }
    return status;
}

nm_status nm_screen_big_digits(nm_screen *screen, uint8_t col, uint8_t row, uint8_t height,
                               const char *text) {
    return big_digits(screen, col, row, height, text, false);
}

nm_status nm_screen_big_digits_P(nm_screen *screen, uint8_t col, uint8_t row, uint8_t height,
                                 const char *text) {
    return big_digits(screen, col, row, height, text, true);
}
