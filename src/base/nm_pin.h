/* Forwards to the port. */
#ifndef NM_PIN_H
#define NM_PIN_H

#include "../port/nm_port.h"

#endif
