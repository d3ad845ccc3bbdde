#include "nm_twi.h"

#ifdef NM_TWI_PORT_

#include "../base/nm_delay.h"
#include "../base/nm_register.h"

#include <util/twi.h>

#define SDA (1U << NM_TWI_SDA_)
#define SCL (1U << NM_TWI_SCL_)
#define LINES (*NM_PIN_OF(&NM_TWI_PORT_))
#define DIRECTIONS (*NM_DDR_OF(&NM_TWI_PORT_))

#define GO (_BV(TWINT) | _BV(TWEN))

/* Turns of the waiting loops, which take 7 to 10 cycles: about 5 ms for a step of a transfer, and
 * about 2 ms before a line counts as stuck. */
#define STEP_TURNS ((uint16_t)((F_CPU) / 1600UL))
#define LINE_TURNS ((uint16_t)((F_CPU) / 4000UL))

#define DEFAULT_HZ 100000UL
#define DEFAULT_BIT_RATE                                                                           \
    ((F_CPU) > 16UL * DEFAULT_HZ ? (((F_CPU)-1UL) / DEFAULT_HZ - 14UL) / 2UL : 0UL)

/* A byte is 9 clocks of 16 + 2 * TWBR cycles. This is the time of 18 cycles, in 1/16 us. */
#define BYTE_FACTOR ((uint16_t)(18UL * 16UL * 1000000UL / (F_CPU)))

/* Each line must be seen high at some time. Another master's traffic passes this test. */
static nm_status check_lines(void) {
    uint8_t seen = 0;
    for (uint16_t turns = LINE_TURNS; turns != 0; --turns) {
        seen |= LINES;
        if ((seen & (SDA | SCL)) == (SDA | SCL)) {
            return NM_OK;
        }
    }
    return (seen & SCL) ? NM_ERR_SDA_LOW : NM_ERR_SCL_LOW;
}

/* Lets go of the bus, and tells a stuck line from a master that has won it. */
static nm_status give_up(void) {
    TWCR = 0;
    nm_status status = check_lines();
    return status != NM_OK ? status : NM_ERR_ARBITRATION;
}

/* A slave that was cut off in the middle of a byte holds SDA until it is clocked on. We stop as
 * soon as it lets go, since more clocks would write a byte to a PCF8574. The START then resets it.
 */
static nm_status clock_bus_free(void) {
    bool pulled_up = (NM_TWI_PORT_ & SCL) != 0;
    TWCR = 0;
    NM_TWI_PORT_ &= (uint8_t)~SCL;
    for (uint8_t clocks = 9; clocks != 0 && !(LINES & SDA); --clocks) {
        DIRECTIONS |= SCL;
        nm_delay_us(5);
        DIRECTIONS &= (uint8_t)~SCL;
        nm_delay_us(5);
    }
    if (pulled_up) {
        NM_TWI_PORT_ |= SCL;
    }
    return check_lines();
}

/* Waits for the step under way. If it went well, sends `byte` at once, to keep the gap short. */
static nm_status continue_with(uint8_t byte, uint8_t control) {
    uint16_t turns = STEP_TURNS;
    while (!(TWCR & _BV(TWINT))) {
        if (--turns == 0) {
            return give_up();
        }
    }
    uint8_t state = TW_STATUS;
    if (state != TW_MT_DATA_ACK && state != TW_MT_SLA_ACK && state != TW_START) {
        if (state == TW_MT_SLA_NACK) {
            return NM_ERR_NOT_FOUND;
        }
        return state == TW_MT_DATA_NACK ? NM_ERR_NACK : give_up();
    }
    TWDR = byte;
    TWCR = control;
    return NM_OK;
}

static nm_status write(nm_i2c *i2c, uint8_t byte) {
    (void)i2c;
    return continue_with(byte, GO);
}

