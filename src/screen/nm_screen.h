/* A buffered screen over any display. Drawing touches RAM only; nm_screen_poll sends what changed,
 * one write at a time, and keeps repairing the display. See extras/docs/screen.md.
 *
 *     static uint8_t cells[NM_SCREEN_BYTES(16, 2)];
 *     nm_lcd_init(&lcd, &bus, NM_16X2);
 *     nm_screen_init(&screen, &lcd, cells, sizeof cells);
 *
 * An ISR may call nm_screen_poll if that interrupt is masked during every other call on the screen,
 * and from a clear to the end of the redraw. RAM: 43 bytes and the buffer. */
#ifndef NM_SCREEN_H
#define NM_SCREEN_H

#include "../lcd/nm_lcd.h"
#include "../text/nm_lcd_text.h"

NM_BEGIN_C

/* Four cells and their marks take five bytes. */
#define NM_SCREEN_BYTES(cols, rows) (((cols) * (rows) + 3) / 4 * 5)

#define NM_REPAIR_DEFAULT_MS 786U
#define NM_REPAIR_OFF 0U

/* Microseconds, wrapping at 2^32, as Arduino's micros() gives them. Its steps must be no longer
 * than 8 us or 64 CPU cycles, or else longer than a poll and 70 us together. */
typedef uint32_t nm_clock(void);

/* The fields are private. The cursor and the modes are those of the nm_lcd. */
typedef struct {
    nm_lcd *lcd;
    uint8_t *cells;
    nm_font *font;
    const uint8_t *slots[NM_GLYPH_SLOTS]; /* each slot's rows */
    uint32_t ready_at;
    nm_utf8 decoder;
    /* A bit for each slot. One that is given a new glyph goes from evicted to draining at the end
     * of a sweep over the cells, and to upload at the end of the next. By then no cell shows it. */
    uint8_t owned; /* filled through nm_screen_set_glyph */
    uint8_t in_ram;
    uint8_t evicted;
    uint8_t draining;
    uint8_t upload;
    uint8_t cell_count; /* 0 until started */
    uint8_t unsent;     /* the number of marked cells */
    uint8_t position;   /* the next cell of the sweep, or the next step of a repair */
    uint8_t address;    /* where the controller's address counter points */
    uint8_t shift;      /* columns scrolled to the left, 0 to 39 */
    uint8_t flags;
    uint8_t repaired_at; /* in ticks of 65,536 us */
    uint8_t repair_ticks;
} nm_screen;

/* Takes over a display after nm_lcd_init, and clears it. If the display does not answer, the status
 * says so, but the screen works and shows its picture when the display arrives. Blocks for 12 ms.
 * On an nm_module, repair also restores the backlight, and searches for a module that was absent.
 * If the display is started again with another size, the screen answers NM_ERR_NOT_STARTED. */
nm_status nm_screen_init(nm_screen *screen, nm_lcd *lcd, uint8_t *buffer, size_t size);

/* Makes at most one bus write, and never waits for the controller. Returns that write's status. */
nm_status nm_screen_poll(nm_screen *screen, nm_clock *clock);

/* Blocks until the glass matches the buffer, or the bus fails. */
nm_status nm_screen_flush(nm_screen *screen);

/* Whether everything has been sent. */
bool nm_screen_is_flushed(const nm_screen *screen);

/* How often the whole display is sent again: up to 16,000 ms in steps of 66, or NM_REPAIR_OFF.
 * A bus failure that was noticed is repaired whatever the period. */
nm_status nm_screen_set_repair(nm_screen *screen, uint16_t period_ms);

/* Drawing. These behave as their namesakes in nm_lcd.h and nm_lcd_text.h do. */
nm_status nm_screen_clear(nm_screen *screen);
nm_status nm_screen_home(nm_screen *screen);
nm_status nm_screen_goto(nm_screen *screen, uint8_t col, uint8_t row);
nm_status nm_screen_write(nm_screen *screen, uint8_t code);
nm_status nm_screen_puts(nm_screen *screen, const char *text);
nm_status nm_screen_puts_P(nm_screen *screen, const char *text);
nm_status nm_screen_put_int(nm_screen *screen, int32_t value, uint8_t width);
nm_status nm_screen_put_fixed(nm_screen *screen, int32_t value, uint8_t decimals, uint8_t width);

/* Text in pieces. Any other drawing call ends it. */
nm_status nm_screen_put_text(nm_screen *screen, const void *bytes, size_t count);
nm_status nm_screen_put_text_P(nm_screen *screen, const char *text);

nm_status nm_screen_set_display(nm_screen *screen, bool on);
nm_status nm_screen_set_cursor(nm_screen *screen, bool visible);
nm_status nm_screen_set_blink(nm_screen *screen, bool on);
nm_status nm_screen_set_direction(nm_screen *screen, nm_direction direction);
nm_status nm_screen_set_wrap(nm_screen *screen, bool on);

/* Moves the picture round a ring of 40 columns, by rewriting it. Clear and home undo it. */
nm_status nm_screen_scroll(nm_screen *screen, nm_direction direction);

/* As a terminal, text that runs off the last row scrolls the rows up. */
nm_status nm_screen_set_terminal(nm_screen *screen, bool on);

/* Draws characters that the ROM lacks with glyphs from `font`. NULL for none. */
nm_status nm_screen_set_font(nm_screen *screen, nm_font *font);

/* Draws a glyph at the cursor. Any number can be defined; eight can be visible at once, and any
 * more show their stand-ins. */
nm_status nm_screen_put_glyph(nm_screen *screen, const nm_glyph *glyph);

/* Keep slot 0 to 7 for the user, shown by that code. They block until it is uploaded. Repair reads
 * `rows` again, so leave them as they are. Rows on the stack, and rows that are then given for
 * another slot, are uploaded but not repaired. */
nm_status nm_screen_set_glyph(nm_screen *screen, uint8_t slot, const uint8_t *rows);
nm_status nm_screen_set_glyph_P(nm_screen *screen, uint8_t slot, const uint8_t *rows);

NM_END_C

#endif
