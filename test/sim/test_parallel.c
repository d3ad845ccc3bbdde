/* What only a parallel display has: pins, clocks, the busy flag, two controllers, a light on a pin.
 */
#include "rig.h"

#include "../../src/backlight/nm_backlight.h"

#include <glob.h>

static void use(const char *bus, const char *options) {
    current_bus = bus_named(bus);
    start_remote(options);
}

static const char *portable_wiring(const char *mcu, int width, int busy) {
    static char wiring[200];
    bool mega = strcmp(mcu, "atmega2560") == 0;
    char a = mega ? 'H' : 'B', b = mega ? 'L' : 'D';
    int length = snprintf(wiring, sizeof wiring, "rs=P%c3,e=P%c5,d4=P%c2,d5=P%c6,d6=P%c0,d7=P%c1",
                          b, a, a, b, a, b);
    if (width == 8) {
        length += snprintf(wiring + length, 50, ",d0=P%c0,d1=P%c4,d2=P%c5,d3=P%c3", b, a, b, a);
    }
    if (busy) {
        snprintf(wiring + length, 50, ",rw=P%c1", a);
    }
    return strcmp(mcu, "attiny85") == 0 ? "PB5,PB0,PB4,PB1,PB3,PB2" : wiring;
}

/* Runs to the end, and returns the most cycles for which the main program masked interrupts. */
static avr_cycle_count_t run_watching_interrupts(void) {
    avr_cycle_count_t last_open = 0, longest = 0;
    while (board_step(&rig) && board_now(&rig) < 3000 * MS) {
        if (rig.avr->sreg[S_I] || rig.avr->interrupts.running_ptr != 0) {
            last_open = rig.avr->cycle;
        } else if (last_open != 0 && rig.avr->cycle - last_open > longest) {
            longest = rig.avr->cycle - last_open;
        }
    }
    return longest;
}

TEST(every_chip_clock_and_optimisation_meets_the_limits) {
    glob_t found;
    assert_int_equal(glob("build/test/portable/*.elf", 0, NULL, &found), 0);
    assert_true(found.gl_pathc >= 90);
    for (size_t i = 0; i < found.gl_pathc; ++i) {
        char mcu[20];
        int hz, width, busy;
        assert_int_equal(sscanf(found.gl_pathv[i], "build/test/portable/%19[^_]_%d_%*[^-]-%d-%d",
                                mcu, &hz, &width, &busy),
                         4);
        for (int khz = 190; khz <= 350; khz += busy ? 40 : 160) {
            open_rig("--mcu %s --clock %d --oscillator %d --wiring %s %s", mcu, hz, khz,
                     portable_wiring(mcu, width, busy), found.gl_pathv[i]);
            avr_cycle_count_t masked = run_watching_interrupts();
            if (rig.log.violations != 0 || masked > 20 ||
                strcmp(glass(), "Any pins 0?Oz!U*/all is well") != 0) {
                fail_msg("%s: '%s', masked for %d cycles; %s", found.gl_pathv[i], glass(),
                         (int)masked, rig.log.first_violation);
            }
        }
    }
    globfree(&found);
}

static const char *const reading_buses[] = {"4bit-busy", "8bit-busy", "lines-busy", "lines8-busy"};

TEST(no_display_gives_a_status_in_time) {
    for (size_t i = 0; i < COUNT(reading_buses); ++i) {
        use(reading_buses[i], "--fault unplug@0");
        assert_int_equal(CALL(INIT, 16, 2), NM_ERR_TIMEOUT);
        assert_true(last_call_time < 100 * MS);
        assert_int_equal(perform_text(CALL_PUTS, "A long line with ü\nin it"), NM_ERR_TIMEOUT);
        assert_in_range(last_call_time / US, 0, 10000);
    }
}

TEST(a_stuck_busy_flag_gives_a_status_and_then_passes) {
    for (size_t i = 0; i < COUNT(reading_buses); ++i) {
        use(reading_buses[i], "");
        DO(INIT, 16, 2);
        inject(FAULT_STUCK, 0, 30 * MS, LINE_DB7, 1);
        for (int call = 0; call < 2; ++call) {
            assert_int_equal(CALL(CLEAR), NM_ERR_TIMEOUT);
            assert_in_range(last_call_time / US, 0, 10000);
        }
        board_run_for(&rig, 30 * MS);
        DO(CLEAR);
        PRINT("Free");
        assert_string_equal(glass(), "Free/");
    }
}

