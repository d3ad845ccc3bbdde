/* A buffered screen over any display. Drawing touches RAM only; nm_screen_update sends what changed
 * and keeps repairing the display. See extras/docs/screen.md.
 *
 *     static uint8_t cells[NM_SCREEN_BYTES(16, 2)];
 *     nm_lcd_init(&lcd, &bus, NM_16X2);
 *     nm_screen_init(&screen, &lcd, cells, sizeof cells);
 *
 * An ISR may call nm_screen_poll if that interrupt is masked during every other call on the screen,
 * and from a clear to the end of the redraw. RAM: 76 bytes and the buffer. */
#ifndef NM_SCREEN_H
#define NM_SCREEN_H

#include "../lcd/nm_lcd.h"
#include "../text/nm_stream.h"

NM_BEGIN_C

/* Four cells and their marks take five bytes. */
#define NM_SCREEN_BYTES(cols, rows) (((cols) * (rows) + 3) / 4 * 5)

#define NM_REPAIR_DEFAULT_MS 786U
#define NM_REPAIR_OFF 0U

/* Microseconds, wrapping at 2^32, as Arduino's micros() gives them. Its steps must be no longer
 * than 8 us or 64 CPU cycles, or else longer than a poll and 70 us together. */
typedef uint32_t nm_clock(void);

#define NM_GLYPH_COLUMNS 5U

/* Private. nm_screen.owned says which of the two a slot is. */
typedef union {
    struct {
        const nm_glyph *glyph; /* NULL until it is first lent */
        uint8_t cells;         /* how many in the picture show it */
    } lent;
    uint8_t columns[NM_GLYPH_COLUMNS]; /* a copy of the user's glyph, with row 0 in bit 0 */
} nm_slot;

/* The fields are private; nm_plan.h has the enums. The cursor and the modes are the nm_lcd's. */
typedef struct {
    nm_lcd *lcd;
    uint8_t *cells;
    nm_font *font;
    nm_utf8 decoder;
    uint8_t cell_count; /* 0 until started */
    uint8_t unsent;     /* the number of cells that differ from the glass */
    uint8_t shift;      /* columns scrolled to the left, 0 to 39 */
    /* A bit for each slot. One that is given a new glyph goes from evicted to draining at the end
     * of a sweep over the cells, and to upload at the end of the next. By then no cell shows it. */
    uint8_t owned; /* the user's */
    uint8_t held;  /* perhaps still on the glass */
    uint8_t evicted;
    uint8_t draining;
    uint8_t upload;
    /* The controller. */
    uint8_t address; /* where its address counter points */
    uint8_t control; /* its last "display control" */
    uint8_t wait;    /* an nm_wait: what it needs after `stamp` */
    uint32_t stamp;  /* the clock after the last write or update */
    /* Sending. */
    uint8_t position;   /* the next cell of the sweep */
    uint8_t turn : 3;   /* an nm_turn */
    bool restoring : 1; /* the glass is known to be wrong, so the repair goes before all else */
    bool terminal : 1;
    uint8_t turn_steps; /* what is left of the turn */
    uint8_t hidden_at;  /* when repair last hid the cursor, in ticks of 1,024 us */
    uint8_t write_cost; /* how long a lone write has lately taken, in units of 16 us */
    uint8_t run_cost;   /* and each further write of a transfer */
    /* Repair. */
    uint8_t stage; /* an nm_stage */
    union {
        uint8_t place;     /* within the stage */
        nm_status failure; /* at NM_STAGE_FAILED */
    } at;
    uint8_t repaired_at; /* in ticks of 65,536 us */
    uint8_t repair_ticks;
    nm_slot slots[NM_GLYPH_SLOTS];
} nm_screen;

/* Takes over a display after nm_lcd_init, and clears it. If the display does not answer, the status
 * says so, but the screen works and shows its picture when the display arrives. Blocks for 12 ms.
 * On an nm_module, repair also restores the backlight, and searches for a module that was absent.
 * If the display is started again with another size, the screen answers NM_ERR_NOT_STARTED. */
nm_status nm_screen_init(nm_screen *screen, nm_lcd *lcd, uint8_t *buffer, size_t size);

/* Call it at the end of each pass of a loop, however long or short. It blocks until the glass
 * matches the buffer. It then repairs for a tenth of the time since the last call, or for one write
 * if that is more. While the display is absent it tries every 130 ms, and says why it failed. */
nm_status nm_screen_update(nm_screen *screen, nm_clock *clock);

/* Sends the whole display again now. It needs no clock, so it suits a program that sleeps. */
nm_status nm_screen_repair(nm_screen *screen);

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
nm_status nm_screen_clear_to_end_of_row(nm_screen *screen);
nm_status nm_screen_home(nm_screen *screen);
nm_status nm_screen_move_cursor(nm_screen *screen, nm_direction direction);
nm_status nm_screen_goto(nm_screen *screen, uint8_t col, uint8_t row);
nm_status nm_screen_write(nm_screen *screen, uint8_t code);
nm_status nm_screen_puts(nm_screen *screen, const char *text);
nm_status nm_screen_puts_P(nm_screen *screen, const char *text);
nm_status nm_screen_put_int(nm_screen *screen, int32_t value, uint8_t width);
nm_status nm_screen_put_fixed(nm_screen *screen, int32_t value, uint8_t decimals, uint8_t width);
nm_status nm_screen_put_unsigned(nm_screen *screen, uint32_t value, uint8_t width);
nm_status nm_screen_put_float(nm_screen *screen, float value, uint8_t decimals, uint8_t width);

#ifdef NM_HAS_STREAMS
/* Returns a stream that draws on the screen, for fprintf or for assigning to stdout. */
FILE *nm_screen_stream(nm_screen *screen, nm_stream *stream);
#endif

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

/* Draws characters that the ROM lacks with glyphs from `font`, or else the display's font. */
nm_status nm_screen_set_font(nm_screen *screen, nm_font *font);

/* Draws a glyph at the cursor. Any number can be defined; eight can be visible at once, and any
 * more show their stand-ins. */
nm_status nm_screen_put_glyph(nm_screen *screen, const nm_glyph *glyph);

/* Keep slot 0 to 7 for the user, shown by that code. They block until it is uploaded. The screen
 * keeps a copy for repair, so `rows` need not outlive the call. */
nm_status nm_screen_set_glyph(nm_screen *screen, uint8_t slot, const uint8_t *rows);
nm_status nm_screen_set_glyph_P(nm_screen *screen, uint8_t slot, const uint8_t *rows);

/* Private: see nm_lcd_put_byte. */
nm_status nm_screen_put_byte(nm_screen *screen, uint8_t byte);

/* Private: starts screen->lcd, and the screen on it. It keeps the fonts, the ROM and the user's
 * slots. The screen must be zero, but for `lcd`, or have been started before. */
nm_status nm_screen_power_up(nm_screen *screen, nm_geometry geometry, uint8_t *buffer, size_t size);

NM_INLINE nm_status nm_screen_start(nm_screen *screen, nm_geometry geometry, uint8_t *buffer,
                                    size_t size) {
    bool dual = (screen->lcd->bus->traits & NM_BUS_DUAL) != 0;
    return nm_geometry_suits(geometry, false) || nm_geometry_suits(geometry, dual)
               ? nm_screen_power_up(screen, geometry, buffer, size)
               : NM_ERR_GEOMETRY;
}

NM_END_C

#endif
