"""Quantities in a step's keys, held against the step's unit."""

from collections.abc import Sequence
from dataclasses import replace

from rubrics.model import Tolerance
from rubrics.places import Place
from solutions.dimensions import describe, is_zero
from solutions.formulas import Formula
from solutions.quantities import Quantity, parse_quantity
from solutions.registry import Kind
from solutions.syntax import Number
from solutions.units import Unit

DEFAULT_TOLERANCE = Tolerance(relative=0.01, text="1%")


def quantity_in(unit: Unit | None, text: str, place: Place) -> Quantity:
    """A bare number is in the step's unit."""
    with place.reading():
        quantity = parse_quantity(text)
    if unit is None:
        return quantity
    if not quantity.unit.text:
        return replace(quantity, unit=unit)
    if quantity.unit.dimension != unit.dimension:
        raise _mismatch(text, quantity.unit, unit, place)
    return replace(quantity, unit=quantity.unit.as_difference()) if unit.is_difference else quantity


def constant_formula(quantity: Quantity) -> Formula:
    return Formula(f'"{quantity.text}"' if quantity.unit.text else quantity.text, Number(quantity))


def check_unit(formula: Formula, kind: Kind, unit: Unit, place: Place) -> None:
    if kind != unit.dimension and not is_zero(formula.tree):
        wanted = f"its unit is {unit.text}" if unit.text else "the step has no unit"
        raise place.error(
            f"{formula.text} gives {describe(kind)}, but {wanted}. Check the formula or the unit."
        )


def build_tolerance(texts: Sequence[str], unit: Unit, place: Place, is_own: bool) -> Tolerance:
    """A quantity among the defaults, which are not the step's own, counts only where it fits."""
    relative = absolute = 0.0
    counted = []
    for text in texts:
        width = _width(text, unit, place)
        is_alike = (width.unit.dimension, width.unit.is_angle) == (unit.dimension, unit.is_angle)
        if width.unit.pretty in ("%", "‰") or not width.number:
            relative = max(relative, width.si)
        elif is_alike:
            absolute = max(absolute, float(width.number) * width.unit.factor)
        elif is_own:
            raise _mismatch(text, width.unit, unit, place)
        else:
            continue
        counted.append(text)
    return Tolerance(relative, absolute, ", ".join(counted)) if counted else DEFAULT_TOLERANCE


def plausible_range(texts: Sequence[str], unit: Unit, place: Place) -> tuple[float, float] | None:
    limits = [quantity_in(unit, text, place).si for text in texts]
    if limits and (len(limits) != 2 or limits[0] > limits[1]):
        raise place.error("plausible needs the least and the most. Write [100 N, 5000 N].")
    return (limits[0], limits[1]) if limits else None


def _width(text: str, unit: Unit, place: Place) -> Quantity:
    with place.reading():
        width = parse_quantity(text.removeprefix("±").removeprefix("+-").removeprefix("+/-"))
    if width.number < 0:
        raise place.error("a tolerance counts to both sides. Leave out the minus.")
    if width.number and unit.text and not width.unit.text:
        raise place.error(f"the tolerance {text} has no unit. Add % or {unit.text}.")
    return replace(width, unit=width.unit.as_difference())


def _mismatch(text: str, written: Unit, unit: Unit, place: Place) -> Exception:
    return place.error(
        f"{text} is {describe(written.dimension)}, but the step "
        f"{f'is in {unit.text}' if unit.text else 'has no unit'}. Check the units."
    )
