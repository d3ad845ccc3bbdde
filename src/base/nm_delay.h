/* Forwards to the port. */
#ifndef NM_DELAY_H
#define NM_DELAY_H

#include "../port/nm_port.h"

#endif
