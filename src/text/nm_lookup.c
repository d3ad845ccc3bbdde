#include "nm_lookup.h"

#define ALTERNATING_CASE 0x80U
#define SMALL_LETTER 0x20U

NM_NOINLINE uint8_t nm_map_find(const uint8_t *map, nm_char character, bool ranges) {
    uint8_t found = 0;
    for (;;) {
        uint8_t step = nm_flash_next(&map);
        uint8_t code = nm_flash_next(&map);
        nm_char distance = nm_word(step != 0 ? 0 : code, step);
        if (character < distance) {
            return found;
        }
        character = (nm_char)(character - distance);
        if (step == 0) {
            continue;
        }
        if (ranges) {
            found = code & (uint8_t)~ALTERNATING_CASE;
            if ((code & ALTERNATING_CASE) && (character & 1U)) {
                found |= SMALL_LETTER;
            }
        } else if (character == 0) {
            return code;
        }
    }
}

uint8_t nm_stand_in(nm_char character) {
    return nm_map_find(nm_stand_ins, character, true);
}
