/* The port for plain C on a host, or on a chip that has no port of its own. The program supplies
 * those functions of nm_port.h that it needs. */
#ifndef NM_HOST_H
#define NM_HOST_H

#include "../../base/nm_platform.h"

#define NM_FLASH
#define NM_FLASH_BYTE(address) (*(const uint8_t *)(address))
#define NM_FLASH_WORD(address) (*(const uint16_t *)(address))
#define NM_FLASH_COPY(to, from, size) memcpy(to, from, size)
#define NM_FLASH_LENGTH(text) strlen(text)

/* Any numbering that the program likes. */
typedef uint16_t nm_pin;
#define NM_NOT_A_PIN UINT16_MAX

#define NM_CLOCK_STEP_US 8U

#endif
