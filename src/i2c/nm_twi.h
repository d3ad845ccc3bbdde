/* A polled master on the TWI peripheral. It takes no interrupt vector and no buffer.
 *
 * It shares the peripheral with Wire: it uses the clock that it finds, 100 kHz if none is set, and
 * leaves Wire's settings as they were. Do not call it while Wire holds a repeated START.
 * A stuck line ends a call within 15 ms. RAM: 12 bytes. */
#ifndef NM_TWI_H
#define NM_TWI_H

#include "nm_i2c.h"

#include <avr/io.h>

NM_BEGIN_C

/* Private: where SDA and SCL are. */
#if !defined(TWBR)
#elif defined(PORTE) && defined(PORTF)
#define NM_TWI_PORT_ PORTD /* ATmega2560, 1280, 128, 32U4 */
#define NM_TWI_SDA_ 1
#define NM_TWI_SCL_ 0
#elif defined(PORTA)
#if defined(PINA7) || defined(PA7)
#define NM_TWI_PORT_ PORTC /* ATmega1284P, 644, 32, 16 */
#define NM_TWI_SDA_ 1
#define NM_TWI_SCL_ 0
#endif
#else
#define NM_TWI_PORT_ PORTC /* ATmega328P, 168, 8 */
#define NM_TWI_SDA_ 4
#define NM_TWI_SCL_ 5
#endif

#ifdef NM_TWI_PORT_
#define NM_NEEDS_TWI_
#else
#define NM_NEEDS_TWI_                                                                              \
    __attribute__((error("this chip has no TWI that Nematic knows: use nm_soft_i2c")))
#endif

/* The fields are private, but for `i2c`. */
typedef struct {
    nm_i2c i2c;
    uint8_t saved_control;
} nm_twi;

/* Touches no register. Returns the transport. */
NM_NEEDS_TWI_ nm_i2c *nm_twi_init(nm_twi *twi);

/* Sets SCL to at most `hz`, 10,000 to 400,000. A PCF8574 is rated for 100,000. */
NM_NEEDS_TWI_ nm_status nm_twi_set_clock(uint32_t hz);

/* Private: nm_twi_init without reading, which no display needs. */
NM_NEEDS_TWI_ nm_i2c *nm_twi_init_writer(nm_twi *twi);

NM_END_C

#endif
