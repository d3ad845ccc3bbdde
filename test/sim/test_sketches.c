/* Sketches, built with the real Arduino core. */
#include "rig.h"

#include <glob.h>

static void start_sketch(const char *name, uint8_t choice, const char *options) {
    open_rig("%s build/test/sketches/%s.elf", options, name);
    GPIOR1_VALUE = choice;
}

static void run_to_mark(int mark) {
    while (rig.marks[mark] == 0) {
        board_step(&rig);
        assert_true(rig.avr->cycle < 16000000);
    }
}

TEST(every_constructor_and_the_screen_print_alike) {
    static const char *const buses[] = {"4bit", "4bit-busy", "8bit", "8bit-busy", "4bit", "4bit"};
    for (uint8_t choice = 0; choice < COUNT(buses); ++choice) {
        start_sketch("parallel", choice, bus_named(buses[choice])->options);
        run_to_mark(255);
        assert_true(GPIOR2_VALUE);
        assert_glass("Hello5  ﾃｱμ/₀₀₀ﾟäö1.5ﾟ");
    }
}

TEST(two_displays_make_a_40x4_and_a_pin_switches_a_light) {
    start_sketch("parallel", 6, "--geometry 40x4 --wiring e2=9,bl=A0 --light-switch low");
    run_to_mark(255);
    assert_true(GPIOR2_VALUE);
    assert_glass("a/b/c/d");
    assert_int_equal(LIGHT.rgb, 0);
}

TEST(global_objects_and_bad_input_touch_no_pin) {
    start_sketch("parallel", 7, "");
    run_to_mark(255);
    assert_true(GPIOR2_VALUE);
    assert_memory_equal(&rig.avr->data[0x24], "\0", 2); /* DDRB and PORTB */
    assert_memory_equal(&rig.avr->data[0x2A], "\0", 2);
    assert_true(rig.marks[255] < 15 * MS);
}

TEST(wire_and_a_display_share_the_bus_and_its_clock) {
    for (uint8_t choice = 0; choice < 6; ++choice) {
        start_sketch("wire", choice % 3,
                     choice < 3 ? "--display aip31068 --memory 0x50"
                                : "--display backpack --memory 0x50");
        run_to_mark(255);
        assert_true(GPIOR2_VALUE);
        assert_glass("Got 41Got 42Got/43!");
        assert_int_equal(LIGHT.rgb, choice < 3 ? 0x010203 : 0xFFFFFF);
        assert_int_equal(rig.memory.device.bytes_written, 9);
        assert_int_equal(rig.avr->data[0xB8], 92); /* TWBR for 80 kHz */
    }
}

TEST(only_what_is_used_is_linked) {
    start_sketch("european_rom", 0, "--rom a02");
    run_to_mark(255);
    assert_glass("Déjà vu: 5° \\~/");
    /* A00's entries for the signs from { to £. */
    static const char has_a00[] = "od -An -v -tx1 %s | tr -d ' \\n' | grep -q 7b7b7c7c7d7da2eca3ed";
    assert_int_equal(shell(has_a00, "build/bench/HelloParallel.elf"), 0);
    assert_int_equal(shell(has_a00, "build/test/sketches/european_rom.elf"), 1);
    assert_int_equal(
        shell("avr-nm -C build/bench/HelloI2C.elf | grep -E 'TwoWire|T __vector_24|nm_screen'"), 1);
    assert_int_equal(shell("avr-nm build/bench/HelloParallel.elf build/bench/hello-4bit.elf | grep "
                           "-iE ' t .*(i2c|twi|light|font)'"),
                     1);
}

static void check_classic_steps(void) {
    static const uint8_t rows[8] = {1, 2, 3, 4, 5, 6, 7, 8};
    static const char *const screens[] = {"Raw ﾃ､, no wrap:/", ", no wrap: beyon/", "/A₁42",
                                          "   ₂ba/A₁42", "/             123"};
    for (int step = 0; step < 5; ++step) {
        run_to_mark(step + 1);
        assert_glass(screens[step]);
        assert_int_equal(cursor_place(), step == 3 ? 2 : -1);
    }
    assert_memory_equal(&CHIP->cgram[8], rows, 8);
    assert_memory_equal(&CHIP->cgram[16], rows, 8);
}

TEST(the_drop_in_for_liquidcrystal) {
    start_sketch("dropin_LiquidCrystal", 0, "--wiring 12,10,11,5,4,3,2");
    run_to_mark(9);
    assert_glass("Before begin/");
    check_classic_steps();
    run_to_mark(255);
    assert_glass("Offsets/");
}

TEST(the_drop_in_for_liquidcrystal_i2c) {
    start_sketch("dropin_LiquidCrystal_I2C", 0, "--display backpack");
    run_to_mark(9);
    assert_int_equal(LIGHT.rgb, 0);
    check_classic_steps();
    MODULE->glass = panel_of(16, 4, false);
    run_to_mark(255);
    assert_glass("Row/Row/Row/Row0");
    assert_int_equal(LIGHT.rgb, 0xFFFFFF);
}