TEST(the_busy_flag_suits_a_module_at_160_khz) {
    for (size_t i = 0; i < COUNT(reading_buses); ++i) {
        use(reading_buses[i], "--oscillator 160");
        DO(INIT, 16, 2);
        DO(CLEAR);
        PRINT("A slow part at 3 V");
        assert_glass("A slow part at 3/ V");
    }
}

TEST(a_40x4_is_one_display) {
    static const uint8_t picture[8] = {FLASH_ROWS};
    use("dual", "");
    DO(INIT, 40, 4);
    DO(CURSOR, true);
    DO(GOTO, 38, 1);
    PRINT("wrap");
    DO(GLYPH_P, 1);
    DO(WRITE, 1);
    assert_int_equal(cursor_place(), 203);
    PRINT("\nlast\nfirst");
    assert_int_equal(cursor_place(), 5);
    assert_glass("first/                                      wr/ap₁/last");
    assert_memory_equal(glass_cell_at(MODULE, 2, 2).dots, picture, 8);
    assert_memory_equal(&CHIP->cgram[8], picture, 8);
    DO(CLEAR);
    assert_glass("///");
}

TEST(a_40x4_screen_repairs_both_halves) {
    use("dual", "");
    DO(INIT, 40, 4);
    DO(SCREEN_INIT);
    assert_int_equal(perform_text(CALL_SCREEN_PUTS, "a\nb\nc\nd"), NM_OK);
    DO(SCREEN_CURSOR, true);
    DO(SCREEN_POLLING, true);
    board_run_for(&rig, 900 * MS);
    assert_glass("a/b/c/d");
    inject(FAULT_UNPLUG, 0, 5 * MS, 0, 0);
    board_run_for(&rig, 1000 * MS);
    assert_string_equal(glass(), "a/b/c/d");
    assert_int_equal(cursor_place(), 301);
}

TEST(a_light_on_a_pin_has_either_polarity_and_spares_a_shield) {
    static const char *const switches[] = {"--wiring bl=A0 --light-switch high",
                                           "--wiring bl=A0 --light-switch low",
                                           "--wiring bl=A0 --light-switch shield"};
    for (uint8_t polarity = NM_ACTIVE_HIGH; polarity <= NM_ACTIVE_FLOATING; ++polarity) {
        use("4bit", switches[polarity]);
        DO(LIGHT_PIN, polarity);
        for (int round = 0; round < 2; ++round) {
            assert_int_equal(LIGHT.rgb, 0xFFFFFF);
            DO(LIGHT_ON, false);
            assert_int_equal(LIGHT.rgb, 0);
            DO(LIGHT_ON, true);
        }
        assert_int_equal(CALL(LIGHT_LEVEL, 100), NM_ERR_UNSUPPORTED);
        DO(LIGHT_COLOR, 0, 0, 0);
        assert_int_equal(LIGHT.rgb, 0);
        assert_clean();
    }
    DO(LIGHT_PIN, NM_ACTIVE_HIGH);
    assert_contains(rig.log.first_violation, "BL was driven high");
}

TEST(an_unparked_bus_is_noticed) {
    use("4bit", "");
    DO(INIT, 16, 2);
    PRINT("o");
    inject(FAULT_POWER_LOSS, 0, 0, 0, 0);
    PRINT("o");
    assert_contains(rig.log.first_violation, "no supply");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_chip_clock_and_optimisation_meets_the_limits),
        cmocka_unit_test(no_display_gives_a_status_in_time),
        cmocka_unit_test(a_stuck_busy_flag_gives_a_status_and_then_passes),
        cmocka_unit_test(the_busy_flag_suits_a_module_at_160_khz),
        cmocka_unit_test(a_40x4_is_one_display),
        cmocka_unit_test(a_40x4_screen_repairs_both_halves),
        cmocka_unit_test(a_light_on_a_pin_has_either_polarity_and_spares_a_shield),
        cmocka_unit_test(an_unparked_bus_is_noticed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
