"""Turns a formula's tree into nested closures over SI floats."""

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from solutions.elementary import ELEMENTARY, add
from solutions.errors import NotationError, OutOfRangeError
from solutions.registry import library
from solutions.syntax import Call, Comparison, Name, Node, Number, Operation, Pi, Text, walk

Value = float | bool | str
Values = Mapping[str, Value]
Compiled = Callable[[Values], Any]  # the dimension check has settled what each part gives

_RELATIONS = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
    "==": operator.eq, "!=": operator.ne,
}  # fmt: skip


def run(compiled: Compiled, values: Values) -> Value:
    """Raises OutOfRangeError where there is no finite real value."""
    try:
        value: Value = compiled(values)
    except OutOfRangeError:
        raise
    except ZeroDivisionError:
        raise OutOfRangeError("it divides by zero") from None
    except OverflowError:
        raise OutOfRangeError("the result is too large") from None
    except ValueError:
        raise OutOfRangeError("a root, logarithm or angle has no real value") from None
    if isinstance(value, float) and not math.isfinite(value):
        raise OutOfRangeError("the result is too large")
    return value


def constant_value(node: Node) -> Value | None:
    """The value of a formula of numbers alone, else None."""
    if not _is_constant(node):
        return None
    try:
        return run(_compiled(node), {})
    except OutOfRangeError as error:
        raise NotationError(f"the formula has no value: {error}. Check its numbers.") from None


def _is_constant(node: Node) -> bool:
    """Nothing with a text in it is computed before the dimension check has seen it."""
    return not any(isinstance(part, Name | Text) for part in walk(node))


def compile_tree(node: Node) -> Compiled:
    """Parts without names are computed here, once; NotationError if they have no value."""
    value = constant_value(node)
    return _compiled(node) if value is None else lambda _: value


def _compiled(node: Node) -> Compiled:
    match node:
        case Name():
            return operator.itemgetter(node.key)
        case Number() | Pi() | Text():
            value = _literal(node)
            return lambda _: value
    # A constant is folded by its root alone, or a long one would be folded at every level.
    compile_part = _compiled if _is_constant(node) else compile_tree
    parts = [compile_part(operand) for operand in node.operands]
    match node:
        case Comparison():
            return _comparison(node.relations, parts)
        case Call():
            return _call(node.function, parts)
        case Operation():
            return _logic(node, parts) or _arithmetic(node, parts[0], parts[-1])


def _literal(node: Number | Pi | Text) -> Value:
    if isinstance(node, Number):
        return node.quantity.si
    return node.text if isinstance(node, Text) else math.pi


def _arithmetic(node: Operation, left: Compiled, right: Compiled) -> Compiled:
    match node.operator:
        case "+":
            return lambda values: add(left(values), right(values))
        case "-":
            return lambda values: add(left(values), -right(values))
        case "*":
            return lambda values: left(values) * right(values)
        case "/":
            return lambda values: left(values) / right(values)
        case "^":
            return lambda values: math.pow(left(values), right(values))
    return lambda values: -left(values)


def _logic(node: Operation, parts: Sequence[Compiled]) -> Compiled | None:
    match node.operator:
        case "not":
            return lambda values: not parts[0](values)
        case "and":
            return lambda values: all(part(values) for part in parts)
        case "or":
            return lambda values: any(part(values) for part in parts)
        case "if":
            return lambda values: parts[1](values) if parts[0](values) else parts[2](values)
    return None


def _comparison(relations: Sequence[str], parts: Sequence[Compiled]) -> Compiled:
    links = [(_RELATIONS[name], part) for name, part in zip(relations, parts[1:], strict=True)]

    def compare(values: Values) -> bool:
        left = parts[0](values)
        for holds, part in links:
            right = part(values)
            if not (holds(left, right) if isinstance(left, str) else holds(_gap(left, right), 0)):
                return False
            left = right
        return True

    return compare


def _gap(left: float, right: float) -> float:
    if not (math.isfinite(left) and math.isfinite(right)):
        raise OverflowError
    return add(left, -right)


def _call(name: str, parts: Sequence[Compiled]) -> Compiled:
    if name in ELEMENTARY:
        elementary, first = ELEMENTARY[name].call, parts[0]
        if len(parts) == 1:
            return lambda values: elementary(first(values))
        return lambda values: elementary(*[part(values) for part in parts])
    function = library()[name]
    kinds = function.parameters.values()
    arguments = [
        _as_text(part) if kind == "text" else part for part, kind in zip(parts, kinds, strict=True)
    ]
    is_number = not isinstance(function.result, str)

    def call(values: Values) -> Any:
        result = function.call(*[argument(values) for argument in arguments])
        if isinstance(result, complex):  # what `**` makes of a negative base
            raise ValueError
        return float(result) if is_number else result

    return call


def _as_text(part: Compiled) -> Compiled:
    def designation(values: Values) -> str:
        value = part(values)
        return value if isinstance(value, str) else f"{value:.12g}"

    return designation
