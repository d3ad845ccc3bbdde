/* What the ST7032 adds to the family: a second instruction table, and the supply of the glass.
 * From Sitronix's datasheet V1.4 and Akizuki's sheet for the AQM1602XA-RN-GBW. */
#ifndef ST7032_H
#define ST7032_H

#include "report.h"

/* The chip repeats CGRAM at 0x08 only if OPR1 and OPR2 are both low. The AQM1602's chart has ROM
 * symbols there. */
#define ST7032_CGRAM_CODES 8

typedef struct {
    bool second_table; /* IS */
    bool in_icons;     /* data goes to the icon RAM, which the AQM1602 does not show */
    bool booster, follower;
    int ratio, contrast; /* Rab and C5..C0 */
    sim_time follower_since;
} st7032_state;

st7032_state st7032_after_reset(void);

/* As a program would have left it. */
st7032_state st7032_set_up_for(int supply_mv);

/* False if the instruction is left for the common table. */
bool st7032_execute(st7032_state *chip, report *log, uint8_t code);

/* Why the glass shows nothing at this supply, or NULL if it can be read. */
const char *st7032_why_blank(const st7032_state *chip, int supply_mv, sim_time now);

/* The code point that a code from 0x08 to 0x0F shows. */
uint32_t st7032_symbol(uint8_t code);

#endif
