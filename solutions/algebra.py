"""Formulas as sympy expressions. They are built from the tree; sympy never sees a user's text."""

import operator
from typing import Any

from solutions.errors import NotationError
from solutions.formulas import Formula
from solutions.syntax import Call, Name, Node, Number, Operation, Pi
from solutions.unfolding import unfolded

_OPERATORS: dict[str, Any] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv,
    "^": operator.pow, "negate": operator.neg,
}  # fmt: skip
_RENAMED = {"abs": "Abs", "min": "Min", "max": "Max", "ln": "log", "ceil": "ceiling"}
_RENAMED |= {"arcsin": "asin", "arccos": "acos", "arctan": "atan"}
_SAME_NAME = "sqrt cbrt sign exp sin cos tan cot asin acos atan atan2 sinh cosh tanh floor"
_LOGARITHM_BASES = {"log10": 10, "lg": 10, "log2": 2}


def to_sympy(formula: Formula) -> Any:
    """With exact numbers and positive symbols. Raises NotationError for what is no algebra."""
    return _expression(unfolded(formula.tree))


def _expression(node: Node) -> Any:
    import sympy  # takes half a second, and this package's modules are all imported at once

    match node:
        case Number(quantity=quantity):
            number = sympy.Rational(*quantity.number.as_integer_ratio())
            if quantity.unit.pretty == "°":
                return number * sympy.pi / 180
            return sympy.Rational(f"{quantity.si:.15g}") if quantity.unit.text else number
        case Name():
            return sympy.Symbol(node.key, positive=True)
        case Pi():
            return sympy.pi
        case Operation() if node.operator in _OPERATORS:
            return _OPERATORS[node.operator](*map(_expression, node.operands))
        case Call(function="hypot"):
            return sympy.sqrt(sum(_expression(operand) ** 2 for operand in node.operands))
        case Call() if node.function in _LOGARITHM_BASES:
            return sympy.log(_expression(node.operands[0]), _LOGARITHM_BASES[node.function])
        case Call() if node.function in _RENAMED or node.function in _SAME_NAME.split():
            function = getattr(sympy, _RENAMED.get(node.function, node.function))
            return function(*map(_expression, node.operands))
    raise NotationError("only sums, products, powers and the usual functions can be compared.")
