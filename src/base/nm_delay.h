/* A busy wait counted in cycles. It needs no timer and works with interrupts off. */
#ifndef NM_DELAY_H
#define NM_DELAY_H

#include "nm_platform.h"

NM_BEGIN_C

/* Blocks for at least `us` microseconds. */
void nm_delay_us(uint16_t us);

NM_END_C

#endif
