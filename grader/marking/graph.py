"""Which steps follow from which. It comes from the formulas, by name, across tasks too."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from rubrics.model import ChoiceStep, ComputedStep, NumberStep, Rubric, VerdictStep
from solutions.formulas import Formula, Value, Values
from solutions.units import Unit


@dataclass(slots=True, eq=False)
class Node:
    step: ComputedStep
    key: str
    order: int
    asked: bool
    unit: Unit | None
    compute: Callable[[Values], Value]
    follows_in_full: bool  # whether follow-on credit is all of its points
    # Of a number: each formula, with its index in `also` or in `mistakes` if it is from there.
    formulas: tuple[tuple[Formula, int | None, int | None], ...]
    needs: tuple[str, ...]  # the steps in its formula, in order
    sources: tuple["Node", ...]  # those and the steps in its `also` and `mistakes`
    rests_on_asked: bool  # whether any step before it, however far back, is asked
    rests_on_fallback: bool
    users: list["Node"] = field(default_factory=list)  # the nodes that have it as a source

    @property
    def fallback(self) -> float | None:
        return self.step.fallback if isinstance(self.step, NumberStep) else None


def build_graph(rubric: Rubric) -> dict[str, Node]:
    """A node for each computed step, after all of its sources."""
    nodes: dict[str, Node] = {}
    for order, step in enumerate(rubric.computed):
        formulas = tuple(_formulas(step)) if isinstance(step, NumberStep) else ()
        names = [*step.needs, *(name for formula, _, _ in formulas for name in formula.names)]
        needs = tuple(sorted(nodes.keys() & step.needs, key=lambda name: nodes[name].order))
        sources = tuple(nodes[name] for name in dict.fromkeys(names) if name in nodes)
        node = nodes[step.key] = Node(
            step,
            step.key,
            order,
            step.asked,
            None if isinstance(step, VerdictStep) else step.unit,
            step.compute if isinstance(step, ChoiceStep) else step.formula.evaluate,
            step.follow_on == 1,
            formulas,
            needs,
            sources,
            any(nodes[name].asked or nodes[name].rests_on_asked for name in needs),
            any(source.fallback is not None or source.rests_on_fallback for source in sources),
        )
        for source in sources:
            source.users.append(node)
    return nodes


def _formulas(step: NumberStep) -> Iterator[tuple[Formula, int | None, int | None]]:
    yield step.formula, None, None
    yield from ((formula, index, None) for index, formula in enumerate(step.also))
    yield from ((mistake.formula, None, index) for index, mistake in enumerate(step.mistakes))
