"""Formulas: parsed, their names resolved, and compiled for SI floats."""

import difflib
from collections.abc import Callable, Iterable
from typing import Any

from solutions.elementary import ELEMENTARY
from solutions.errors import NotationError
from solutions.evaluation import Value, Values, compile_tree, run
from solutions.registry import library
from solutions.syntax import Call, Name, Node, Pi, Text, parse, substitute, walk

__all__ = ["Formula", "Value", "Values", "did_you_mean", "parse_expression", "parse_formula"]

PI_NAMES = ("pi", "π")


class Formula:
    """
    >>> parse_expression('F*l + "5 Nm"').evaluate({"F": 2000.0, "l": 0.25})
    505.0
    """

    __slots__ = ("_compiled", "names", "text", "tree")

    def __init__(self, text: str, tree: Node) -> None:
        for node in walk(tree):
            if isinstance(node, Call):
                _check_call(node)
        self.text = text  # as its author wrote it
        self.tree = tree
        # The keys of the givens and steps in it, in order of appearance.
        self.names = tuple(dict.fromkeys(n.key for n in walk(tree) if isinstance(n, Name)))
        self._compiled = compile_tree(tree)

    def evaluate(self, values: Values) -> Value:
        """Raises OutOfRangeError where there is no finite real value."""
        return run(self._compiled, values)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Formula) and self.tree == other.tree

    def __hash__(self) -> int:
        return hash(self.names)

    def __repr__(self) -> str:
        return f"Formula({self.text!r})"

    def __reduce__(self) -> tuple[Any, ...]:
        return Formula, (self.text, self.tree)  # closures cannot be pickled


def parse_formula(text: str, meaning: Callable[[str], Node]) -> Formula:
    """`meaning` says what each name stands for. Raises NotationError."""
    return Formula(text, substitute(parse(text), meaning))


def parse_expression(text: str) -> Formula:
    """A formula in free symbols. Raises NotationError."""
    formula = parse_formula(text, lambda name: Pi() if name in PI_NAMES else Name(name))
    if any(isinstance(node, Text) for node in walk(formula.tree)):
        raise NotationError("a text has no place in this formula. Leave out the quotes.")
    return formula


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A question that names the closest known word, or the empty text."""
    known = list(known)
    close = [other for other in known if other.lower() == word.lower()]
    close = close or difflib.get_close_matches(word[:100], known, n=1)
    return f"Did you mean {close[0]}?" if close else ""


def _check_call(call: Call) -> None:
    name, count = call.function, len(call.operands)
    if name == "log":
        raise NotationError("log can mean two things. Write ln or log10.")
    if name in ELEMENTARY:
        if count not in ELEMENTARY[name].arguments:
            advice = "Write decimals with a point, and see the rubric manual for its arguments."
            if name in ("round", "ceil", "floor"):
                advice = 'For multiples of a step write round_to(x, "0.5 mm") or round_up.'
            raise NotationError(f"{name} cannot take {count} arguments. {advice}")
    elif name not in library():
        advice = (
            did_you_mean(name, [*ELEMENTARY, *library()]) or f"For a product write {name}*(...)."
        )
        raise NotationError(f"there is no function {name}. {advice}")
    elif count != len(parameters := library()[name].parameters):
        raise NotationError(
            f"{name} takes {len(parameters)} arguments, not {count}. "
            f"Write {name}({', '.join(parameters)})."
        )
