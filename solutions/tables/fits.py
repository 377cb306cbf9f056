"""Limits and fits after ISO 286-1, for sizes up to 500 mm. All values are SI.

The tables hold the standard tolerances and the fundamental deviations of shafts. Those of holes
follow from them by the standard's rules. A function takes a fit (`H7/s6`) or its one class.
"""

import re
from functools import lru_cache

from solutions.errors import OutOfRangeError
from solutions.quantities import Length
from solutions.registry import formula, lookup, require
from solutions.tables.rows import cell, millimetres, row_for_size

_FIT = re.compile(r"(?:(?P<hole>[A-Z]{1,2}\d\d?))?/?(?P<shaft>[a-z]{1,2}\d\d?)?")
_CLEARANCE_LETTERS = ("a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g", "h")
_PRESS_LETTERS = ("p", "r", "s", "t", "u", "v", "x", "y", "z", "za", "zb", "zc")
_PRESS_GRADES = ((8, 8), (8, 7), (7, 6), (6, 6), (6, 5))  # of hole and shaft, cheapest first


@lookup("IT")
def standard_tolerance(grade: float, size: Length) -> Length:
    """The width of a tolerance of grade 1 to 18, in m, for 0 < size ≤ 500 mm. Source: ISO 286-1.

    >>> round(standard_tolerance(7, 0.05) * 1e6)
    25
    """
    require(grade in range(1, 19), "a tolerance grade is a whole number from 1 to 18")
    require(grade < 14 or millimetres(size) > 1, "grades from 14 on need a size over 1 mm")
    return cell(row_for_size("iso286_grades", size), f"IT{grade:.0f}", "µm")


@lookup("ES")
def hole_upper_deviation(fit: str, size: Length) -> Length:
    """ES in m, for classes A to ZC and 0 < size ≤ 500 mm. Source: ISO 286-1.

    >>> round(hole_upper_deviation("P7/h6", 0.05) * 1e6)
    -17
    """
    return _limits(fit, "hole", size)[1]


@lookup("EI")
def hole_lower_deviation(fit: str, size: Length) -> Length:
    """EI in m, for classes A to ZC and 0 < size ≤ 500 mm. Source: ISO 286-1.

    >>> round(hole_lower_deviation("F8", 0.05) * 1e6)
    25
    """
    return _limits(fit, "hole", size)[0]


@lookup("es")
def shaft_upper_deviation(fit: str, size: Length) -> Length:
    """es in m, for classes a to zc and 0 < size ≤ 500 mm. Source: ISO 286-1.

    >>> round(shaft_upper_deviation("H7/r6", 0.08) * 1e6)
    62
    """
    return _limits(fit, "shaft", size)[1]


@lookup("ei")
def shaft_lower_deviation(fit: str, size: Length) -> Length:
    """ei in m, for classes a to zc and 0 < size ≤ 500 mm. Source: ISO 286-1.

    >>> round(shaft_lower_deviation("g6", 0.02) * 1e6)
    -20
    """
    return _limits(fit, "shaft", size)[0]


@formula
def least_interference(fit: str, size: Length) -> Length:
    """U_min = ei − ES, in m, for 0 < size ≤ 500 mm; a clearance is negative. Source: ISO 286-1.

    >>> round(least_interference("H7/s6", 0.05) * 1e6)
    18
    """
    return shaft_lower_deviation(fit, size) - hole_upper_deviation(fit, size)


@formula
def greatest_interference(fit: str, size: Length) -> Length:
    """U_max = es − EI, in m, for 0 < size ≤ 500 mm; a clearance is negative. Source: ISO 286-1.

    >>> round(greatest_interference("H7/s6", 0.05) * 1e6)
    59
    """
    return shaft_upper_deviation(fit, size) - hole_lower_deviation(fit, size)


@lookup("fit")
def coarsest_press_fit(size: Length, U_req: Length, U_allow: Length) -> str:
    """The hole-basis fit of the coarsest grades with U_req ≤ U_min and U_max ≤ U_allow, in m.

    It tries H8 to H6 with the shafts p to zc, for 0 < size ≤ 500 mm. Source: ISO 286-1.

    >>> coarsest_press_fit(0.05, 25e-6, 75e-6)
    'H7/t6'
    """
    deviations = row_for_size("iso286_deviations", size)
    fits = (
        f"H{hole}/{letter}{shaft}"
        for hole, shaft in _PRESS_GRADES
        for letter in _PRESS_LETTERS
        if deviations[letter]
    )
    for fit in fits:
        least, greatest = least_interference(fit, size), greatest_interference(fit, size)
        if millimetres(least - U_req) >= 0 >= millimetres(greatest - U_allow):
            return fit
    raise OutOfRangeError("no fit from H8 to H6 lies between these interferences")


@lru_cache(maxsize=4096)
def _limits(fit: str, part: str, size: float) -> tuple[float, float]:
    """The lower and the upper deviation of the hole or the shaft."""
    found = _FIT.fullmatch("".join(fit.split()))
    if not (found and found[part]):
        raise OutOfRangeError(f"{fit} names no {part}, as H7/s6 names the hole H7 and the shaft s6")
    letter = found[part].rstrip("0123456789")
    grade = int(found[part].removeprefix(letter))
    width = standard_tolerance(grade, size)
    if letter in ("js", "JS"):
        return -width / 2, width / 2
    fundamental = (_of_hole if part == "hole" else _of_shaft)(letter, grade, size)
    is_lower = (letter.lower() in _CLEARANCE_LETTERS) == (part == "hole")
    return (fundamental, fundamental + width) if is_lower else (fundamental - width, fundamental)


def _tabulated(column: str, size: float) -> float:
    require(column not in ("a", "b") or millimetres(size) > 1, "a and b need a size over 1 mm")
    return cell(row_for_size("iso286_deviations", size), column, "µm")


def _of_shaft(letter: str, grade: int, size: float) -> float:
    if letter == "k" and not 4 <= grade <= 7:
        return 0.0
    return _tabulated(f"j{grade}" if letter == "j" else letter, size)


def _of_hole(letter: str, grade: int, size: float) -> float:
    if letter == "J":
        return _tabulated(f"J{grade}", size)
    mirrored = 0.0 - _tabulated(letter.lower(), size)
    if letter.lower() in _CLEARANCE_LETTERS or millimetres(size) <= 3:
        return mirrored
    if (letter, grade) == ("M", 6) and 250 < millimetres(size) <= 315:
        return -9e-6  # the standard's one exception to the rule below
    if grade <= (8 if letter in ("K", "M", "N") else 7):
        require(grade >= 3, "holes from K on start at grade 3")
        # This Δ gives P7/h6 the same interferences as H7/p6.
        delta = standard_tolerance(grade, size) - standard_tolerance(grade - 1, size)
        return round(mirrored + delta, 12)
    require(letter != "K", "K ends at grade 8 for sizes over 3 mm")
    return 0.0 if letter == "N" else mirrored
