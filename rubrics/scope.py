"""What the names in a task's formulas mean."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from rubrics.places import Place
from solutions.errors import NotationError
from solutions.formulas import PI_NAMES, Formula, did_you_mean, parse_formula
from solutions.quantities import looks_like_quantity, parse_quantity
from solutions.syntax import Name, Node, Number, Pi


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
        if task and task not in self.names:
            advice = did_you_mean(task, self.names) or "Check the id of the task."
            raise NotationError(f"there is no task {task}. {advice}")
        order = list(self.names)
        if task and order.index(task) > order.index(self.task):
            raise NotationError(f"{written} is in a later task. Move that task up.")
        if name in self.names[task or self.task]:
            return Name(f"{task or self.task}.{name}")
        if written in PI_NAMES:
            return Pi()
        earlier = [t for t in order[: order.index(self.task)] if name in self.names[t]]
        advice = did_you_mean(name, self.names[task or self.task])
        if earlier and not task:
            advice += f" For the one in an earlier task write {earlier[-1]}.{name}."
        if name == "e":
            advice = "For a power of Euler's number write exp(x)."
        raise NotationError(
            f"{name} is no given or step of task {task or self.task}. "
            + (advice or "Add it under `given`, or check its spelling.")
        )
