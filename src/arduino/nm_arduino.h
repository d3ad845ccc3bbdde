/* Private: the C behind the Arduino classes. */
#ifndef NM_ARDUINO_H
#define NM_ARDUINO_H

#include "../base/nm_pin.h"
#include "../bus/nm_line_bus.h"
#include "../module/nm_module.h"
#include "../screen/nm_screen.h"

NM_BEGIN_C

#define NM_NO_PIN 255U

/* The nm_pin for an Arduino pin number, or 0 if the board has no such pin. */
nm_pin nm_arduino_pin(uint8_t number);

/* Turns the Arduino pin numbers in the lines' masks into ports and masks. It does no I/O.
 * If a pin does not exist or is named twice, the bus will answer everything with NM_ERR_ARGUMENT.
 */
void nm_arduino_resolve(nm_line_bus *bus);

/* Fills in a bus. With `polls` false, an R/W line is only held low. */
NM_INLINE void nm_arduino_bus_init(nm_line_bus *bus, bool polls, bool eight_bit, uint8_t rs,
                                   uint8_t rw, uint8_t e, uint8_t d0, uint8_t d1, uint8_t d2,
                                   uint8_t d3, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7) {
    nm_line *line = bus->lines;
    polls = polls && rw != NM_NO_PIN;
    bus->bus.transfer = polls ? nm_line_bus_polled : nm_line_bus_timed;
    bus->bus.pace = NM_PACE_DEFAULT;
    bus->bus.traits = (uint8_t)((eight_bit ? NM_BUS_8BIT : 0U) | (polls ? NM_BUS_CAN_READ : 0U));
    bus->count = (uint8_t)((eight_bit ? 10 : 6) + (rw != NM_NO_PIN));
    (line++)->mask = rs;
    (line++)->mask = d7;
    (line++)->mask = d6;
    (line++)->mask = d5;
    (line++)->mask = d4;
    if (eight_bit) {
        (line++)->mask = d3;
        (line++)->mask = d2;
        (line++)->mask = d1;
        (line++)->mask = d0;
    }
    (line++)->mask = e;
    if (rw != NM_NO_PIN) {
        line->mask = rw;
    }
    nm_arduino_resolve(bus);
}

/* `tall` is not 0 for 5x10 dots. */
NM_INLINE nm_geometry nm_arduino_geometry(int cols, int rows, unsigned tall) {
    return (nm_geometry)(NM_GEOMETRY(cols, rows) | (tall != 0 ? NM_5X10_DOTS : 0U));
}

/* From what TwoWire::endTransmission returns. */
NM_INLINE nm_status nm_arduino_wire_status(uint8_t result) {
    switch (result) {
    case 0:
        return NM_OK;
    case 2:
        return NM_ERR_NOT_FOUND;
    case 3:
        return NM_ERR_NACK;
    case 5:
        return NM_ERR_TIMEOUT;
    default:
        return NM_ERR_ARBITRATION;
    }
}

/* Finds a module and starts its display. */
NM_INLINE nm_status nm_arduino_start_module(nm_lcd *lcd, nm_module *module, nm_geometry geometry) {
    if (!nm_geometry_suits(geometry, false)) {
        return NM_ERR_GEOMETRY;
    }
    nm_module_forget(module);
    return nm_lcd_start(lcd, nm_module_bus(module), geometry);
}

/* Starts screen->lcd, and the screen on it. It keeps the font, the ROM and the user's slots. */
nm_status nm_arduino_start_screen(nm_screen *screen, nm_geometry geometry, uint8_t *buffer,
                                  size_t size);

NM_END_C

#endif
