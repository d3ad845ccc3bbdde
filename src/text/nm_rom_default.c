#include "nm_charset.h"

/* NM_USE_ROM replaces this. */
__attribute__((weak)) uint8_t nm_rom_default(nm_char character) {
    return nm_rom_a00(character);
}
