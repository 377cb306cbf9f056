"""Marks one script at a time."""

from collections.abc import Mapping
from functools import lru_cache

from grader.decisions import Checklist, Override
from grader.evidence import Answer
from grader.marking.calculation import Calculation, waits_for
from grader.marking.doubt import DEFAULT_RISK, Doubts
from grader.marking.graph import build_graph
from grader.marking.hints import Hints
from grader.marking.marks import pending_mark, ruled
from grader.marking.model import READING_CAUSES, Cause, Mark, Pending, ScriptMarks
from grader.marking.own_values import Judgement, Working
from grader.marking.points import Adder
from grader.marking.questions import mark_question
from rubrics.model import ComputedStep, Rubric
from rubrics.variants import solve
from solutions.formulas import Values


class Marker:
    """Make one for a rubric and use it for the whole class."""

    def __init__(self, rubric: Rubric) -> None:
        self.rubric = rubric
        self._risk = DEFAULT_RISK if rubric.risk is None else rubric.risk
        self._nodes = build_graph(rubric)
        self._questions = [step for step in rubric.asked if not isinstance(step, ComputedStep)]
        self._void = [step.key for step in rubric.asked if step.void]
        self._hints = Hints(rubric)
        self._adder = Adder(rubric)
        self._solve = lru_cache(maxsize=256)(self._solved)

    def mark(
        self,
        givens: Mapping[str, str],
        answers: Mapping[str, Answer],
        checklists: Mapping[str, Checklist] | None = None,
        overrides: Mapping[str, Override] | None = None,
    ) -> ScriptMarks:
        """`answers` go by box id, and an absent one is blank. Decisions go by step."""
        checklists, overrides = checklists or {}, overrides or {}
        calculation = Calculation(self.rubric.language, answers, overrides)
        marks = self._calculate(calculation, self._solve(tuple(givens.items())))
        for step in self._questions:
            marks[step.key] = mark_question(step, answers, checklists.get(step.key), self._risk)
        for key in (*self._void, *(overrides.keys() & marks.keys())):
            marks[key] = ruled(self.rubric.steps[key], marks[key], overrides.get(key))
        return self._adder.add_up(marks)

    def _solved(self, givens: tuple[tuple[str, str], ...]) -> Values:
        return solve(self.rubric, dict(givens))

    def _calculate(self, calculation: Calculation, reference: Values) -> dict[str, Mark]:
        working = Working.start(self._nodes, reference)
        judgements: dict[str, Judgement] = {}
        pending: dict[str, Pending] = {}
        for key, node in self._nodes.items():
            if not node.asked:
                working.recompute(node)
                continue
            judgement = judgements[key] = calculation.settle(working, node, self._hints)
            if boxes := waits_for(working, node, judgement.mark):
                in_order = sorted(boxes, key=lambda box: self._nodes[box].order)
                pending[key] = Pending(Cause.WAITING, tuple(in_order))
        pending = Doubts(calculation, working, judgements, pending, self._risk).pending() | pending

        marks = {key: judgement.mark for key, judgement in judgements.items()}
        if pending:
            decided = {*calculation.overrides, *self._void}
            for key, held in _addressed(pending, marks, decided).items():
                if key not in decided:
                    step = self._nodes[key].step
                    marks[key] = pending_mark(step, marks[key].text, held, reference[key])
        return marks


def _addressed(
    pending: Mapping[str, Pending], marks: Mapping[str, Mark], decided: set[str]
) -> dict[str, Pending]:
    """A step only waits for a box that a person is asked about. Otherwise it asks itself."""
    asked = {key for key, mark in marks.items() if mark.points is None} - decided
    addressed = {}
    for key in (key for key in marks if key in pending and key not in decided):
        boxes, risk = pending[key].boxes, pending[key].risk
        unasked = tuple(box for box in boxes if box not in asked)
        causes = {held.cause for box in unasked if (held := marks[box].reason.pending)}
        if not unasked:
            addressed[key] = Pending(Cause.WAITING, boxes, risk=risk)
        elif causes <= READING_CAUSES:
            addressed[key] = Pending(Cause.UNSURE_READING, unasked, risk=risk)
            asked.update(unasked)
        else:  # it follows from a choice that a person accepted but no table holds
            addressed[key] = Pending(Cause.BY_HAND, (key,))
    return addressed
