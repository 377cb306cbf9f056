"""Formulas, compiled for SI floats."""

from collections.abc import Mapping

Value = float | bool | str
Values = Mapping[str, Value]


class Formula:
    text: str  # as its author wrote it
    names: tuple[str, ...]  # keys of the givens and steps in it, in order of appearance
    tree: object  # a solutions.syntax.Node: Number, Name, Negation, Operation, Call, ...

    def evaluate(self, values: Values) -> Value:
        """Raises OutOfRangeError where there is no finite real value."""
        raise NotImplementedError
