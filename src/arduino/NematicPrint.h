/* A Print on which write(0) compiles, and which keeps a failure for getWriteError(). */
#ifndef NEMATIC_PRINT_H
#define NEMATIC_PRINT_H

#include "../base/nm_status.h"

#include <Arduino.h>

class NematicPrint : public Print {
public:
    using Print::write;
    size_t write(int byte) { return write(static_cast<uint8_t>(byte)); }
    size_t write(unsigned byte) { return write(static_cast<uint8_t>(byte)); }
    size_t write(long byte) { return write(static_cast<uint8_t>(byte)); }
    size_t write(unsigned long byte) { return write(static_cast<uint8_t>(byte)); }

protected:
    size_t written(nm_status status, size_t count) {
        return status == NM_OK ? count : (setWriteError(status), 0);
    }
};

/* A few words on a status, to print. */
inline const __FlashStringHelper *nematicStatusText(nm_status status) {
    return reinterpret_cast<const __FlashStringHelper *>(nm_status_text_P(status));
}

#endif
