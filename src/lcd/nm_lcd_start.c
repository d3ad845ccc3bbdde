/* Starting the controller, and starting it again after a fault. */
#include "nm_instructions.h"

#include "../base/nm_delay.h"

/* The LT-1602E-806 wants its bus held low for 40 ms, and the AiP31068 module resets in 50 ms. */
#define POWER_UP_US 50000U

/* Long enough for a home that a buffered screen has left running. */
#define RECOVERY_US 2160U

/* Hitachi's 4.1 ms. It also covers a clear or a home at the slowest oscillator that can be named.
 */
#define LONG_US 4200U
#define SHORT_US 120U

/* The bits of an instruction that come from the handle. */
#define FUNCTION_BITS (NM_BUS_8BIT | NM_SHAPE_TWO_LINES | NM_SHAPE_TALL)
#define CONTROL_BITS (NM_MODE_DISPLAY | NM_MODE_CURSOR_SHOWN)
#define ENTRY_BITS (NM_ENTRY_INCREMENT | NM_ENTRY_SHIFT)

#define NIBBLE (NM_BUS_NO_WAIT | NM_BUS_HALF | NM_FUNCTION_SET)

/* A wait, stored as n for SHORT_US + 256 us * n. Then a request, and the bits of it that the handle
 * flips. */
#define STEP(us, request, bits)                                                                    \
    ((us)-SHORT_US + 255U) / 256U, (bits), (uint8_t)(request), (request) >> 8
#define STEP_SIZE 4U

/* Hitachi's sequence, because it alone works from the middle of a byte as well as from cold.
 * After a fault, the first two steps and the last two are left out. */
static const uint8_t sequence[] NM_FLASH = {
    STEP(SHORT_US, NM_BUS_IDLE, 0),
    STEP(POWER_UP_US - RECOVERY_US, 0, 0),
    STEP(RECOVERY_US, NIBBLE | NM_BUS_8BIT, 0),
    STEP(LONG_US, NIBBLE | NM_BUS_8BIT, 0),
    STEP(SHORT_US, NIBBLE | NM_BUS_8BIT, 0),
    STEP(SHORT_US, NIBBLE, FUNCTION_BITS),
    STEP(SHORT_US, NM_FUNCTION_SET, FUNCTION_BITS),
    STEP(SHORT_US, NM_DISPLAY_CONTROL, CONTROL_BITS),
    STEP(SHORT_US, NM_ENTRY_MODE | NM_ENTRY_INCREMENT, ENTRY_BITS),
    STEP(SHORT_US, NM_CLEAR, 0),
    STEP(LONG_US, 0, 0),
};

NM_NOINLINE nm_status nm_lcd_transfer(nm_lcd *lcd, nm_request request, const uint8_t *data,
                                      uint8_t count) {
    NM_BASE_POINTER(lcd);
    nm_status status = lcd->bus->transfer(lcd->bus, request, data, count);
    if (status != NM_OK) {
        lcd->mode |= NM_MODE_OUT_OF_STEP | NM_MODE_ADDRESS_STALE;
    }
    return status;
}

static NM_NOINLINE nm_status run_steps(nm_lcd *lcd, uint8_t offset, uint8_t end) {
    nm_status status;
    do {
        NM_BASE_POINTER(lcd);
        uint8_t function = (uint8_t)((lcd->bus->traits & NM_BUS_8BIT) | lcd->shape);
        uint8_t settings = lcd->mode;
        NM_OPAQUE(function);
        NM_OPAQUE(settings);
        NM_OPAQUE(offset);
        const uint8_t *step = &sequence[offset];
        offset = (uint8_t)(offset + STEP_SIZE);
        nm_delay_us(nm_word(nm_flash_next(&step), SHORT_US));
        uint8_t bits = nm_flash_next(&step);
        if (!(bits & NM_MODE_DISPLAY)) {
            settings = (uint8_t)(settings << 4 | settings >> 4);
        }
        NM_OPAQUE(bits);
        if (bits & NM_BUS_8BIT) {
            settings = function;
        }
        uint8_t instruction = (uint8_t)(nm_flash_next(&step) ^ (settings & bits));
        status = nm_lcd_transfer(lcd, nm_word(nm_flash_next(&step), instruction), NULL, 0);
    } while (status == NM_OK && offset != end);
    return status;
}

NM_NOINLINE nm_status nm_lcd_power_up(nm_lcd *lcd, nm_bus *bus, nm_geometry geometry) {
    NM_BASE_POINTER(lcd);
    lcd->bus = bus;
    lcd->extras = NULL;
    lcd->user_slots = 0;
    lcd->cols = (uint8_t)geometry;
    lcd->shape = (uint8_t)(geometry >> 8);
    lcd->col = 0;
    lcd->row = 0;
    lcd->mode = NM_MODE_DISPLAY | NM_MODE_ADDRESS_STALE;
    return run_steps(lcd, 0, sizeof sequence);
}

NM_NOINLINE nm_status nm_lcd_make_ready(nm_lcd *lcd) {
    NM_BASE_POINTER(lcd);
    uint8_t mode = lcd->mode;
    if (lcd->cols == 0) {
        return NM_ERR_NOT_STARTED;
    }
    if (!(mode & NM_MODE_OUT_OF_STEP)) {
        return NM_OK;
    }
    lcd->mode = mode & (uint8_t)~NM_MODE_OUT_OF_STEP;
    return run_steps(lcd, 2U * STEP_SIZE, sizeof sequence - 2U * STEP_SIZE);
}

nm_status nm_lcd_send(nm_lcd *lcd, nm_request request, const uint8_t *data, uint8_t count) {
    nm_status status = nm_lcd_make_ready(lcd);
    return status != NM_OK ? status : nm_lcd_transfer(lcd, request, data, count);
}

nm_status nm_lcd_instruct_slowly(nm_lcd *lcd, uint8_t instruction) {
    nm_status status = nm_lcd_instruct(lcd, instruction);
    if (status == NM_OK && !(lcd->bus->traits & NM_BUS_CAN_READ)) {
        nm_delay_us(nm_bus_home_us(lcd->bus));
    }
    return status;
}

/* It does not restart a display that has failed: the pins must go low all the same. */
nm_status nm_lcd_park(nm_lcd *lcd) {
    return lcd->cols == 0 ? NM_ERR_NOT_STARTED : nm_lcd_transfer(lcd, NM_BUS_IDLE, NULL, 0);
}

nm_status nm_lcd_resume(nm_lcd *lcd) {
    nm_status status = nm_lcd_park(lcd);
    if (status == NM_OK) {
        nm_delay_us(POWER_UP_US);
        lcd->mode |= NM_MODE_OUT_OF_STEP;
        status = nm_lcd_make_ready(lcd);
    }
    return status != NM_OK ? status : nm_lcd_show_cursor(lcd);
}
