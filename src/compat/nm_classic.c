#include "nm_classic.h"

#include "../lcd/nm_instructions.h"

#define DDRAM_CELLS (2U * NM_LINE_LENGTH)

_Static_assert(NM_CLASSIC_BLINK == NM_MODE_BLINK && NM_CLASSIC_CURSOR == NM_MODE_CURSOR &&
                   NM_CLASSIC_DISPLAY == NM_MODE_DISPLAY &&
                   NM_CLASSIC_AUTOSCROLL == NM_MODE_AUTOSCROLL &&
                   NM_CLASSIC_RIGHT_TO_LEFT == NM_MODE_RIGHT_TO_LEFT,
               "nm_classic_mode names bits of nm_lcd.mode");

nm_status nm_classic_start(nm_classic *classic, uint8_t cols, uint8_t rows, uint8_t dots) {
    classic->row_addresses[0] = 0;
    classic->row_addresses[1] = NM_SECOND_LINE;
    classic->row_addresses[2] = cols;
    classic->row_addresses[3] = (uint8_t)(NM_SECOND_LINE + cols);
    uint8_t last_row = (uint8_t)(rows - 1U);
    classic->last_row = classic->row_limit = last_row < 4U ? last_row : 3;
    classic->address = NM_SET_DDRAM;
    classic->moved = 0;
    uint8_t shape = dots != 0 ? NM_SHAPE_TALL : 0;
    if (rows > 1) {
        shape = NM_SHAPE_TWO_LINES;
    }
    return nm_lcd_power_up(&classic->lcd, classic->lcd.bus,
                           (nm_geometry)(shape * 256U | NM_LINE_LENGTH));
}

/* LiquidCrystal_I2C has the rows of a 20x4 whatever the size, and lets one row too many through. */
void nm_classic_start_backpack(nm_classic *classic, uint8_t cols, uint8_t rows, uint8_t dots) {
    nm_classic_start(classic, cols == 16 && rows == 4 ? 16 : 20, rows, dots);
    classic->row_limit = rows < 3 ? rows : 3;
}

void nm_classic_start_rgb(nm_classic *classic, uint8_t rows, uint8_t dots) {
    nm_classic_start(classic, 16, rows, dots);
    classic->row_limit = 1;
    classic->last_row = 1;
}

/* Only LiquidCrystal has its bus before begin(). Used that early, it is a 16x1. */
static nm_status make_ready(nm_classic *classic) {
    if (classic->lcd.cols == 0 && classic->lcd.bus != NULL) {
        return nm_classic_start(classic, 16, 1, 0);
    }
    return nm_lcd_make_ready(&classic->lcd);
}

void nm_classic_set_rows(nm_classic *classic, uint8_t row0, uint8_t row1, uint8_t row2,
                         uint8_t row3) {
    const uint8_t addresses[] = {row0, row1, row2, row3};
    make_ready(classic);
    memcpy(classic->row_addresses, addresses, sizeof addresses);
}

static void note_move(nm_classic *classic, size_t cells, bool forward) {
    classic->moved = (uint16_t)(classic->moved + (forward ? cells : 0U - cells));
}

static void set_address(nm_classic *classic, uint8_t instruction) {
    classic->address = instruction;
    classic->moved = 0;
    nm_lcd_transfer(&classic->lcd, instruction, NULL, 0);
}

void nm_classic_goto(nm_classic *classic, uint8_t col, uint8_t row) {
    if (make_ready(classic) != NM_OK) {
        return;
    }
    row = row > classic->row_limit ? classic->last_row : row;
    set_address(classic, (uint8_t)(NM_SET_DDRAM | (uint8_t)(col + classic->row_addresses[row])));
}

nm_status nm_classic_write(nm_classic *classic, const uint8_t *codes, uint8_t count) {
    nm_status status = make_ready(classic);
    if (status == NM_OK) {
        note_move(classic, count, !(classic->lcd.mode & NM_MODE_RIGHT_TO_LEFT));
        status = nm_lcd_transfer(&classic->lcd, 0, codes, count);
    }
    return status;
}

