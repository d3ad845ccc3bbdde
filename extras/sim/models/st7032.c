#include "st7032.h"

#define FOLLOWER_SETTLES (200 * MS)
#define BOOSTER_HIGHEST_SUPPLY_MV 3500

/* The chip's own range is 2.7 to 7 V. The AQM1602 is made for 4.3 to 4.7, and this is a guess at
 * how far from that its glass stays legible. */
#define FAINTEST_MV 3500
#define DARKEST_MV 6000

st7032_state st7032_after_reset(void) {
    return (st7032_state){.ratio = 2, .contrast = 0x20};
}

st7032_state st7032_set_up_for(int supply_mv) {
    return (st7032_state){.booster = supply_mv <= BOOSTER_HIGHEST_SUPPLY_MV,
                          .follower = true,
                          .ratio = supply_mv < 4000 ? 4 : 2,
                          .contrast = 0x20,
                          .follower_since = LONG_AGO};
}

static void set_follower(st7032_state *chip, const report *log, uint8_t code) {
    if ((code & 8) && !chip->follower) {
        chip->follower_since = log->now;
    }
    chip->follower = code & 8;
    chip->ratio = code & 7;
    report_traffic(log, "follower %s, ratio %d", chip->follower ? "on" : "off", chip->ratio);
}

static void check_function_set(report *log, uint8_t code) {
    if (code & 2) {
        report_knock_on(log, "function set 0x%02X has the ST7032's test bit, which must be 0",
                        code);
    }
    if ((code & 8) && (code & 4)) {
        report_knock_on(log, "function set 0x%02X asks the ST7032 for two lines of double height",
                        code);
    }
}

bool st7032_execute(st7032_state *chip, report *log, uint8_t code) {
    int group = code >> 4;
    if (group == 2 || group == 3) {
        check_function_set(log, code);
        chip->second_table = code & 1;
    }
    if (!chip->second_table || (group != 1 && (group < 4 || group > 7))) {
        bool sets_address = code >= 0x40 || (code >= 1 && code <= 3);
        chip->in_icons = chip->in_icons && !sets_address;
        return false;
    }
    if (group == 1) {
        report_traffic(log, "bias 1/%d, oscillator step %d", (code & 8) ? 4 : 5, code & 7);
    } else if (group == 4) {
        chip->in_icons = true;
        report_traffic(log, "set icon address 0x%02X", code & 15);
    } else if (group == 5) {
        chip->booster = code & 4;
        chip->contrast = (chip->contrast & 15) | (code & 3) << 4;
        report_traffic(log, "booster %s, contrast %d", chip->booster ? "on" : "off",
                       chip->contrast);
    } else if (group == 6) {
        set_follower(chip, log, code);
    } else {
        chip->contrast = (chip->contrast & 0x30) | (code & 15);
        report_traffic(log, "contrast %d", chip->contrast);
    }
    return true;
}

uint32_t st7032_symbol(uint8_t code) {
    return U"←┌┐└┘·®©"[code - ST7032_CGRAM_CODES];
}

const char *st7032_why_blank(const st7032_state *chip, int supply_mv, sim_time now) {
    static const int gain_percent[] = {100, 125, 150, 180, 200, 250, 300, 375};
    int asked_mv = supply_mv * (chip->contrast + 36) / 100 * gain_percent[chip->ratio] / 100;
    int highest_mv = chip->booster ? 2 * supply_mv : supply_mv;
    if (!chip->follower) {
        return "the ST7032's follower is off";
    }
    if (chip->booster && supply_mv > BOOSTER_HIGHEST_SUPPLY_MV) {
        return "the ST7032's booster is not rated for a supply above 3.5 V";
    }
    if (highest_mv < FAINTEST_MV) {
        return "the ST7032 needs its booster at this supply";
    }
    if (asked_mv < FAINTEST_MV) {
        return "the ST7032's contrast is too low for this supply";
    }
    if (asked_mv > DARKEST_MV && highest_mv > DARKEST_MV) {
        return "the ST7032's contrast is too high for this supply";
    }
    return now < chip->follower_since + FOLLOWER_SETTLES ? "the ST7032's follower is settling"
                                                         : NULL;
}
