"""Units, and when a value matches a target."""

import math
import re
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from grader.marking.model import Match, UnitVerdict
from grader.marking.notation import Figure, Written
from rubrics.model import NumberStep
from solutions.units import Unit, find_unit, parse_unit

_FLOAT_NOISE = 1e-9  # relative; it makes limits inclusive
_AS_GOOD_AS_ZERO = 1e-10


class Taken(NamedTuple):
    """One way to take a written number, with the unit that it then counts in."""

    value: float  # SI
    figure: Figure
    unit: Unit
    verdict: UnitVerdict
    spelling: str  # of the unit, as written
    rounding: float  # how far a target that rounds to it may lie, in SI; 0 with too few digits


def ways_to_take(written: Written, expected: Unit, digits: int) -> list[Taken] | None:
    """The ways in which a number may count, the plainest first. None if its unit is no unit."""
    units = _units(written.unit, expected.text, expected.is_difference)
    if units is None:
        return None
    ways = []
    for unit, verdict in units:
        for figure in written.figures:
            number, written_digits, place, open_zeros = figure
            if written_digits < digits:
                place = 0.0
            elif open_zeros:
                place *= 10 ** min(open_zeros, written_digits - digits)
            needs_no_unit = not number and verdict is UnitVerdict.MISSING
            judged = UnitVerdict.OK if needs_no_unit else verdict
            value, rounding = number * unit.factor + unit.offset, place * unit.factor / 2
            ways.append(Taken(value, figure, unit, judged, written.unit, rounding))
    return ways


@lru_cache(4096)  # by the unit's text, since hashing a Unit costs more than marking an answer
def _units(
    text: str, like: str, is_difference: bool
) -> tuple[tuple[Unit, UnitVerdict], ...] | None:
    expected = parse_unit(like).as_difference() if is_difference else parse_unit(like)
    unit = find_unit(text, expected)
    if unit is None:
        return None
    if "rad" in text and _counts_revolutions(expected):
        unit = replace(unit, factor=unit.factor / math.tau)
    as_written = (unit, UnitVerdict.OK)
    if not unit.text:
        if not expected.text:
            return (as_written,)
        bare = (expected, UnitVerdict.MISSING)
        return (bare, as_written) if expected.text in ("%", "‰") else (bare,)  # 0,54 is 54 %
    mislabelled = (expected, UnitVerdict.WRONG)
    if unit.dimension != expected.dimension or _angle_for_share(unit, expected):
        return (mislabelled,)
    if abs(unit.factor / expected.factor - 1) < _FLOAT_NOISE and unit.offset == expected.offset:
        return (as_written,)
    return (as_written, mislabelled)


def _counts_revolutions(unit: Unit) -> bool:
    """For certain: a plain 1/s also serves for angular velocities."""
    is_rate = unit.dimension == parse_unit("Hz").dimension
    return is_rate and re.search("min|rpm|Hz|U", unit.text) is not None and "rad" not in unit.text


def _angle_for_share(unit: Unit, expected: Unit) -> bool:
    """Angles and per cent have no dimension, yet neither converts into the other."""
    return bool(expected.text) and not any(unit.dimension) and unit.is_angle != expected.is_angle


def is_zero(value: float, unit: Unit) -> bool:
    """Whether a computed value is zero but for float noise, as cos(90°) is.

    It must be tiny both in its unit and in newtons and millimetres, since 5e-12 m⁴ is not noise.
    """
    if abs(value - unit.offset) >= _AS_GOOD_AS_ZERO * unit.factor:
        return False
    length, mass = unit.dimension[:2]
    return abs(value - unit.offset) < _AS_GOOD_AS_ZERO * math.pow(1000, mass - length)


def matches(step: NumberStep, taken: Taken, target: float) -> Match | None:
    # Counted from the zero of the step's unit, so that 1 % of 200 °C is 2 K in any unit.
    zero = step.unit.offset
    value, target = taken.value - zero, target - zero
    if step.either_sign:
        value, target = abs(value), abs(target)
    gap, size = abs(value - target), abs(target)
    if gap <= _FLOAT_NOISE * (size + zero) or (not value and is_zero(target + zero, step.unit)):
        return Match.EXACT
    if step.exact:
        return None
    gap *= 1 - _FLOAT_NOISE
    if gap <= step.tolerance.relative * size or gap <= step.tolerance.absolute:
        return Match.TOLERANCE
    return Match.ROUNDING if gap <= taken.rounding else None


def with_dropped_zeros(written: Written, digits: int) -> Written:
    """A spreadsheet stores a typed 2,0 as 2, so its numbers are never short of digits."""

    def padded(figure: Figure) -> Figure:
        missing = digits - figure.digits
        if missing <= 0 or not figure.digits:
            return figure
        return Figure(figure.number, digits, figure.place / 10**missing, 0)

    return Written(tuple(map(padded, written.figures)), written.unit)