void nm_classic_set_mode(nm_classic *classic, nm_classic_mode mode, bool on) {
    nm_lcd *lcd = &classic->lcd;
    if (make_ready(classic) != NM_OK) {
        return;
    }
    nm_lcd_set_mode(lcd, mode, on);
    nm_lcd_instruct(lcd, mode <= NM_CLASSIC_DISPLAY ? nm_lcd_display_control(lcd)
                                                    : nm_lcd_entry_mode(lcd));
}

void nm_classic_command(nm_classic *classic, uint8_t instruction) {
    nm_lcd *lcd = &classic->lcd;
    if (make_ready(classic) != NM_OK) {
        return;
    }
    if (instruction >= NM_SET_CGRAM) {
        set_address(classic, instruction);
        return;
    }
    if (instruction != 0 && instruction < NM_ENTRY_MODE) {
        nm_lcd_instruct_slowly(lcd, instruction);
        if (instruction == NM_CLEAR) { /* a clear forces increment */
            nm_lcd_set_mode(lcd, NM_MODE_RIGHT_TO_LEFT, false);
        }
        set_address(classic, NM_SET_DDRAM); /* an OLED does not reset it */
        return;
    }
    if ((instruction & 0xFCU) == NM_ENTRY_MODE) {
        nm_lcd_set_mode(lcd, NM_MODE_RIGHT_TO_LEFT, !(instruction & NM_ENTRY_INCREMENT));
        nm_lcd_set_mode(lcd, NM_MODE_AUTOSCROLL, (instruction & NM_ENTRY_SHIFT) != 0);
    } else if ((instruction & 0xF8U) == NM_SHIFT) {
        note_move(classic, 1, (instruction & NM_SHIFT_RIGHT) != 0);
    }
    nm_lcd_instruct(lcd, instruction);
}

/* The instruction that brings the address counter back to where it is now. */
static uint8_t present_address(const nm_classic *classic) {
    bool two_lines = (classic->lcd.shape & NM_SHAPE_TWO_LINES) != 0;
    uint8_t gap = two_lines ? NM_SECOND_LINE - NM_LINE_LENGTH : 0;
    uint8_t cell = classic->address & (uint8_t)~NM_SET_DDRAM;
    cell = cell >= NM_SECOND_LINE ? (uint8_t)(cell - gap) : cell;
    cell = (uint8_t)((cell + DDRAM_CELLS +
                      (uint16_t)((int16_t)classic->moved % (int16_t)DDRAM_CELLS)) %
                     DDRAM_CELLS);
    return (uint8_t)(NM_SET_DDRAM | (uint8_t)(cell >= NM_LINE_LENGTH ? cell + gap : cell));
}

void nm_classic_set_glyph(nm_classic *classic, uint8_t slot, const uint8_t *rows, bool in_flash) {
    nm_lcd *lcd = &classic->lcd;
    if (make_ready(classic) != NM_OK) {
        return;
    }
    bool backwards =
        (lcd->mode & NM_MODE_RIGHT_TO_LEFT) != 0; /* the CGRAM address is stepped too */
    uint8_t copy[NM_GLYPH_ROWS];
    for (uint8_t row = 0; row < NM_GLYPH_ROWS; ++row) {
        copy[backwards ? NM_GLYPH_ROWS - 1U - row : row] =
            in_flash ? NM_FLASH_BYTE(&rows[row]) : rows[row];
    }
    uint8_t first = (uint8_t)(slot % NM_GLYPH_SLOTS * NM_GLYPH_ROWS + (backwards ? 7U : 0U));
    nm_lcd_send(lcd, NM_SET_CGRAM | first, copy, sizeof copy);
    set_address(classic, present_address(classic));
}

void nm_classic_send_framed(nm_classic *classic, const uint8_t *bytes, uint8_t count) {
    uint8_t control = 0;
    bool control_next = true;
    for (; count != 0; --count, ++bytes) {
        if (control_next) {
            control = *bytes;
        } else if (control & 0x40U) {
            nm_classic_write(classic, bytes, 1);
        } else {
            nm_classic_command(classic, *bytes);
        }
        control_next = !control_next && (control & 0x80U);
    }
}
