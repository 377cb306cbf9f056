import math
import random
from itertools import pairwise

import pytest

from solutions.errors import OutOfRangeError
from solutions.tables.fits import (
    coarsest_press_fit,
    greatest_interference,
    hole_lower_deviation,
    hole_upper_deviation,
    least_interference,
    shaft_lower_deviation,
    shaft_upper_deviation,
    standard_tolerance,
)
from solutions.tables.rows import rows_of

DEVIATIONS = rows_of("iso286_deviations")


def limits(tolerance_class, millimetres):
    hole = hole_lower_deviation, hole_upper_deviation
    shaft = shaft_lower_deviation, shaft_upper_deviation
    both = hole if tolerance_class[0].isupper() else shaft
    return tuple(
        round(deviation(tolerance_class, millimetres / 1e3) * 1e6, 1) for deviation in both
    )


def mean_size(row):
    return math.sqrt(max(float(row["over"]), 1) * float(row["up_to"]))


@pytest.mark.parametrize(
    ("tolerance_class", "millimetres", "published"),
    [
        ("H7", 50, (0, 25)),
        ("H7", 50.001, (0, 30)),
        ("E7", 400, (125, 182)),
        ("J7", 25, (-9, 12)),
        ("JS7", 25, (-10.5, 10.5)),
        ("K6", 10, (-7, 2)),
        ("K7", 3, (-10, 0)),
        ("M6", 300, (-41, -9)),
        ("M8", 40, (-34, 5)),
        ("N9", 14, (-43, 0)),
        ("N9", 3, (-29, -4)),
        ("P7", 140, (-68, -28)),
        ("P9", 14, (-61, -18)),
        ("R7", 100, (-73, -38)),
        ("c11", 45, (-290, -130)),
        ("f6", 140, (-68, -43)),
        ("j6", 30, (-4, 9)),
        ("k6", 30, (2, 15)),
        ("k8", 30, (0, 33)),
        ("u6", 500, (540, 580)),
    ],
)
def test_limits_are_the_published_ones(tolerance_class, millimetres, published):
    assert limits(tolerance_class, millimetres) == published


def test_grades_follow_the_tolerance_factor():
    multiples = [7, 10, 16, 25, 40, 64, 100, 160, 250, 400, 640, 1000, 1600, 2500]
    for row in rows_of("iso286_grades")[1:]:
        size = mean_size(row)
        factor = 0.45 * size ** (1 / 3) + 0.001 * size
        for grade, multiple in enumerate(multiples, start=5):
            width = standard_tolerance(grade, size / 1e3) * 1e6
            assert width == pytest.approx(multiple * factor, rel=0.1)


@pytest.mark.parametrize(
    ("letter", "grade", "slope"),
    [
        *(("s", 7, 0.4), ("t", 7, 0.63), ("u", 7, 1), ("v", 7, 1.25), ("x", 7, 1.6), ("y", 7, 2)),
        *(("z", 7, 2.5), ("za", 8, 3.15), ("zb", 9, 4), ("zc", 10, 5)),
    ],
)
def test_press_deviations_grow_with_the_size_as_the_standard_derives_them(letter, grade, slope):
    for size in (mean_size(row) for row in DEVIATIONS if float(row["over"]) >= 50):
        derived = standard_tolerance(grade, size / 1e3) * 1e6 + slope * size
        assert limits(f"{letter}6", size)[0] == pytest.approx(derived, rel=0.035)


def test_later_letters_lie_higher():
    for row in DEVIATIONS:
        letters = [name for name in row if name.isalpha() and name != "over" and row[name]]
        assert all(float(row[one]) <= float(row[later]) for one, later in pairwise(letters))


def test_a_shaft_basis_fit_equals_its_hole_basis_twin():
    rng = random.Random(286)
    for _ in range(300):
        size, grade = rng.uniform(0.025, 0.5), rng.choice([6, 7])
        letter = rng.choice(["d", "f", "g", "k", "n", "p", "r", "s", "t", "u", "x", "zc"])
        fits = f"H{grade}/{letter}{grade - 1}", f"{letter.upper()}{grade}/h{grade - 1}"
        for interference in (least_interference, greatest_interference):
            assert interference(fits[0], size) == pytest.approx(
                interference(fits[1], size), abs=1e-12
            )


def test_a_chosen_fit_keeps_within_its_limits():
    rng = random.Random(7190)
    for _ in range(100):
        size = rng.uniform(0.03, 0.5)
        least = size * rng.uniform(0.0002, 0.001)
        most = least + size * rng.uniform(0.0015, 0.003)
        fit = coarsest_press_fit(size, least, most)
        assert least <= least_interference(fit, size) < greatest_interference(fit, size) <= most


def test_limits_too_close_for_any_fit_are_refused():
    with pytest.raises(OutOfRangeError, match="no fit"):
        coarsest_press_fit(0.05, 20e-6, 30e-6)


@pytest.mark.parametrize(
    ("fit", "size"),
    [
        *(("H7/t6", 0.02), ("H7/q6", 0.05), ("H7/s19", 0.05), ("H7/S6", 0.05), ("H7", 0.05)),
        *(("", 0.05), ("K9/h9", 0.05), ("H7/j9", 0.05), ("H7/s6", 0.501), ("H7/s6", 0)),
    ],
)
def test_what_the_standard_does_not_define_is_refused(fit, size):
    with pytest.raises(OutOfRangeError):
        least_interference(fit, size)
