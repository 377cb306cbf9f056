"""Calculations set out line by line: the model solution's and a student's own."""

from collections.abc import Iterator, Mapping, Set
from dataclasses import dataclass

from grader.marking.model import Mark, Origin, Rule, Status, Target
from grader.reporting.notation import Notation
from reports.explanation import Working
from reports.text import Text
from rubrics.model import ChoiceStep, ComputedStep, NumberStep, VerdictStep
from rubrics.variants import solve
from solutions.cases import case_that_applies
from solutions.formulas import Formula, Value
from solutions.syntax import Number

MOST_RECOMPUTED = 5
_ON_PAPER = (Origin.WRITTEN, Origin.AS_WRITTEN)


@dataclass(frozen=True)
class Solution:
    """The model solution for one sheet's givens."""

    notation: Notation
    printed: Mapping[str, str]
    values: Mapping[str, Value]

    @classmethod
    def on(cls, notation: Notation, printed: Mapping[str, str]) -> "Solution":
        return cls(notation, printed, solve(notation.rubric, printed))

    def workings(self, step: ComputedStep) -> Iterator[Working]:
        """How the step is solved, after the values it needs that nobody was asked for."""
        words = self.notation.words
        for earlier in self._unasked_before(step):
            parts = self._line(earlier, earlier.formula, self.values, self.values[earlier.key])
            label = self.notation.prose(earlier.label) or words.text("working.intermediate")
            yield Working(label, parts)
        parts = self._line(step, step.formula, self.values, self.values[step.key])
        yield Working(words.text("working.model"), parts)
        if isinstance(step, ChoiceStep) and step.rule:
            yield Working(words.text("working.condition"), self._terms(step.rule, self.values, "→"))

    def own_workings(self, step: ComputedStep, mark: Mark) -> Iterator[Working]:
        """How the value that the answer was compared with comes about, if not as in the model."""
        target, words = mark.reason.target, self.notation.words
        if target is None:
            return
        written = {own.step for own in target.own_values if own.origin in _ON_PAPER}
        if isinstance(step, ChoiceStep) and step.rule:
            if mark.status is not Status.CORRECT:
                *parts, last = self._terms(step.rule, target.inputs, "→", written)
                last = (*last, "?") if mark.status is Status.WRONG else last
                yield Working(words.text("working.own"), (*parts, last), own=True)
            return
        formula, label = _path(step, mark, target)
        if label is None or self._repeats_the_model(step, mark, target):
            return
        yield from self._recomputed(target, written)
        line = self._line(step, formula, target.inputs, target.value, written)
        yield Working(words.text(label), line, own=True)

    def _repeats_the_model(self, step: ComputedStep, mark: Mark, target: Target) -> bool:
        """Whether the student's values are the model's but for rounding, and explain nothing."""
        if mark.status is Status.WRONG and isinstance(step, NumberStep):
            return all(
                own.correct and own.origin is not Origin.FALLBACK for own in target.own_values
            )
        if mark.status is not Status.CORRECT:
            return False
        show = self.notation.value
        return target.also is None and all(
            show(own.step, own.value) == show(own.step, self.values[own.step])
            for own in target.own_values
        )

    def _recomputed(self, target: Target, written: Set[str]) -> Iterator[Working]:
        """The nearest values that the student did not write, but that follow from their errors."""
        values = {**self.values, **{own.step: own.value for own in target.own_values}}
        needed = set(target.inputs)
        lines: list[tuple[Text, ...]] = []
        for own in reversed(target.own_values):
            earlier = self.notation.rubric.steps[own.step]
            is_shown = own.origin is Origin.RECOMPUTED and not own.correct and own.step in needed
            if is_shown and isinstance(earlier, ComputedStep) and len(lines) < MOST_RECOMPUTED:
                needed.update(earlier.needs)
                lines.append(self._line(earlier, earlier.formula, values, own.value, written))
        label = self.notation.words.text("working.recomputed")
        return (Working(label, line, own=True) for line in reversed(lines))

    def _unasked_before(self, step: ComputedStep) -> list[ComputedStep]:
        """Each is shown once, with the first asked step that needs it."""
        steps = self.notation.rubric.steps
        reached: set[str] = set()
        for asked in self.notation.rubric.asked:
            new: set[str] = set()
            waiting = list(asked.needs) if isinstance(asked, ComputedStep) else []
            while waiting:
                needed = steps.get(waiting.pop())
                if isinstance(needed, ComputedStep) and not (needed.asked or needed.key in reached):
                    reached.add(needed.key)
                    new.add(needed.key)
                    waiting.extend(needed.needs)
            if asked.key == step.key:
                return [earlier for earlier in self.notation.rubric.computed if earlier.key in new]
        return []

    def _line(
        self,
        step: ComputedStep,
        formula: Formula | None,
        values: Mapping[str, Value],
        value: Value,
        written: Set[str] = frozenset(),
    ) -> tuple[Text, ...]:
        result = self.notation.value(step.key, value)
        if isinstance(step, VerdictStep):
            if not step.needs:
                return (result,)
            *parts, last = self._terms(step.formula, values, "→", written)
            return (*parts, (*last, "?"), result)
        symbol = (self.notation.symbol(step.key),)
        if formula is None or isinstance(formula.tree, Number):
            return symbol, ("= ", *result)
        first, *others = self._terms(formula, values, "=", written)
        return tuple(dict.fromkeys([symbol, ("= ", *first), *others, ("= ", *result)]))

    def _terms(
        self,
        formula: Formula,
        values: Mapping[str, Value],
        link: str,
        written: Set[str] = frozenset(),
    ) -> tuple[Text, ...]:
        """A formula in symbols, and then in numbers."""
        formula = case_that_applies(formula, values)
        symbols = self.notation.formula(formula)
        numbers = self.notation.formula_with(formula, values, self.printed, written)
        return ((symbols,),) if numbers == symbols else ((symbols,), (f"{link} ", numbers))


def _path(step: ComputedStep, mark: Mark, target: Target) -> tuple[Formula | None, str | None]:
    """The formula behind a target and the phrase that names it; None if it is the model's."""
    if isinstance(step, NumberStep) and target.mistake is not None:
        return step.mistakes[target.mistake].formula, "working.mistake"
    formula = step.formula
    if isinstance(step, NumberStep) and target.also is not None:
        formula = step.also[target.also]
        if not target.own_values:
            return formula, "working.also"
    if mark.reason.rule is Rule.FALLBACK:
        return formula, "working.fallback"
    return formula, "working.own" if target.own_values else None
