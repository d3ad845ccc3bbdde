/* What a port supplies. */
#ifndef NM_PORT_H
#define NM_PORT_H

#include "../base/nm_platform.h"

#ifdef __AVR__
#define NM_FLASH_WORD(address) pgm_read_word(address)
#else
#define NM_FLASH_WORD(address) (*(const uint16_t *)(address))
#endif

#endif
