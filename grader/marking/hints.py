"""Explaining a wrong answer by one simple slip, with no help from the rubric."""

import math
import re
from collections.abc import Callable, Iterator
from dataclasses import replace

from grader.marking.matching import Taken
from grader.marking.model import Hint, Slip
from grader.marking.own_values import attempt
from rubrics.model import NumberStep, Rubric
from solutions.errors import NotationError
from solutions.evaluation import constant_value
from solutions.formulas import Formula, Values
from solutions.quantities import parse_quantity
from solutions.syntax import Call, Comparison, Name, Node, Number, Operation, substitute
from solutions.unfolding import unfolded
from solutions.units import parse_unit

# Stricter than marking, since a hint that fits by chance sends the student the wrong way.
_CLOSE = 0.004
_MOST_SLIPS = 12
_DEGREE = math.pi / 180
_FACTORS = [
    (slip, way)
    for slip, factor in (
        (Slip.FACTOR_2, 2.0),
        (Slip.FACTOR_PI, math.pi),
        (Slip.FACTOR_2_PI, 2 * math.pi),
        (Slip.FACTOR_60, 60.0),
        (Slip.FACTOR_60, 3600.0),
        (Slip.DEGREES_FOR_RADIANS, _DEGREE),
    )
    for way in (factor, 1 / factor)
]
_ROUND_SIZE = re.compile(r"\w+\.([dDrR])(?:_\w+|\d\w*|[aim])?")
_OTHER_LOGARITHM = {"ln": "log10", "log10": "ln", "lg": "ln"}


class Hints:
    def __init__(self, rubric: Rubric) -> None:
        self._rubric = rubric
        self._slipped: dict[str, list[tuple[Hint, Formula]]] = {}

    def explain(self, step: NumberStep, taken: Taken, target: float, values: Values) -> Hint | None:
        """The slip that turns `target`, which came from `values`, into what was written."""
        value, goal = taken.figure.number, taken.unit.from_si(target)
        if step.either_sign:
            value, goal = abs(value), abs(goal)
        if not (value and goal and math.isfinite(value / goal) and value / goal):
            return None
        figure = taken.figure
        if not step.exact and figure.digits < step.digits and abs(value - goal) <= figure.place / 2:
            return Hint(Slip.TOO_FEW_DIGITS)
        slack = max(_CLOSE * abs(value), figure.place / 2 if figure.digits > 1 else 0)

        def close(other: float) -> bool:
            return abs(value - other) <= slack

        if close(-goal):
            return Hint(Slip.SIGN, -1.0)
        power = round(math.log10(abs(value / goal)))
        if power and abs(power) < 100 and close(goal * 10.0**power):
            converted = power % 3 == 0 and any(step.unit.dimension)
            return Hint(Slip.UNIT_NOT_CONVERTED if converted else Slip.POWER_OF_TEN, 10.0**power)
        for hint, formula in self._slipped_formulas(step):
            result = attempt(formula.evaluate, values)
            if result and _explains(hint, taken.unit.from_si(float(result)), value, close):
                return hint
        for slip, factor in _FACTORS:
            if abs(value - goal * factor) <= slack:
                return Hint(slip, factor)
        return Hint(Slip.SWAPPED_DIGITS) if _swapped(value, goal, figure.place) else None

    def _slipped_formulas(self, step: NumberStep) -> list[tuple[Hint, Formula]]:
        if step.key not in self._slipped:
            tree = unfolded(step.formula.tree)
            trees = [*self._wrong_sizes(step, tree), *_wrong_operations(tree)][:_MOST_SLIPS]
            self._slipped[step.key] = list(_compiled(trees))
        return self._slipped[step.key]

    def _wrong_sizes(self, step: NumberStep, tree: Node) -> Iterator[tuple[Hint, Node]]:
        for key in step.formula.names:
            size = _ROUND_SIZE.fullmatch(key)
            unit = getattr(self._rubric.givens.get(key) or self._rubric.steps[key], "unit", None)
            if size and unit and unit.dimension == parse_unit("m").dimension:
                diameter = size[1] in "dD"
                slip = Slip.RADIUS_FOR_DIAMETER if diameter else Slip.DIAMETER_FOR_RADIUS
                yield Hint(slip, name=key), _with_scaled(tree, key, 0.5 if diameter else 2.0)


def _explains(hint: Hint, result: float, value: float, close: Callable[[float], bool]) -> bool:
    # Losing a power changes the dimension, so the number depends on the units computed in.
    if hint.slip in (Slip.LOST_SQUARE, Slip.LOST_ROOT) and 1e-99 < abs(value / result) < 1e99:
        result *= 1000.0 ** round(math.log10(abs(value / result)) / 3)
    return close(result)


def _swapped(value: float, goal: float, place: float) -> bool:
    """Whether two neighbouring digits have changed places."""
    if not place or not 0 < goal / value < 100:
        return False
    written, right = str(round(abs(value) / place)), str(round(abs(goal) / place))
    if len(written) != len(right):
        return False
    at = [index for index, digit in enumerate(written) if digit != right[index]]
    return len(at) == 2 and at[1] == at[0] + 1 and sorted(written) == sorted(right)


def _compiled(trees: list[tuple[Hint, Node]]) -> Iterator[tuple[Hint, Formula]]:
    for hint, tree in trees:
        try:
            yield hint, Formula("", tree)
        except NotationError:
            continue  # the slip leaves a constant without a value, so nobody can have made it


def _scaled(node: Node, factor: float) -> Node:
    return Operation("*", (node, Number(parse_quantity(repr(factor)))))


def _with_scaled(tree: Node, key: str, factor: float) -> Node:
    return substitute(tree, lambda name: _scaled(Name(name), factor) if name == key else Name(name))


def _wrong_operations(node: Node) -> Iterator[tuple[Hint, Node]]:
    """The tree with one slip in it, for each place where one can be made."""
    match node:
        case Call("sqrt", (inner,)):
            yield Hint(Slip.LOST_ROOT), inner
        case Call("hypot", _):
            yield Hint(Slip.LOST_ROOT), Operation("*", (node, node))
        case Operation("^", (base, Number() as power)) if constant_value(power) == 2:
            yield Hint(Slip.LOST_SQUARE), base
        case Call("sin" | "cos" | "tan" | "cot", (angle,)):
            for factor in (1 / _DEGREE, _DEGREE):
                yield Hint(Slip.DEGREES_FOR_RADIANS), Call(node.function, (_scaled(angle, factor),))
        case Call(function, operands) if function in _OTHER_LOGARITHM:
            yield Hint(Slip.LN_FOR_LOG10), Call(_OTHER_LOGARITHM[function], operands)
    if isinstance(node, Operation | Comparison | Call):
        for index, operand in enumerate(node.operands):
            for hint, slipped in _wrong_operations(operand):
                operands = (*node.operands[:index], slipped, *node.operands[index + 1 :])
                yield hint, replace(node, operands=operands)
