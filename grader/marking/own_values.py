"""The student's own values: what each step hands on to later ones, and the limits on that."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from operator import attrgetter
from typing import NamedTuple

from grader.marking.graph import Node
from grader.marking.matching import Taken, is_zero
from grader.marking.model import Limit, Mark, Origin, OwnValue, Refusal, Rule
from rubrics.model import NumberStep
from solutions.errors import OutOfRangeError
from solutions.formulas import Formula, Value, Values
from solutions.units import Unit

NO_BOXES: frozenset[str] = frozenset()


class Trail(NamedTuple):
    """What stands behind a value."""

    own_values: tuple[OwnValue, ...] = ()  # none: it is the reference value
    roots: tuple[str, ...] = ()  # none: everything behind it is correct
    refusal: Refusal | None = None
    finite: bool = True
    unread: frozenset[str] = NO_BOXES  # boxes behind it whose value nobody knows yet
    undecided: frozenset[str] = NO_BOXES  # unread boxes on which the marks behind it depend

    @property
    def is_fallback(self) -> bool:
        """Whether it rests on a printed fallback value, and on no error."""
        return not self.roots and any(own.origin is Origin.FALLBACK for own in self.own_values)

    @property
    def rule(self) -> Rule:
        """Under which a match with a value that has this trail is credited."""
        if not self.own_values:
            return Rule.REFERENCE
        return Rule.FALLBACK if self.is_fallback else Rule.OWN_VALUES


UNTOUCHED = Trail()


class Carried(NamedTuple):
    value: Value
    trail: Trail


class Entry(NamedTuple):
    """What a written answer hands on."""

    written: Carried
    unrounded: Value  # what the student's calculator showed
    others: tuple[Carried, ...] = ()  # other ways to take the same writing
    due: Carried | None = None  # of a wrong answer: what follows from the values before it
    last_place: float = 0.0  # what the last digit written is worth, in SI


class Judgement(NamedTuple):
    mark: Mark
    entry: Entry | None = None  # None if the box is blank or unread
    taken: Taken | None = None  # of a number


@dataclass(slots=True)
class Working:
    """One student's calculation, filled in step by step."""

    nodes: Mapping[str, Node]
    reference: Values
    values: dict[str, Value]
    unrounded: dict[str, Value]
    trails: dict[str, Trail]
    entries: dict[str, Entry]
    has_unread: bool = False

    @classmethod
    def start(cls, nodes: Mapping[str, Node], reference: Values) -> "Working":
        trails = dict.fromkeys(nodes, UNTOUCHED)
        return cls(nodes, reference, dict(reference), dict(reference), trails, {})

    def copy(self) -> "Working":
        copies = self.values.copy(), self.unrounded.copy(), self.trails.copy(), self.entries.copy()
        return Working(self.nodes, self.reference, *copies, self.has_unread)

    def enter(self, key: str, entry: Entry) -> None:
        """An earlier step counts with the value written."""
        self.entries[key] = entry
        self.values[key], self.trails[key] = entry.written
        self.unrounded[key] = entry.unrounded

    def recompute(self, node: Node, unread: bool = False) -> None:
        """A blank or unasked step is recomputed from the student's values before it."""
        key = node.key
        value, trail = self.as_recomputed(node, self.follow(node))
        if unread:
            self.has_unread = True
            trail = trail._replace(unread=trail.unread | {key})
        self.entries.pop(key, None)
        self.values[key], self.trails[key] = value, trail
        unrounded = attempt(node.compute, self.unrounded) if trail.own_values else None
        self.unrounded[key] = value if unrounded is None else unrounded

    def follow(self, node: Node) -> Carried:
        """What the step gives on the student's values; the reference if nothing finite."""
        trail = self.trail_of(node.needs)
        if trail.own_values and trail.finite:
            value = attempt(node.compute, self.values)
            if value is not None:
                return Carried(value, trail)
            refusal = trail.refusal or Refusal(Limit.NOT_FINITE, node.key)
            trail = trail._replace(refusal=refusal, finite=False)
        return Carried(self.reference[node.key], trail)

    def as_recomputed(self, node: Node, due: Carried) -> Carried:
        """`due` as later steps get it, with the step itself in its trail."""
        value, trail = due
        if not (trail.own_values and trail.finite):
            return due
        own = OwnValue(node.key, value, Origin.RECOMPUTED, not trail.roots)
        refusal = trail.refusal or (_implausible(node, value) if trail.roots else None)
        return Carried(value, Trail((*trail.own_values, own), trail.roots, refusal, *trail[3:]))

    def carry(
        self,
        node: Node,
        value: Value,
        roots: tuple[str, ...],
        origin: Origin = Origin.WRITTEN,
    ) -> Carried:
        """A value that the student put down. One that is not correct has roots, and limits."""
        refusal = None
        if roots and node.unit:
            refusal = self._zero(node, node.unit, value) or _implausible(node, value)
        own = OwnValue(node.key, value, origin, not roots)
        return Carried(value, Trail((own,), roots, refusal))

    def followers(self, node: Node) -> list[Node]:
        """The steps that take its value, up to and including the nearest written ones."""
        return self._up_to_written(node, attrgetter("users"))

    def forerunners(self, node: Node) -> list[Node]:
        """The steps whose values it takes, back to and including the nearest written ones."""
        return self._up_to_written(node, attrgetter("sources"))

    def _up_to_written(self, start: Node, links: Callable[[Node], Iterable[Node]]) -> list[Node]:
        found, unvisited = set(links(start)), list(links(start))
        while unvisited:
            if (node := unvisited.pop()).key not in self.entries:
                unvisited += (linked for linked in links(node) if linked not in found)
                found.update(links(node))
        return sorted(found, key=attrgetter("order"))

    def trail_of(self, steps: tuple[str, ...]) -> Trail:
        """What stands behind these steps together. They come in order."""
        if len(steps) == 1:
            return self.trails[steps[0]]
        own_values, roots, refusal, finite, unread, undecided = UNTOUCHED
        in_order = True
        for step in steps:
            trail = self.trails[step]
            own_values += trail.own_values
            in_order = in_order and len(trail.own_values) < 2
            if trail.roots and trail.roots != roots:
                roots = self._united(roots, trail.roots) if roots else trail.roots
            refusal, finite = refusal or trail.refusal, finite and trail.finite
            if self.has_unread:
                unread, undecided = unread | trail.unread, undecided | trail.undecided
        if not in_order:
            by_order = {self.nodes[own.step].order: own for own in own_values}
            own_values = tuple(by_order[order] for order in sorted(by_order))
        return Trail(own_values, roots, refusal, finite, unread, undecided)

    def trail_behind(self, formula: Formula) -> Trail:
        return self.trail_of(self._united(self.nodes.keys() & formula.names, ()))

    def _united(self, steps: Iterable[str], others: Iterable[str]) -> tuple[str, ...]:
        return tuple(sorted({*steps, *others}, key=lambda step: self.nodes[step].order))

    def _zero(self, node: Node, unit: Unit, value: Value) -> Refusal | None:
        if value != unit.offset or is_zero(float(self.reference[node.key]), unit):
            return None
        return Refusal(Limit.ZERO, node.key, value)


def _implausible(node: Node, value: Value) -> Refusal | None:
    step = node.step
    if not isinstance(step, NumberStep) or step.plausible is None:
        return None
    low, high = step.plausible
    slack = 1e-12 * max(abs(low), abs(high))
    numbers = (float(value), -float(value)) if step.either_sign else (float(value),)
    if any(low - slack <= number <= high + slack for number in numbers):
        return None
    return Refusal(Limit.IMPLAUSIBLE, node.key, value)


def attempt(compute: Callable[[Values], Value], values: Values) -> Value | None:
    """None where the result is not a finite real number."""
    try:
        return compute(values)
    except OutOfRangeError:
        return None
