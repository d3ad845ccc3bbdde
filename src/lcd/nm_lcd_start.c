/* Starting the controller, and starting it again after a fault. */
#include "nm_instructions.h"

/* Hitachi's waits in "initializing by instruction". The long one also covers a clear or a home that
 * the first half byte completes, at the slowest oscillator that can be named. */
#define LONG_US 4200U
#define SHORT_US 120U

/* The busy flag cannot be read yet, and a 4-bit bus sends half a byte. */
#define BLINDLY (NM_BUS_NO_WAIT | NM_BUS_HALF)

nm_status nm_lcd_transfer(nm_lcd *lcd, nm_request request, const uint8_t *data, uint8_t count) {
    nm_status status = lcd->bus->transfer(lcd->bus, request, data, count);
    if (status != NM_OK) {
        lcd->state = NM_LCD_OUT_OF_STEP;
        nm_bus_note_failure(lcd->bus, status);
    }
    return status;
}

/* One box of the flow chart. After a failure, the rest are passed over. */
static nm_status then(nm_status status, nm_lcd *lcd, nm_request request, uint16_t wait_us) {
    if (status == NM_OK) {
        status = nm_lcd_transfer(lcd, request, NULL, 0);
        nm_delay_us(wait_us);
    }
    return status;
}

/* Hitachi's sequence, because it alone works from the middle of a byte as well as from cold. */
static nm_status initialize_by_instruction(nm_lcd *lcd) {
    uint8_t function = nm_lcd_function_set(lcd);
    nm_status status = NM_OK;
    lcd->state = NM_LCD_IN_STEP;
    status = then(status, lcd, BLINDLY | NM_FUNCTION_SET | NM_FUNCTION_8BIT, LONG_US);
    status = then(status, lcd, BLINDLY | NM_FUNCTION_SET | NM_FUNCTION_8BIT, SHORT_US);
    status = then(status, lcd, BLINDLY | NM_FUNCTION_SET | NM_FUNCTION_8BIT, SHORT_US);
    status = then(status, lcd, BLINDLY | function, SHORT_US);
    status = then(status, lcd, function, 0);
    status = then(status, lcd, nm_lcd_display_control(lcd), 0);
    return then(status, lcd, nm_lcd_entry_mode(lcd), 0);
}

/* For a display that has just got its supply. One that is absent fails before the wait. A backlight
 * that fails is reported, but does not keep the controller from starting. */
static nm_status wake(nm_lcd *lcd) {
    nm_status status = nm_lcd_transfer(lcd, NM_BUS_IDLE, NULL, 0);
    if (status != NM_OK) {
        return status;
    }
    nm_delay_us(NM_POWER_UP_US);
    if (lcd->extras != NULL) {
        lcd->extras->uploaded_slots = 0;
    }
    nm_status restored = nm_lcd_transfer(lcd, NM_BUS_RESTORE, NULL, 0);
    lcd->bus->traits &= (uint8_t)~NM_BUS_LOST;
    status = initialize_by_instruction(lcd);
    return status != NM_OK ? status : restored;
}

/* A module need not answer while it resets, so one that is not found gets a second chance. */
static nm_status wake_patiently(nm_lcd *lcd) {
    nm_status status = wake(lcd);
    if (status == NM_ERR_NOT_FOUND && lcd->state == NM_LCD_OUT_OF_STEP) {
        nm_delay_us(NM_POWER_UP_US);
        status = wake(lcd);
    }
    return status;
}

nm_status nm_lcd_power_up(nm_lcd *lcd, nm_bus *bus, nm_geometry geometry) {
    lcd->bus = bus;
    lcd->extras = NULL;
    lcd->cols = (uint8_t)geometry;
    lcd->shape = (uint8_t)(geometry >> 8);
    lcd->col = 0;
    lcd->row = 0;
    lcd->mode = NM_MODE_DISPLAY;
    lcd->user_slots = 0;
    nm_status status = wake_patiently(lcd);
    nm_status cleared = then(lcd->state == NM_LCD_IN_STEP ? NM_OK : status, lcd, NM_CLEAR, LONG_US);
    return status != NM_OK ? status : cleared;
}

nm_status nm_lcd_restart(nm_lcd *lcd) {
    if (lcd->state == NM_LCD_STOPPED) {
        return NM_ERR_NOT_STARTED;
    }
    if (!nm_bus_is_lost(lcd->bus)) {
        nm_delay_us(nm_bus_home_us(lcd->bus)); /* a screen, or a garbled byte, may have sent one */
        return initialize_by_instruction(lcd);
    }
    /* On pins, only the busy flag tells that the display is back, and it needs the sequence. */
    bool on_pins = (lcd->bus->traits & NM_BUS_CAN_READ) != 0;
    nm_status status = on_pins ? initialize_by_instruction(lcd) : NM_OK;
    return status != NM_OK ? status : wake(lcd);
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

nm_status nm_lcd_reclaim_pins(nm_lcd *lcd) {
    return lcd->state == NM_LCD_STOPPED ? NM_ERR_NOT_STARTED
                                        : nm_lcd_transfer(lcd, NM_BUS_IDLE, NULL, 0);
}

/* It does not restart a display that has failed: the pins must go low all the same. */
nm_status nm_lcd_park(nm_lcd *lcd) {
    if (lcd->state == NM_LCD_STOPPED) {
        return NM_ERR_NOT_STARTED;
    }
    lcd->bus->traits |= NM_BUS_LOST;
    return nm_lcd_transfer(lcd, NM_BUS_IDLE | NM_BUS_PARK, NULL, 0);
}

nm_status nm_lcd_resume(nm_lcd *lcd) {
    nm_status status = lcd->state == NM_LCD_STOPPED ? NM_ERR_NOT_STARTED : wake_patiently(lcd);
    return status != NM_OK ? status : nm_lcd_show_cursor(lcd);
}
