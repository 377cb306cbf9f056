"""What the names in a task's formulas mean."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from itertools import takewhile

from rubrics.places import Place
from solutions.errors import NotationError
from solutions.formulas import PI_NAMES, Formula, did_you_mean, parse_formula
from solutions.quantities import looks_like_quantity, parse_quantity
from solutions.syntax import Name, Node, Number, Pi
from solutions.unit_symbols import SYMBOLS


@dataclass(frozen=True, slots=True)
class Scope:
    task: str
    names: Mapping[
        str, Collection[str]
    ]  # the givens and steps of every task, in the rubric's order

    def formula(self, text: str, place: Place) -> Formula:
        with place.reading():
            return self._quantity(text) or parse_formula(text, self._meaning)

    def _quantity(self, text: str) -> Formula | None:
        """YAML strips the quotes of `formula: "12 kN"`. But `2 h` beside a given h lacks a `*`."""
        figure, _, unit = text.strip().partition(" ")
        if not (looks_like_quantity(figure) and unit) or unit in self.names[self.task]:
            return None
        if not (unit[0].isalpha() or unit.startswith(("°", "1/"))):
            return None
        try:
            return Formula(f'"{text.strip()}"', Number(parse_quantity(text)))
        except NotationError:
            return None

    def _meaning(self, written: str) -> Node:
        task, _, name = written.rpartition(".")
        if task and task != self.task and task not in self._earlier_tasks():
            if task in self.names:
                raise NotationError(f"{written} is in a later task. Move that task up.")
            advice = did_you_mean(task, self.names) or "Check the id of the task."
            raise NotationError(f"there is no task {task}. {advice}")
        if name in self.names[task or self.task]:
            return Name(f"{task or self.task}.{name}")
        if written in PI_NAMES:
            return Pi()
        raise NotationError(
            f"{name} is no given or step of task {task or self.task}. {self._advice(task, name)}"
        )

    def _earlier_tasks(self) -> list[str]:
        return list(takewhile(self.task.__ne__, self.names))

    def _advice(self, task: str, name: str) -> str:
        for other in reversed(self._earlier_tasks()):
            if other.startswith(f"{name}-"):
                return f"A hyphen is a minus here, so rename task {other} with _."
            if name in self.names[other] and not task:
                return f"For the one in an earlier task write {other}.{name}."
        known = self.names[task or self.task]
        for cut in range(1, len(name)):
            if name[:cut] in known and name[cut:] in known:
                return f"For a product write {name[:cut]}*{name[cut:]}."
        if close := did_you_mean(name, known):
            return close
        if name == "e":
            return "For a power of Euler's number write exp(x)."
        if name in SYMBOLS and len(name) > 1:
            return f'A quantity stands in double quotes, like "1 {name}".'
        return "Add it under `given`, or check its spelling."
