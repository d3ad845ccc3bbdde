/* Big digits, drawn as seven segments on a grid three cells wide. */
#include "nm_cells.h"
#include "nm_widgets.h"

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

static bool is_separator(char character) {
    return character == ':' || character == '.';
}

static bool is_digit(char character) {
    return character >= '0' && character <= '9';
}

static void draw_digit_cell(nm_canvas *canvas, uint8_t col, uint8_t row, uint8_t segments,
                            uint8_t x, uint8_t y, uint8_t height) {
    bool upper = y < height / 2U;
    uint8_t upright =
        x == 0 ? (upper ? UPPER_LEFT : LOWER_LEFT) : (upper ? UPPER_RIGHT : LOWER_RIGHT);
    bool at_top = y == 0 && (segments & TOP);
    bool at_bottom =
        (y + 1 == height / 2 && (segments & MIDDLE)) || (y + 1 == height && (segments & BOTTOM));
    if (x != 1 && (segments & upright)) {
        nm_widget_put(canvas, col, row, NULL);
    } else if (at_top || at_bottom) {
        nm_widget_put(canvas, col, row, &strokes[at_top + 2 * at_bottom - 1]);
    } else {
        nm_cell_put(canvas->screen, col, row, ' ');
    }
}

static void draw_digit(nm_canvas *canvas, uint8_t col, uint8_t row, uint8_t height, char digit) {
    uint8_t segments = digit == '-' ? MIDDLE : 0;
    if (is_digit(digit)) {
        segments = NM_FLASH_BYTE(&digit_segments[digit - '0']);
    }
    for (uint8_t y = 0; y < height; ++y) {
        for (uint8_t x = 0; x < DIGIT_WIDTH; ++x) {
            draw_digit_cell(canvas, (uint8_t)(col + x), (uint8_t)(row + y), segments, x, y, height);
        }
    }
}

static void draw_separator(nm_canvas *canvas, uint8_t col, uint8_t row, uint8_t height, char kind) {
    for (uint8_t y = 0; y < height; ++y) {
        bool middle = y == height / 2U || y + 1U == height / 2U;
        if ((kind == ':' && middle) || (kind == '.' && y + 1 == height)) {
            nm_widget_put(canvas, col, (uint8_t)(row + y), &dot);
        } else {
            nm_cell_put(canvas->screen, col, (uint8_t)(row + y), ' ');
        }
    }
}

static bool gap_follows(const char *text) {
    return !is_separator(text[0]) && text[1] != '\0' && !is_separator(text[1]);
}

nm_status nm_screen_big_digits(nm_screen *screen, uint8_t col, uint8_t row, uint8_t height,
                               const char *text) {
    if (text == NULL || (height != 2 && height != 4)) {
        return NM_ERR_ARGUMENT;
    }
    size_t width = 0;
    for (const char *next = text; *next != '\0'; ++next) {
        if (!is_digit(*next) && !is_separator(*next) && *next != '-' && *next != ' ') {
            return NM_ERR_ARGUMENT;
        }
        width += (is_separator(*next) ? 1U : DIGIT_WIDTH) + (gap_follows(next) ? 1U : 0U);
    }
    nm_status status = nm_widget_fits(screen, col, row, width, height);
    nm_canvas canvas = {screen, 0};
    for (; status == NM_OK && *text != '\0'; ++text) {
        if (!is_separator(*text)) {
            draw_digit(&canvas, col, row, height, *text);
            col = (uint8_t)(col + DIGIT_WIDTH);
        }
        if (is_separator(*text) || gap_follows(text)) {
            draw_separator(&canvas, col++, row, height, *text);
        }
    }
    return status;
}
