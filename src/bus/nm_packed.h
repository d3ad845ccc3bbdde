/* Private: the framings for a master that collects NM_TWI_BUFFER_SIZE bytes and then sends them
 * with no pause. Nothing can wait inside such a transfer, so the bytes on the wire keep the pace.
 */
#ifndef NM_PACKED_H
#define NM_PACKED_H

#include "../port/nm_port.h"
#include "nm_i2c_bus.h"

NM_BEGIN_C

nm_status nm_packed_aip31068_transfer(const nm_i2c_bus *link, nm_request request,
                                      const uint8_t *data, uint8_t count);

/* It leaves NM_BUS_IDLE to the caller. */
nm_status nm_packed_backpack_transfer(const nm_i2c_bus *link, nm_request request,
                                      const uint8_t *data, uint8_t count);

NM_END_C

#endif
