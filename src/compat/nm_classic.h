/* Private: the C behind the drop-in headers. Those libraries leave the cursor to the controller:
 * bytes are raw, nothing wraps, and any address is allowed. */
#ifndef NM_CLASSIC_H
#define NM_CLASSIC_H

#include "../backlight/nm_backlight.h"
#include "../lcd/nm_lcd.h"

NM_BEGIN_C

/* Zero it, and set lcd.bus. */
typedef struct {
    nm_lcd lcd;
    uint8_t row_addresses[4];
    uint8_t row_limit; /* a row beyond this one means the last row */
    uint8_t last_row;
    uint8_t address; /* the last "set address" */
    uint16_t moved;  /* how far the counter has gone from there; backwards, it wraps below 0 */
} nm_classic;

typedef enum NM_PACKED {
    NM_CLASSIC_BLINK = 0x01,
    NM_CLASSIC_CURSOR = 0x02,
    NM_CLASSIC_DISPLAY = 0x04,
    NM_CLASSIC_AUTOSCROLL = 0x10,
    NM_CLASSIC_RIGHT_TO_LEFT = 0x20,
} nm_classic_mode;

/* Each start has its library's rule for row addresses. `dots` is not 0 for 5x10. */
nm_status nm_classic_start(nm_classic *classic, uint8_t cols, uint8_t rows, uint8_t dots);
void nm_classic_start_backpack(nm_classic *classic, uint8_t cols, uint8_t rows, uint8_t dots);
void nm_classic_start_rgb(nm_classic *classic, uint8_t rows, uint8_t dots);

void nm_classic_command(nm_classic *classic, uint8_t instruction);
void nm_classic_set_mode(nm_classic *classic, nm_classic_mode mode, bool on);
void nm_classic_goto(nm_classic *classic, uint8_t col, uint8_t row);
nm_status nm_classic_write(nm_classic *classic, const uint8_t *codes, uint8_t count);

void nm_classic_set_glyph(nm_classic *classic, uint8_t slot, const uint8_t *rows, bool in_flash);
void nm_classic_set_rows(nm_classic *classic, uint8_t row0, uint8_t row1, uint8_t row2,
                         uint8_t row3);

/* Both return the number of bytes written. */
NM_INLINE size_t nm_classic_put(nm_classic *classic, uint8_t code) {
    uint8_t written = nm_classic_write(classic, &code, 1) == NM_OK;
    return written;
}

NM_INLINE size_t nm_classic_puts(nm_classic *classic, const char *text) {
    size_t length = text != NULL ? strlen(text) : 0;
    size_t done = 0;
    while (done != length) {
        uint8_t run = (uint8_t)(length - done < UINT8_MAX ? length - done : UINT8_MAX);
        if (nm_classic_write(classic, (const uint8_t *)text + done, run) != NM_OK) {
            break;
        }
        done += run;
    }
    return done;
}

/* Takes AiP31068 control bytes with their payloads, and paces them. */
void nm_classic_send_framed(nm_classic *classic, const uint8_t *bytes, uint8_t count);

void nm_classic_switch_light(const nm_classic *classic, nm_i2c_bus *backpack, bool on);

/* Starts the backlight chip that boards carry at `address`. */
void nm_classic_start_light(nm_backlight *light, nm_i2c *i2c, uint8_t address);
void nm_classic_start_grove_light(nm_backlight *light, nm_i2c *i2c);
void nm_classic_blink_light(nm_backlight *light, bool on);

/* `index` is WHITE, RED, GREEN or BLUE. Any other does nothing. */
void nm_classic_set_primary(nm_backlight *light, uint8_t index, uint8_t level);

void nm_classic_write_light_register(const nm_backlight *light, uint8_t reg, uint8_t value);

/* DFRobot's REG_RED, REG_GREEN, REG_BLUE and REG_ONLY, for `index` 0 to 3. */
uint8_t nm_classic_light_register(uint8_t address, uint8_t index);

NM_END_C

#endif
