import math
from itertools import pairwise

import pytest

from solutions.errors import OutOfRangeError
from solutions.tables import ball_bearings, keys, steels, threads
from solutions.tables.rows import rows_of

STRESS_AREAS = {
    **{"M3": 5.03, "M3.5": 6.78, "M4": 8.78, "M5": 14.2, "M6": 20.1, "M7": 28.9, "M8": 36.6},
    **{"M10": 58.0, "M12": 84.3, "M14": 115, "M16": 157, "M20": 245, "M24": 353, "M30": 561},
    **{"M36": 817, "M39": 976},
}


@pytest.mark.parametrize(("thread", "published"), STRESS_AREAS.items())
def test_the_profile_gives_the_published_stress_area(thread, published):
    assert threads.thread_stress_area(thread) * 1e6 == pytest.approx(published)
    assert threads.smallest_thread(published * 1e-6) == thread
    assert threads.smallest_thread(published * 1.001e-6) != thread


def test_a_fine_thread_is_stronger_than_the_coarse_one():
    assert threads.thread_stress_area("m 12 × 1,25") > threads.thread_stress_area("M12")


def test_no_property_class_is_weaker_than_its_name_says():
    for row in rows_of("property_classes"):
        first, second = map(int, row["name"].split("."))
        d = float(row["up_to"]) / 1e3
        assert 1 <= threads.bolt_tensile_strength(row["name"], d) / (first * 100e6) < 1.06
        assert 1 <= threads.bolt_yield_strength(row["name"], d) / (first * second * 10e6) < 1.07


def test_rougher_faces_and_shear_embed_more():
    for place in ("head", "joint"):
        axial = [threads.embedding(place, "axial", Rz * 1e-6) for Rz in (9.9, 10, 40)]
        shear = [threads.embedding(place, "shear", Rz * 1e-6) for Rz in (9.9, 10, 40)]
        assert axial[0] < axial[1] < axial[2]
        assert all(one < other for one, other in zip(axial, shear, strict=True))


@pytest.mark.parametrize("table", ["keys", "iso286_grades", "iso286_deviations"])
def test_ranges_of_sizes_leave_no_gap(table):
    assert all(row["up_to"] == after["over"] for row, after in pairwise(rows_of(table)))


def test_a_key_fits_its_keyways_with_a_little_clearance():
    for d in (float(row["up_to"]) / 1e3 for row in rows_of("keys")):
        clearance = keys.shaft_keyway_depth(d) + keys.hub_keyway_depth(d) - keys.key_height(d)
        assert 0.1e-3 < clearance < 0.5e-3
        assert keys.key_height(d) <= keys.key_width(d) < 0.4 * d


def test_a_standard_key_length_is_kept():
    assert keys.standard_key_length(0.063) == pytest.approx(0.063)
    assert keys.standard_key_length(0.0631) == pytest.approx(0.07)


def test_splines_take_about_half_of_the_circumference():
    for profile in (row["name"] for row in rows_of("splines")):
        mean = (keys.spline_minor_diameter(profile) + keys.spline_major_diameter(profile)) / 2
        taken = keys.spline_teeth(profile) * keys.spline_width(profile) / (math.pi * mean)
        assert 0.35 < taken < 0.55


def test_the_last_two_figures_of_a_bearing_give_its_bore():
    for bearing in (row["name"] for row in rows_of("ball_bearings")):
        code = int(bearing[2:])
        bore = 5 * code if code >= 4 else (10, 12, 15, 17)[code]
        assert ball_bearings.bearing_bore(bearing) * 1e3 == pytest.approx(bore)


@pytest.mark.parametrize(
    "quantity",
    [
        ball_bearings.bearing_outer_diameter,
        ball_bearings.bearing_width,
        ball_bearings.bearing_dynamic_rating,
        ball_bearings.bearing_static_rating,
    ],
)
def test_a_heavier_series_is_larger_and_stronger(quantity):
    for code in range(4, 17, 2):
        assert quantity(f"60{code:02}") < quantity(f"62{code:02}") < quantity(f"63{code:02}")


def test_the_equivalent_load_has_no_jump_at_the_limiting_ratio():
    for q in (0.3, 0.4, 0.9, 2, 3, 6):
        e, Y = ball_bearings.ball_bearing_limit_ratio(q), ball_bearings.ball_bearing_axial_factor(q)
        assert 0.56 + Y * e == pytest.approx(1, abs=0.015)


@pytest.mark.parametrize(("steel", "normal", "shear"), [("E295", 220, 125), ("c45e", 315, 180)])
def test_fatigue_strengths_are_the_published_ones(steel, normal, shear):
    assert steels.steel_fatigue_strength(steel) == pytest.approx(normal * 1e6)
    assert steels.steel_shear_fatigue_strength(steel) == pytest.approx(shear * 1e6)


@pytest.mark.parametrize(
    ("look_up", "arguments"),
    [
        (threads.thread_pitch, ["M13"]),
        (threads.thread_pitch, ["M12x3"]),
        (threads.thread_pitch, ["M12x0"]),
        (threads.thread_pitch, ["M12x40"]),
        (threads.bolt_yield_strength, ["9.8", 0.02]),
        (threads.embedding, ["head", "axial", 160e-6]),
        (threads.smallest_thread, [1.0]),
        (keys.key_width, [0.006]),
        (keys.standard_key_length, [0.401]),
        (keys.spline_teeth, ["8x46x51"]),
        (keys.spline_shaft_designation, ["8x46x50", "H7"]),
        (ball_bearings.bearing_static_rating, ["6305"]),
        (ball_bearings.ball_bearing_axial_factor, [6.1]),
        (steels.steel_yield_strength, ["C46"]),
    ],
)
def test_a_missing_row_is_refused_not_guessed(look_up, arguments):
    with pytest.raises(OutOfRangeError):
        look_up(*arguments)
