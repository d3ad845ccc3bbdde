/* Numbers as text, without printf. */
#ifndef NM_FORMAT_H
#define NM_FORMAT_H

#include "../base/nm_status.h"

NM_BEGIN_C

#define NM_FIELD_MAX 40U
#define NM_DECIMALS_MAX 9U

/* Writes value / 10^decimals, right-aligned in `width` characters, and a NUL. Width 0 takes what
 * the number needs. A number too wide for its field gives a field of '#', so that it cannot be
 * misread. That, too many decimals and too wide a field are NM_ERR_ARGUMENT; the last two leave
 * `text` empty. */
nm_status nm_format_fixed(char text[NM_FIELD_MAX + 1], int32_t value, uint8_t decimals,
                          uint8_t width);

nm_status nm_format_unsigned(char text[NM_FIELD_MAX + 1], uint32_t value, uint8_t decimals,
                             uint8_t width);

/* The same for the value itself, rounded to `decimals` places; an exact half goes away from zero.
 * A zero has no minus sign. NaN, an infinity and a number that needs more than NM_FIELD_MAX
 * characters give a field of '#', which is one character at width 0. */
nm_status nm_format_float(char text[NM_FIELD_MAX + 1], float value, uint8_t decimals,
                          uint8_t width);

NM_END_C

#endif
