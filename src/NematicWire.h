/* Opt-in: reaches a display through any TwoWire, such as Wire1.
 *
 *     NematicWire transport(Wire);
 *     NematicI2C lcd(transport);
 *
 * Start the TwoWire yourself. It buffers its transfers, so the display gets one byte in each. On an
 * AVR it needs interrupts: with them off, a call gives NM_ERR_UNSUPPORTED. Its time-out is turned
 * on there, and a stuck line of either kind shows as NM_ERR_TIMEOUT or NM_ERR_ARBITRATION. */
#ifndef NEMATIC_WIRE_H
#define NEMATIC_WIRE_H

#include "Nematic.h"
#include "port/arduino/nm_wire_core.h"

class NematicWire : public nm_i2c {
public:
    // cppcheck-suppress uninitDerivedMemberVar ; the braces fill the base in
    explicit NematicWire(TwoWire &wire)
        : nm_i2c{onStart, onWrite, onStop, onRead, NM_I2C_BUFFERED, 0, NM_OK}, wire_(&wire) {
#ifdef NM_PORT_ARDUINO
        nm_twi_init_on(&twi_, wire);
        twi_.started = true;
#endif
    }

private:
    static TwoWire &wire(nm_i2c *i2c) {
        return *static_cast<NematicWire *>(i2c)->wire_;
    }

    static nm_status onStart(nm_i2c *i2c, uint8_t address) {
        NematicWireCore::limitWaits(wire(i2c), 10000);
        return open(i2c, address);
    }
    static nm_status onRead(nm_i2c *i2c, uint8_t address, uint8_t *byte) {
        return NematicWireCore::read(wire(i2c), address, byte);
    }

#ifdef NM_PORT_ARDUINO /* the port's master knows the other cores' habits */
    static nm_i2c *master(nm_i2c *i2c) {
        return &static_cast<NematicWire *>(i2c)->twi_.i2c;
    }
    static nm_status open(nm_i2c *i2c, uint8_t to) {
        return master(i2c)->start(master(i2c), to);
    }
    static nm_status onWrite(nm_i2c *i2c, uint8_t byte) {
        return master(i2c)->write(master(i2c), byte);
    }
    static nm_status onStop(nm_i2c *i2c) {
        return master(i2c)->stop(master(i2c));
    }

    nm_twi twi_;
#else
    static nm_status open(nm_i2c *i2c, uint8_t to) {
        wire(i2c).beginTransmission(to);
        return NM_OK;
    }
    static nm_status onWrite(nm_i2c *i2c, uint8_t byte) {
        return wire(i2c).write(byte) == 1 ? NM_OK : NM_ERR_ARGUMENT;
    }
    static nm_status onStop(nm_i2c *i2c) {
        return NematicWireCore::canRun() ? NematicWireCore::statusOf(wire(i2c).endTransmission())
                                         : NM_ERR_UNSUPPORTED;
    }
#endif

    TwoWire *wire_;
};

#endif
