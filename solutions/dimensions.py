"""The dimension check. It runs once, when a rubric is loaded; after it, values are bare floats."""

from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from functools import cache

from solutions.elementary import ELEMENTARY
from solutions.errors import NotationError
from solutions.evaluation import constant_value
from solutions.registry import Kind, library
from solutions.syntax import Call, Comparison, Name, Node, Number, Operation, Pi, Text
from solutions.typeset import plain_text
from solutions.unit_symbols import BASE_UNITS
from solutions.units import PURE, Dimension, Unit, parse_unit

# A usual unit of each dimension that has a name.
_NAMED = {
    "": "a pure number", "mm": "a length", "mm^2": "an area", "mm^3": "a length cubed",
    "mm^4": "a length to the fourth", "kg": "a mass", "s": "a time", "1/min": "a rate or speed",
    "m/s": "a velocity", "m/s^2": "an acceleration", "N": "a force", "Nm": "a moment or energy",
    "MPa": "a stress or pressure", "N/mm": "a force per length", "mm/N": "a compliance",
    "W": "a power", "K": "a temperature", "A": "a current", "V": "a voltage", "Ω": "a resistance",
    "F": "a capacitance", "H": "an inductance", "C": "a charge", "kg/m^3": "a density",
}  # fmt: skip


@cache
def _usual_units() -> Mapping[Dimension, str]:
    return {parse_unit(unit).dimension: unit for unit in _NAMED}


def usual_unit(dimension: Dimension) -> str:
    """A unit to suggest for a dimension."""
    powers = zip(BASE_UNITS, dimension, strict=True)
    in_base_units = " ".join(
        base if power == 1 else f"{base}^{float(power):g}" for base, power in powers if power
    )
    return _usual_units().get(dimension, in_base_units)


def describe(kind: Kind) -> str:
    if isinstance(kind, str):
        return "yes or no" if kind == "truth" else "a text"
    unit = usual_unit(kind)
    return _NAMED.get(unit, f"a quantity in {unit}")


def is_zero(node: Node) -> bool:
    """A bare 0 goes with every dimension."""
    return isinstance(node, Number) and not node.quantity.number and not node.quantity.unit.text


def kind_of(node: Node, kinds: Callable[[str], Kind]) -> Kind:
    """What a formula gives, from what its names are. Raises NotationError on a mismatch."""
    return _Check(kinds).kind(node)


