/* Forwards to the port. */
#ifndef NM_LINE_BUS_H
#define NM_LINE_BUS_H

#include "../port/nm_port.h"
#include "nm_bus.h"

#endif