static nm_status open(nm_i2c *i2c, uint8_t address_byte) {
    uint8_t control = TWCR;
    if (!(control & _BV(TWEN))) {
        /* Nobody has started the peripheral. The weak pull-ups are what Wire would turn on. */
        NM_TWI_PORT_ |= SDA;
        NM_TWI_PORT_ |= SCL;
        if (TWBR == 0) {
            TWBR = DEFAULT_BIT_RATE;
        }
    }
    ((nm_twi *)i2c)->saved_control = (uint8_t)((control & (_BV(TWIE) | _BV(TWEA))) | _BV(TWEN));
    nm_status status = check_lines();
    if (status == NM_ERR_SDA_LOW) {
        status = clock_bus_free();
    }
    if (status != NM_OK) {
        TWCR = 0;
        return status;
    }
    TWCR = GO | _BV(TWSTA);
    /* A lower bound is enough, so the prescaler is left out and slow clocks are capped. */
    uint8_t rate = TWBR;
    uint8_t cap = (uint8_t)(4000U / BYTE_FACTOR > 200U ? 200U : 4000U / BYTE_FACTOR);
    i2c->byte_us = (uint8_t)((uint16_t)((rate < cap - 8U ? rate + 8U : cap) * BYTE_FACTOR) / 16U);
    return write(i2c, address_byte);
}

static nm_status start(nm_i2c *i2c, uint8_t address) {
    return open(i2c, (uint8_t)(address << 1));
}

static nm_status stop(nm_i2c *i2c) {
    nm_status status = i2c->status == NM_OK ? continue_with(0, GO | _BV(TWSTO)) : NM_OK;
    /* After a NACK we still have the bus. After any other failure the peripheral is off. */
    if (TWCR & _BV(TWINT) && TWCR & _BV(TWEN)) {
        TWCR = GO | _BV(TWSTO);
    }
    uint16_t turns = STEP_TURNS;
    while (TWCR & _BV(TWSTO)) {
        if (--turns == 0) {
            status = give_up();
        }
    }
    TWCR = ((nm_twi *)i2c)->saved_control | _BV(TWINT);
    return status;
}

static nm_status await_state(uint8_t expected) {
    for (uint16_t turns = STEP_TURNS; turns != 0; --turns) {
        if (TWCR & _BV(TWINT)) {
            if (TW_STATUS == TW_MR_SLA_NACK) {
                return NM_ERR_NOT_FOUND;
            }
            return TW_STATUS == expected ? NM_OK : give_up();
        }
    }
    return give_up();
}

static nm_status read(nm_i2c *i2c, uint8_t address, uint8_t *byte) {
    nm_status status = open(i2c, (uint8_t)(address << 1 | TW_READ));
    if (status == NM_OK) {
        status = await_state(TW_MR_SLA_ACK);
    }
    if (status == NM_OK) {
        TWCR = GO;
        status = await_state(TW_MR_DATA_NACK);
    }
    if (status == NM_OK) {
        *byte = TWDR;
    }
    i2c->status = NM_ERR_NACK; /* a read ends on our own NACK, so stop() has no step to wait for */
    nm_status stopped = stop(i2c);
    return status != NM_OK ? status : stopped;
}

nm_i2c *nm_twi_init_writer(nm_twi *twi) {
    twi->i2c.start = start;
    twi->i2c.write = write;
    twi->i2c.stop = stop;
    twi->i2c.read = NULL;
    twi->i2c.timing = NM_I2C_OVERLAPPED;
    return &twi->i2c;
}

nm_i2c *nm_twi_init(nm_twi *twi) {
    nm_i2c *i2c = nm_twi_init_writer(twi);
    i2c->read = read;
    return i2c;
}

nm_status nm_twi_set_clock(uint32_t hz) {
    if (hz < 10000UL || hz > 400000UL) {
        return NM_ERR_ARGUMENT;
    }
    uint16_t cycles = (uint16_t)(((F_CPU) + hz - 1UL) / hz);
    uint16_t rate = cycles > 18U ? (cycles - 15U) / 2U : 1U; /* 0 would mean "not set" */
    TWSR = rate > 255U ? _BV(TWPS0) : 0;
    TWBR = (uint8_t)(rate > 255U ? (rate + 3U) / 4U : rate);
    return NM_OK;
}

#endif