class _Check:
    def __init__(self, kinds: Callable[[str], Kind]) -> None:
        self._kinds = kinds

    def kind(self, node: Node) -> Kind:
        match node:
            case Number():
                return node.quantity.unit.dimension
            case Pi():
                return PURE
            case Text():
                return "text"
            case Name():
                return self._kinds(node.key)
            case Comparison():
                return self._comparison(node)
            case Call():
                return self._elementary(node) if node.function in ELEMENTARY else self._call(node)
            case Operation():
                return self._operation(node)

    def _operation(self, node: Operation) -> Kind:
        first, *rest = node.operands
        match node.operator:
            case "+" | "-" | "negate":
                return self._one_dimension(node.operands, "added")
            case "*" | "/":
                sign = 1 if node.operator == "*" else -1
                pairs = zip(self._dimension(first), self._dimension(rest[0]), strict=True)
                return tuple(left + sign * right for left, right in pairs)
            case "^":
                return self._power(first, rest[0])
            case "if":
                self._expect(first, "truth", "the condition after 'if'")
                return self._one_kind(rest, "alternatives")
            case _:
                for operand in node.operands:
                    self._expect(operand, "truth", f"what stands beside '{node.operator}'")
                return "truth"

    def _comparison(self, node: Comparison) -> Kind:
        if set(node.relations) <= {"==", "!="}:
            self._one_kind(node.operands, "compared")
        else:
            self._one_dimension(node.operands, "compared")
        return "truth"

    def _power(self, base: Node, exponent: Node) -> Dimension:
        self._expect(exponent, PURE, "an exponent")
        dimension = self._dimension(base)
        if dimension == PURE:
            return PURE
        value = constant_value(exponent)
        if not isinstance(value, float):
            raise NotationError(
                f"{plain_text(base)} is {describe(dimension)}, so its exponent must be a number. "
                'Write the number, or divide by a unit first, like (d/"1 mm")^n.'
            )
        return _times(dimension, Fraction(value).limit_denominator(1000))

    def _elementary(self, node: Call) -> Dimension:
        operands, joined = node.operands, f"together in {node.function}"
        match ELEMENTARY[node.function].rule:
            case "same":
                return self._one_dimension(operands, joined)
            case "sqrt":
                return _times(self._dimension(operands[0]), Fraction(1, 2))
            case "cbrt":
                return _times(self._dimension(operands[0]), Fraction(1, 3))
            case "interpolate":
                self._one_dimension((operands[0], *operands[1::2]), joined)
                return self._one_dimension(operands[2::2], joined)
            case "ratio":
                self._one_dimension(operands, joined)
            case "pure":
                self._expect(operands[0], PURE, f"the argument of {node.function}")
        return PURE

    def _call(self, node: Call) -> Kind:
        function = library()[node.function]
        for operand, (name, kind) in zip(node.operands, function.parameters.items(), strict=True):
            self._expect(operand, kind, f"the argument {name} of {node.function}")
        return function.result

    def _expect(self, node: Node, wanted: Kind, role: str) -> None:
        kind = self.kind(node)
        if kind == wanted or (is_zero(node) and not isinstance(wanted, str)):
            return
        if wanted == "text" and kind == PURE:
            return  # YAML cannot tell the designations 6306 and 8.8 from numbers
        advice = "Check the formula."
        if wanted == PURE and not isinstance(kind, str):
            advice = f'Check the formula, or divide by a unit, like "1 {usual_unit(kind)}".'
        raise NotationError(
            f"{role} must be {describe(wanted)}, but {plain_text(node)} is {describe(kind)}. "
            + advice
        )

    def _dimension(self, node: Node) -> Dimension:
        return _numeric(node, self.kind(node))

    def _one_dimension(self, nodes: Sequence[Node], verb: str) -> Dimension:
        return _numeric(nodes[0], self._one_kind(nodes, verb))

    def _one_kind(self, nodes: Sequence[Node], verb: str) -> Kind:
        first, *others = [node for node in nodes if not is_zero(node)] or nodes
        kind = self.kind(first)
        for other in others:
            if (other_kind := self.kind(other)) != kind:
                advice = "Check the formula and the units of its givens."
                if PURE in (kind, other_kind):
                    advice += ' A quantity stands in double quotes, like "200 MPa".'
                raise NotationError(
                    f"{plain_text(first)} is {describe(kind)} and {plain_text(other)} is "
                    f"{describe(other_kind)}, so they cannot be {verb}. {advice}"
                )
        return _numeric(first, kind) if any(map(is_zero, nodes)) else kind


def _numeric(node: Node, kind: Kind) -> Dimension:
    if isinstance(kind, str):
        raise NotationError(
            f"{plain_text(node)} is {describe(kind)}, and a number is needed there. "
            "Check the formula, and that the given starts with a number."
        )
    return kind


def _times(dimension: Dimension, power: Fraction) -> Dimension:
    return tuple(exponent * power for exponent in dimension)


def temperature_level(node: Node, units: Mapping[str, Unit]) -> int | None:
    """1 for a temperature in °C, 0 for a difference of two, and None where it cannot be told."""
    match node:
        case Name() | Number():
            unit = node.quantity.unit if isinstance(node, Number) else units.get(node.key)
            return None if unit is None else 1 if unit.offset else 0 if unit.is_difference else None
        case Operation(operator="+" | "-", operands=(left, right)):
            one, other = temperature_level(left, units), temperature_level(right, units)
            if one is None or other is None:
                return None
            return one + other if node.operator == "+" else one - other
        case Call(function="abs"):
            return temperature_level(node.operands[0], units)
    return None
