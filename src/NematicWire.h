/* Opt-in: reaches a display through any TwoWire, such as Wire1.
 *
 *     NematicWire transport(Wire);
 *     NematicI2C lcd(transport);
 *
 * Start the TwoWire yourself. It buffers its transfers, so the display gets one byte in each. It
 * needs interrupts: with them off, a call gives NM_ERR_UNSUPPORTED. Its time-out is turned on, and
 * a stuck line of either kind shows as NM_ERR_TIMEOUT or NM_ERR_ARBITRATION. */
#ifndef NEMATIC_WIRE_H
#define NEMATIC_WIRE_H

#include "Nematic.h"

#include <Wire.h>

class NematicWire : public nm_i2c {
public:
    // cppcheck-suppress uninitDerivedMemberVar ; the braces fill the base in
    explicit NematicWire(TwoWire &wire)
        : nm_i2c{onStart, onWrite, onStop, onRead, NM_I2C_BUFFERED, 0, NM_OK}, wire_(&wire) {}

private:
    static TwoWire &wire(nm_i2c *i2c) { return *static_cast<NematicWire *>(i2c)->wire_; }
    static bool interruptsOn() { return (SREG & _BV(SREG_I)) != 0; }

    /* Older cores have no time-out. */
    template <class Bus>
    static auto bound(Bus &bus, int) -> decltype(bus.setWireTimeout(0, true), void()) {
        bus.setWireTimeout(10000, true);
    }
    template <class Bus> static void bound(Bus &, long) {}

    static nm_status onStart(nm_i2c *i2c, uint8_t address) {
        bound(wire(i2c), 0);
        wire(i2c).beginTransmission(address);
        return NM_OK;
    }
    static nm_status onWrite(nm_i2c *i2c, uint8_t byte) {
        return wire(i2c).write(byte) == 1 ? NM_OK : NM_ERR_ARGUMENT;
    }
    static nm_status onStop(nm_i2c *i2c) {
        return interruptsOn() ? nm_arduino_wire_status(wire(i2c).endTransmission())
                              : NM_ERR_UNSUPPORTED;
    }
    static nm_status onRead(nm_i2c *i2c, uint8_t address, uint8_t *byte) {
        bool arrived = interruptsOn() && wire(i2c).requestFrom(address, uint8_t{1}) == 1;
        *byte = static_cast<uint8_t>(wire(i2c).read());
        return arrived ? NM_OK : NM_ERR_NOT_FOUND;
    }

    TwoWire *wire_;
};

#endif
