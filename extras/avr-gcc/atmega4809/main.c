/* Plain C on a chip that Nematic has no port for: the program supplies three functions.
 * Here a pin's number is its port times eight, plus its bit. */
#include <Nematic.h>

#include <avr/io.h>
#include <util/delay.h>

#define PA(bit) (0 * 8 + (bit))
#define PD(bit) (3 * 8 + (bit))

static PORT_t *port_of(nm_pin pin) {
    return &PORTA + pin / 8U;
}

static uint8_t mask_of(nm_pin pin) {
    return (uint8_t)(1U << pin % 8U);
}

void nm_delay_us(uint16_t us) {
    for (; us != 0; --us) {
        _delay_us(1);
    }
}

void nm_pin_set(nm_pin pin, nm_pin_state state) {
    PORT_t *port = port_of(pin);
    *(state == NM_PIN_HIGH ? &port->OUTSET : &port->OUTCLR) = mask_of(pin);
    *(state == NM_PIN_HIGH || state == NM_PIN_LOW ? &port->DIRSET : &port->DIRCLR) = mask_of(pin);
    (&port->PIN0CTRL)[pin % 8U] = state == NM_PIN_PULLED_UP ? PORT_PULLUPEN_bm : 0;
}

bool nm_pin_is_high(nm_pin pin) {
    return (port_of(pin)->IN & mask_of(pin)) != 0;
}

NM_PARALLEL4(bus, PA(0), PA(1), PD(0), PD(1), PD(2), PD(3));

int main(void) {
    static nm_lcd lcd;
    nm_lcd_init(&lcd, &bus, NM_16X2);
    nm_lcd_puts(&lcd, "Any chip, 20°C");
    for (;;) {
    }
}
