/* Reading flash that a plain pointer cannot reach. Include the chip's pgmspace.h first. */
#ifndef NM_PGMSPACE_H
#define NM_PGMSPACE_H

#define NM_FLASH_BYTE(address) pgm_read_byte(address)
#define NM_FLASH_WORD(address) pgm_read_word(address)
#define NM_FLASH_COPY(to, from, size) memcpy_P(to, from, size)
#define NM_FLASH_LENGTH(text) strlen_P(text)

#endif
