/* Starting the controller, and starting it again after a fault. */
#include "nm_instructions.h"

#include "../base/nm_delay.h"

/* The LT-1602E-806 wants its bus held low for 40 ms, and the AiP31068 module resets in 50 ms. */
#define POWER_UP_US 50000U

/* Long enough for a home that a buffered screen has left running. */
#define RECOVERY_US 2200U

/* Hitachi's waits. The first also covers a home that our first nibble completes by accident. */
#define FIRST_RESET_US 4100U
#define NEXT_RESET_US 120U

#define RESET_NIBBLE (NM_BUS_NO_WAIT | NM_BUS_HALF | NM_FUNCTION_SET)

static NM_NOINLINE nm_status transfer(nm_lcd *lcd, nm_request request, const uint8_t *data,
                                      uint8_t count) {
    return lcd->bus->transfer(lcd->bus, request, data, count);
}

/* Hitachi's sequence, because it alone works from the middle of a byte as well as from cold. */
nm_status nm_lcd_restart(nm_lcd *lcd, uint16_t wait_us) {
    nm_request request = NM_BUS_IDLE;
    lcd->mode |= NM_MODE_OUT_OF_STEP | NM_MODE_ADDRESS_STALE;
    for (uint8_t step = 0; step < 8; ++step) {
        nm_status status = transfer(lcd, request, NULL, 0);
        if (status != NM_OK) {
            return status;
        }
        nm_delay_us(wait_us);
        wait_us = step == 0 ? FIRST_RESET_US : NEXT_RESET_US;
        uint8_t function = nm_lcd_function_set(lcd);
        if (step < 3) {
            request = RESET_NIBBLE | NM_BUS_8BIT;
        } else if (step == 3) {
            request = RESET_NIBBLE | function;
        } else if (step == 4) {
            request = function;
        } else if (step == 5) {
            request = nm_lcd_display_control(lcd);
        } else {
            request = nm_lcd_entry_mode(lcd);
        }
    }
    nm_lcd_set_mode(lcd, NM_MODE_OUT_OF_STEP, false);
    return NM_OK;
}

nm_status nm_lcd_send(nm_lcd *lcd, nm_request request, const uint8_t *data, uint8_t count) {
    if (lcd->cols == 0) {
        return NM_ERR_NOT_STARTED;
    }
    nm_status status = NM_OK;
    if (lcd->mode & NM_MODE_OUT_OF_STEP) {
        status = nm_lcd_restart(lcd, RECOVERY_US);
    }
    if (status == NM_OK) {
        status = transfer(lcd, request, data, count);
    }
    if (status != NM_OK) {
        lcd->mode |= NM_MODE_OUT_OF_STEP | NM_MODE_ADDRESS_STALE;
    }
    return status;
}

nm_status nm_lcd_instruct(nm_lcd *lcd, nm_request request) {
    return nm_lcd_send(lcd, request, NULL, 0);
}

nm_status nm_lcd_instruct_slowly(nm_lcd *lcd, uint8_t instruction) {
    nm_status status = nm_lcd_instruct(lcd, instruction);
    if (status == NM_OK && !(lcd->bus->traits & NM_BUS_CAN_READ)) {
        nm_delay_us(nm_bus_home_us(lcd->bus));
    }
    return status;
}

nm_status nm_lcd_power_up(nm_lcd *lcd) {
    lcd->col = 0;
    lcd->row = 0;
    lcd->mode = NM_MODE_DISPLAY;
    nm_status status = nm_lcd_restart(lcd, POWER_UP_US);
    return status != NM_OK ? status : nm_lcd_instruct_slowly(lcd, NM_CLEAR);
}

nm_status nm_lcd_park(nm_lcd *lcd) {
    if (lcd->cols == 0) {
        return NM_ERR_NOT_STARTED;
    }
    /* Not through nm_lcd_send: the pins must go low even when the display has failed. */
    return transfer(lcd, NM_BUS_IDLE, NULL, 0);
}

nm_status nm_lcd_resume(nm_lcd *lcd) {
    if (lcd->cols == 0) {
        return NM_ERR_NOT_STARTED;
    }
    nm_status status = nm_lcd_restart(lcd, POWER_UP_US);
    return status != NM_OK ? status : nm_lcd_show_cursor(lcd);
}
