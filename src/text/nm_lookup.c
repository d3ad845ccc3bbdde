#include "nm_lookup.h"

static uint8_t key_of(const nm_pair *pair) {
    return NM_FLASH_BYTE(&pair->key);
}

static uint8_t value_of(const nm_pair *pair) {
    return NM_FLASH_BYTE(&pair->value);
}

/* An index has about a dozen pages with the commonest first, so walking it beats halving it. */
const nm_pair *nm_map_floor(const nm_pair *map, nm_char character) {
    const nm_pair *page = map;
    uint8_t key;
    while ((key = key_of(page)) < nm_char_page(character)) {
        ++page;
    }
    if (key != nm_char_page(character)) {
        return NULL;
    }
    uint8_t first = value_of(page);
    uint8_t end = value_of(page + 1);
    const nm_pair *found = NULL;
    while (first != end) {
        uint8_t middle = (uint8_t)(first + (uint8_t)(end - first) / 2U);
        if (key_of(&map[middle]) <= (uint8_t)character) {
            found = &map[middle];
            first = (uint8_t)(middle + 1U);
        } else {
            end = middle;
        }
    }
    return found;
}

uint8_t nm_map_find(const nm_pair *map, nm_char character) {
    const nm_pair *entry = nm_map_floor(map, character);
    return entry != NULL && key_of(entry) == (uint8_t)character ? value_of(entry) : 0;
}

uint8_t nm_stand_in(nm_char character) {
    if (nm_char_is_joined(character)) {
        return NM_NO_CELL;
    }
    const nm_pair *run = nm_map_floor(nm_stand_ins, character);
    if (run == NULL) {
        return '?';
    }
    uint8_t offset = (uint8_t)(character - key_of(run));
    uint8_t code = value_of(run);
    if (code >= NM_RUN_RISING(0)) {
        return (uint8_t)(code - NM_RUN_RISING(0) + offset);
    }
    if (code >= NM_RUN_BY_TURNS('A') && code <= NM_RUN_BY_TURNS('Z')) {
        return (uint8_t)(code - NM_RUN_BY_TURNS('A') + (offset % 2U == 0 ? 'A' : 'a'));
    }
    return code;
}

/* This passes over the alphabets and most signs. A test holds it to the table. */
bool nm_char_takes_no_cell(nm_char character) {
    switch (nm_char_page(character)) {
    case 0x00:
        return character == 0x00ADU; /* the soft hyphen */
    case 0x03:
        return character < 0x0370U; /* accents, and then Greek */
    case 0x05:
        return character < 0x05D0U && nm_stand_in(character) == NM_NO_CELL; /* Hebrew points */
    case 0x20:
    case 0xFE:
        return nm_stand_in(character) == NM_NO_CELL;
    default:
        return false;
    }
}
