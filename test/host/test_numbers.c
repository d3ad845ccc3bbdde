/* Number formats and colours. */
#include "desk.h"

#include <backlight/nm_color.h>
#include <text/nm_format.h>

#include <math.h>

TEST(fixed_point_agrees_with_printf) {
    static const int32_t values[] = {0, 1, -1, 9, -5, 10, 99, -100, 12345, INT32_MAX, INT32_MIN};
    for (size_t i = 0; i < COUNT(values); ++i) {
        for (uint8_t decimals = 0; decimals <= NM_DECIMALS_MAX; ++decimals) {
            for (uint8_t width = 0; width <= NM_FIELD_MAX; ++width) {
                char text[NM_FIELD_MAX + 1], expected[64];
                bool fits = snprintf(expected, sizeof expected, "%*.*f", width, decimals,
                                     values[i] / pow(10, decimals)) == width ||
                            width == 0;
                assert_int_equal(nm_format_fixed(text, values[i], decimals, width),
                                 fits ? NM_OK : NM_ERR_ARGUMENT);
                assert_true(fits ? strcmp(text, expected) == 0 : strspn(text, "#") == width);
            }
        }
    }
    char text[NM_FIELD_MAX + 1];
    assert_int_equal(nm_format_fixed(text, 1, 10, 0), NM_ERR_ARGUMENT);
    assert_int_equal(nm_format_fixed(text, 1, 0, 41), NM_ERR_ARGUMENT);
}

static uint32_t packed(nm_color color) {
    return (uint32_t)(color.red << 16 | color.green << 8 | color.blue);
}

TEST(hex_and_hsv_give_the_known_colours) {
    static const uint32_t wheel[] = {0xFF0000, 0xFF8000, 0xFFFF00, 0x7FFF00, 0x00FF00, 0x00FF80,
                                     0x00FFFF, 0x007FFF, 0x0000FF, 0x8000FF, 0xFF00FF, 0xFF007F};
    for (uint16_t step = 0; step < 24; ++step) {
        assert_int_equal(packed(nm_hsv((uint16_t)(step * 30), 255, 255)), wheel[step % 12]);
    }
    assert_int_equal(packed(nm_hsv(200, 0, 77)), 0x4D4D4D);
    assert_int_equal(packed(nm_hex(0x123456)), 0x123456);
}

TEST(gamma_is_near_2_2_and_never_falls) {
    for (int level = 1, before = 1; level <= 255; ++level) {
        int duty = nm_gamma(nm_rgb((uint8_t)level, 0, 0)).red;
        assert_true(duty >= before && fabs(duty - 255 * pow(level / 255.0, 2.2)) <= 3);
        before = duty;
    }
    assert_int_equal(packed(nm_gamma(nm_rgb(0, 255, 0))), 0x00FF00);
}

TEST(a_fade_reports_only_changes_and_ends_on_its_target) {
    nm_fade fade;
    nm_color color;
    uint32_t start = UINT32_MAX - 400;
    int changes = 0;
    nm_fade_start(&fade, nm_rgb(0, 100, 7), nm_rgb(100, 0, 7), 1000, start);
    for (uint32_t ms = 0; ms < 1100; ++ms) {
        changes += nm_fade_step(&fade, start + ms, &color);
        assert_in_range(color.red + 1, ms < 1000 ? ms / 10 : 101, ms / 10 + 2);
        assert_int_equal(nm_fade_is_running(&fade), ms < 1000);
    }
    assert_int_equal(packed(color), 0x640007);
    assert_in_range(changes, 101, 102);
}

TEST(every_status_has_its_words) {
    assert_string_equal(nm_status_text_P(NM_OK), "ok");
    assert_string_equal(nm_status_text_P(NM_ERR_NOT_FOUND), "not found");
    assert_string_equal(nm_status_text_P(NM_ERR_SCL_LOW), "SCL held low");
    assert_string_equal(nm_status_text_P((nm_status)200), "unknown status");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(fixed_point_agrees_with_printf),
        cmocka_unit_test(hex_and_hsv_give_the_known_colours),
        cmocka_unit_test(gamma_is_near_2_2_and_never_falls),
        cmocka_unit_test(a_fade_reports_only_changes_and_ends_on_its_target),
        cmocka_unit_test(every_status_has_its_words),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
