"""Mixtures: other values than the written ones that a student may have carried on with.

Each mixture is one more target that a random number can hit, so there are few of them. They
reach back only to the nearest written steps, which keeps a long chain as strict as a short one.
"""

from collections.abc import Iterator
from functools import cached_property
from itertools import combinations, islice

from grader.marking.graph import Node
from grader.marking.model import Origin, OwnValue
from grader.marking.own_values import UNTOUCHED, Carried, Trail, Working, attempt
from rubrics.model import NumberStep
from solutions.formulas import Value

MOST_DEPARTURES = 3  # from the written values, in one mixture
MOST_MIXTURES = 12

Mixture = dict[str, Carried]  # what is taken in place of a step's value


class Mixtures:
    """Those of one step. With `miscopies` a value may give way to the one that was due."""

    def __init__(self, working: Working, node: Node, miscopies: bool) -> None:
        self._working = working
        self._miscopies = miscopies
        self._reached = working.forerunners(node)
        self._between = [source for source in self._reached if source.key not in working.entries]

    def __iter__(self) -> Iterator[Mixture]:
        for mixture in self.departures():
            yield mixture
            yield from self.less_rounded(mixture)

    def departures(self) -> Iterator[Mixture]:
        """The written values themselves, then those with ever more of them replaced."""
        yield {}
        yield from islice(self._combined(), MOST_MIXTURES)

    def less_rounded(self, mixture: Mixture) -> Iterator[Mixture]:
        """The same with unrounded values: all of them, and for the written values also some."""
        unrounded = self._unrounded
        if unrounded.keys() - mixture.keys():
            yield unrounded | mixture
        if len(unrounded) > 1 and not mixture:
            for key in islice(unrounded, MOST_MIXTURES):
                yield {key: unrounded[key]}
                if len(unrounded) > 2:
                    yield {other: unrounded[other] for other in unrounded if other != key}

    def values(self, mixture: Mixture) -> dict[str, Value] | None:
        """All values under a mixture; None if one of them is not finite."""
        if not mixture:
            return self._working.values
        values = self._working.values.copy()
        for key, carried in mixture.items():
            values[key] = carried.value
        for node in self._between:
            if node.key not in mixture:
                value = attempt(node.compute, values)
                if value is None:
                    return None
                values[node.key] = value
        return values

    def working(self, mixture: Mixture) -> Working:
        """The same with the trail of every value, which costs more."""
        if not mixture:
            return self._working
        working = self._working.copy()
        for key, carried in mixture.items():
            working.values[key], working.trails[key] = carried
        for node in self._between:
            if node.key not in mixture:
                working.recompute(node)
        return working

    def _combined(self) -> Iterator[Mixture]:
        departures = [(node.key, each) for node in self._reached for each in self._instead(node)]
        departures = departures[-MOST_MIXTURES:]
        for count in range(1, min(MOST_DEPARTURES, len(departures)) + 1):
            for chosen in combinations(departures, count):
                if len(mixture := dict(chosen)) == count:
                    yield mixture

    def _instead(self, node: Node) -> Iterator[Carried]:
        working, key = self._working, node.key
        entry = working.entries.get(key)
        fallback = node.fallback
        if fallback is not None and (self._miscopies or not entry):
            yield Carried(fallback, Trail((OwnValue(key, fallback, Origin.FALLBACK, True),)))
        if entry is None:
            yield from self._other_paths(node)
            return
        for other in entry.others:
            if self._miscopies or other.trail.own_values[0].origin is Origin.AS_WRITTEN:
                yield other
        if self._miscopies and entry.due:
            if entry.due.trail.refusal is None:
                yield working.as_recomputed(node, entry.due)
            if entry.due.trail.roots or entry.due.trail.refusal:
                yield Carried(working.reference[key], UNTOUCHED)

    def _other_paths(self, node: Node) -> Iterator[Carried]:
        for formula in node.step.also if isinstance(node.step, NumberStep) else ():
            trail = self._working.trail_behind(formula)
            value = attempt(formula.evaluate, self._working.values)
            if value is not None and trail.finite:
                own = OwnValue(node.key, value, Origin.RECOMPUTED, not trail.roots)
                yield Carried(value, trail._replace(own_values=(*trail.own_values, own)))

    @cached_property
    def _unrounded(self) -> Mixture:
        unrounded = {}
        for node in self._reached:
            entry = self._working.entries.get(node.key)
            if entry is None or entry.unrounded == entry.written.value:
                continue
            gap = abs(abs(float(entry.unrounded)) - abs(float(entry.written.value)))
            if self._miscopies or gap <= entry.last_place:
                trail = entry.written.trail
                own = OwnValue(node.key, entry.unrounded, Origin.UNROUNDED, not trail.roots)
                unrounded[node.key] = Carried(entry.unrounded, Trail((own,), *trail[1:]))
        return unrounded