TEST(the_drop_in_for_grove) {
    for (int version = 4; version <= 5; ++version) {
        start_sketch("dropin_rgb_lcd", 0,
                     version == 4 ? "--display aip31068 --backlight pca9633@0x62"
                                  : "--display aip31068 --backlight sgm31323");
        check_classic_steps();
        assert_int_equal(LIGHT.rgb, 0xFFFFFF);
        run_to_mark(6);
        assert_int_equal(LIGHT.rgb, 0xFF0000);
        run_to_mark(255);
        assert_int_equal(LIGHT.rgb, 0x008000);
        assert_in_range(LIGHT.blink_ms, 1000, 1024);
    }
}

TEST(the_drop_in_for_dfrobot) {
    start_sketch("dropin_DFRobot_RGBLCD1602", 0, "--display aip31068 --backlight 2d");
    check_classic_steps();
    run_to_mark(6);
    assert_int_equal(LIGHT.rgb, 0x0000FF);
    run_to_mark(255);
    assert_int_equal(LIGHT.rgb, 0x0040FF);
}

TEST(the_drop_in_for_waveshare) {
    start_sketch("dropin_Waveshare_LCD1602_RGB", 0, "--display aip31068");
    check_classic_steps();
    run_to_mark(255);
    assert_glass("Hi all!/");
    assert_int_equal(LIGHT.rgb, 0x10FFFF);
    assert_int_equal(LIGHT.blink_ms, 1000);
}

TEST(every_example_shows_its_screen_on_every_board) {
    static const char *const boards[][2] = {
        {"uno", "atmega328p"}, {"mega", "atmega2560"}, {"leonardo", "atmega32u4"}};
    static const char *const examples[][2] = {
        {"BigClock", "  ₇₇█ ₇₇█ █ █ █₇█/  ₆₆█ ₆₆█₅█₆█ █₆█/  █     █₅  █ █ █/  █₆₆ ₆₆█   █ █₆█"},
        {"BusyFlag", "Read me back/kcab em daeR"},
        {"CustomCharacters", "I ₀ my LCD/₁   0 s"},
        {"Dashboard",
         "Greenhouse    21.5ﾟC/Tank  ██████₇    61%/Sun   ₆₆₅₅₄██₄₅₆₆₅₄█/Vents open at 28ﾟC,"},
        {"DropIn", "Same sketch,/one line changed"},
        {"HelloWorld", "Greenhouse/21.5ﾟC"},
        {"KeypadMenu", "Heating     20ﾟC/██████████₇"},
        {"Languages", "Grüβe, señor: 21ﾟC/Caf₇: 3 ₆/₅P₄BET, M₄P/₃t = 5 μs   ｺﾝﾆﾁﾊ"},
        {"RGBBacklight", "Colour wheel/to hue 240ﾟ"},
        {"SelfRepair", "Pull my plug ₇/and I come back"},
        {"WhatIsOnTheBus", "PCF8574 at 0x3F/Light at 0x3F"},
    };
    glob_t found;
    glob("examples/*/*.ino", 0, NULL, &found);
    assert_int_equal(found.gl_pathc, COUNT(examples));
    globfree(&found);
    for (size_t i = 0; i < COUNT(examples) * COUNT(boards); ++i) {
        const char *const *example = examples[i / 3], *const *target = boards[i % 3];
        assert_shell("sh extras/make/sim-options.sh examples/%s/%s.ino", example[0], example[0]);
        open_rig("--mcu %s %s build/examples/%s/%s.elf", target[1], shell_output, target[0],
                 example[0]);
        board_run_for(&rig,
                      strcmp(example[0], "SelfRepair") == 0 || strcmp(example[0], "Dashboard") == 0
                          ? 950 * MS
                          : 400 * MS);
        assert_glass(example[1]);
    }
}

/* Debian's own core has warnings, which are not ours. */
TEST(our_files_build_with_no_warning) {
    shell("cat build/examples/*/*.log build/test/sketches/*.log build/bench/*.log | grep 'warning' "
          "| grep -v '^/usr/'");
    assert_string_equal(shell_output, "");
}

TEST(the_plain_c_examples_run) {
    open_rig("--mcu attiny85 --clock 8M --display aip31068 build/avr-gcc/attiny85.elf");
    board_run_for(&rig, 300 * MS);
    assert_glass("Two pins, 20ﾟC/");
    assert_int_equal(LIGHT.rgb, 0x00FF50);
    open_rig("build/avr-gcc/timer-poll.elf");
    board_run_for(&rig, 1400 * MS);
    assert_glass("From a timer/    1 s");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_constructor_and_the_screen_print_alike),
        cmocka_unit_test(two_displays_make_a_40x4_and_a_pin_switches_a_light),
        cmocka_unit_test(global_objects_and_bad_input_touch_no_pin),
        cmocka_unit_test(wire_and_a_display_share_the_bus_and_its_clock),
        cmocka_unit_test(only_what_is_used_is_linked),
        cmocka_unit_test(the_drop_in_for_liquidcrystal),
        cmocka_unit_test(the_drop_in_for_liquidcrystal_i2c),
        cmocka_unit_test(the_drop_in_for_grove),
        cmocka_unit_test(the_drop_in_for_dfrobot),
        cmocka_unit_test(the_drop_in_for_waveshare),
        cmocka_unit_test(every_example_shows_its_screen_on_every_board),
        cmocka_unit_test(our_files_build_with_no_warning),
        cmocka_unit_test(the_plain_c_examples_run),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
