"""Marks one script at a time."""

import heapq
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache

from grader.decisions import Checklist, Override
from grader.evidence import Answer
from grader.marking.calculation import Calculation, waits_for
from grader.marking.doubt import DEFAULT_RISK, Doubts, Risks, too_risky
from grader.marking.graph import Node, build_graph
from grader.marking.hints import Hints
from grader.marking.marks import pending_mark, ruled
from grader.marking.model import READING_CAUSES, Cause, Mark, Pending, ScriptMarks
from grader.marking.own_values import Judgement, Working
from grader.marking.points import Adder
from grader.marking.questions import mark_question
from grader.marking.tuning import Tuning
from rubrics.model import ComputedStep, Rubric
from rubrics.variants import solve
from solutions.formulas import Values


@dataclass(slots=True)
class _State:
    """What is known about one script before pending marks and decisions are put in."""

    calculation: Calculation
    working: Working
    judgements: dict[str, Judgement] = field(default_factory=dict)
    waiting: dict[str, Pending] = field(default_factory=dict)
    risks: dict[str, Risks] = field(default_factory=dict)  # by box
    questions: dict[str, Mark] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Marking:
    """A script's marks, with all that `Marker.remark` needs to redo only a part of them."""

    marks: ScriptMarks
    rubric: Rubric
    givens: Mapping[str, str]
    checklists: Mapping[str, Checklist]
    state: _State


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
        self._tuning = Tuning.between(rubric, rubric)

    def mark(
        self,
        givens: Mapping[str, str],
        answers: Mapping[str, Answer],
        checklists: Mapping[str, Checklist] | None = None,
        overrides: Mapping[str, Override] | None = None,
    ) -> ScriptMarks:
        """`answers` go by box id, and an absent one is blank. Decisions go by step."""
        return self.work_through(givens, answers, checklists or {}, overrides or {}).marks

    def work_through(
        self,
        givens: Mapping[str, str],
        answers: Mapping[str, Answer],
        checklists: Mapping[str, Checklist],
        overrides: Mapping[str, Override],
    ) -> Marking:
        working = Working.start(self._nodes, self._solve(tuple(givens.items())))
        state = _State(Calculation(self.rubric.language, answers, overrides), working)
        for node in self._nodes.values():
            self._settle(state, node)
        self._weigh(state, state.judgements)
        self._mark_questions(state, checklists, self.rubric.steps)
        return Marking(self._marks(state), self.rubric, givens, checklists, state)

    def remark(self, earlier: Marking) -> Marking:
        """The same script under this rubric. If it was merely tuned, little needs to be redone."""
        if self._tuning.old is not earlier.rubric:
            self._tuning = Tuning.between(earlier.rubric, self.rubric)
        if self._tuning.same_marks:
            return replace(earlier, rubric=self.rubric)
        tuned, old = self._tuning.steps, earlier.state
        answers, overrides = old.calculation.answers, old.calculation.overrides
        if tuned is None:
            return self.work_through(earlier.givens, answers, earlier.checklists, overrides)
        working = old.working.copy()
        working.nodes = self._nodes
        copies = old.judgements.copy(), old.waiting.copy(), old.risks.copy(), old.questions.copy()
        state = _State(old.calculation, working, *copies)
        redone = self._settle_again(state, old.working, tuned)
        if old.risks and not self._tuning.same_risks:
            before = (each for node in redone for each in working.forerunners(node))
            self._weigh(state, {node.key for node in (*redone, *before) if node.asked})
        self._mark_questions(state, earlier.checklists, tuned)
        return replace(earlier, marks=self._marks(state), rubric=self.rubric, state=state)

    def _solved(self, givens: tuple[tuple[str, str], ...]) -> Values:
        return solve(self.rubric, dict(givens))

    def _settle(self, state: _State, node: Node) -> None:
        if not node.asked:
            state.working.recompute(node)
            return
        judgement = state.calculation.settle(state.working, node, self._hints)
        state.judgements[node.key] = judgement
        if state.working.has_unread:
            state.waiting.pop(node.key, None)
            if boxes := waits_for(state.working, node, judgement.mark):
                in_order = sorted(boxes, key=lambda box: self._nodes[box].order)
                state.waiting[node.key] = Pending(Cause.WAITING, tuple(in_order))

    def _settle_again(self, state: _State, old: Working, tuned: frozenset[str]) -> list[Node]:
        """The tuned steps, and later ones as far as something else is handed on to them."""
        seen = {self._nodes[key] for key in tuned if key in self._nodes}
        queue = sorted((node.order, node) for node in seen)
        while queue:
            _, node = heapq.heappop(queue)
            self._settle(state, node)
            entry = state.working.entries.get(node.key)
            # Later steps try the `also` formulas of a blank one.
            if entry != old.entries.get(node.key) or (entry is None and node.key in tuned):
                for follower in state.working.followers(node):
                    if follower not in seen:
                        seen.add(follower)
                        heapq.heappush(queue, (follower.order, follower))
        return list(seen)

    def _weigh(self, state: _State, boxes: Collection[str]) -> None:
        calculation = state.calculation
        if unsure := [box for box in boxes if calculation.answer(box).reading.confidence < 1]:
            doubts = Doubts(calculation, state.working, state.judgements, state.waiting, self._risk)
            state.risks |= {box: doubts.risks_from(self._nodes[box]) for box in unsure}

    def _mark_questions(
        self, state: _State, checklists: Mapping[str, Checklist], only: Collection[str]
    ) -> None:
        for step in self._questions:
            if step.key in only:
                answers, checklist = state.calculation.answers, checklists.get(step.key)
                state.questions[step.key] = mark_question(step, answers, checklist, self._risk)

    def _marks(self, state: _State) -> ScriptMarks:
        overrides = state.calculation.overrides
        marks = {key: judgement.mark for key, judgement in state.judgements.items()}
        if pending := too_risky(state.risks, self._risk) | state.waiting:
            for key, held in _addressed(pending, marks, {*overrides, *self._void}).items():
                step, reference = self._nodes[key].step, state.working.reference[key]
                marks[key] = pending_mark(step, marks[key].text, held, reference)
        marks |= state.questions
        for key in {*self._void, *overrides} & marks.keys():
            marks[key] = ruled(self.rubric.steps[key], marks[key], overrides.get(key))
        return self._adder.add_up(marks)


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
