"""Judges the steps of a calculation in order, and says which must wait for an unread box."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from grader.decisions import Override
from grader.evidence import Answer, Reading
from grader.marking.choices import designations, judge_choice, sizes
from grader.marking.graph import Node
from grader.marking.hints import Hints
from grader.marking.marks import blank_mark, doubted_mark, unparsed_mark
from grader.marking.matching import Taken, ways_to_take, with_dropped_zeros
from grader.marking.model import Mark, Status, UnitVerdict
from grader.marking.notation import group_marks, is_blank, parse_number
from grader.marking.numbers import judge_number
from grader.marking.own_values import NO_BOXES, Carried, Judgement, Working
from grader.marking.verdicts import both_ticked, judge_verdict, parse_verdict
from rubrics.model import ChoiceStep, NumberStep, VerdictStep

NO_ANSWER = Answer(Reading.certain(""))
_FEWEST_BOXES = 5  # that say much about a handwriting


@dataclass(frozen=True)
class Calculation:
    """One student's answers to the computed steps."""

    language: str
    answers: Mapping[str, Answer]
    overrides: Mapping[str, Override]

    @cached_property
    def illegibility(self) -> float:
        """How unsure the reader is, on average, of the numbers in this handwriting."""
        readings = (answer.reading for answer in self.answers.values() if answer.handwritten)
        doubts = [1 - each.confidence for each in readings if re.search(r"\d", each.text)]
        return sum(doubts) / max(len(doubts), _FEWEST_BOXES)

    def answer(self, key: str) -> Answer:
        return self.answers.get(key, NO_ANSWER)

    def settle(self, working: Working, node: Node, hints: Hints | None = None) -> Judgement:
        """Judges the best reading of an asked step and hands its value on."""
        reading = self.answer(node.key).reading
        if reading.doubt or not reading.alternatives:
            reference = working.reference[node.key]
            judgement = Judgement(doubted_mark(node.step, node.key, reading, reference))
        else:
            judgement = self.judge(working, node, reading.alternatives[0].text, hints)
        self.hand_on(working, node, judgement)
        return judgement

    def judge(
        self, working: Working, node: Node, text: str, hints: Hints | None = None
    ) -> Judgement:
        """What the step's box would earn if it said `text`."""
        step = node.step
        if is_blank(text):
            return Judgement(blank_mark(step, text, working.reference[node.key]))
        if isinstance(step, NumberStep):
            if ways := self.ways(node, text):
                return judge_number(working, node, text, ways, hints)
        elif isinstance(step, ChoiceStep):
            if step.unit is None:
                picks = designations(working, node, text)
            else:
                picks = sizes(self.ways(node, text) or [])
            if picks:
                return judge_choice(working, node, text, picks)
        elif (said := parse_verdict(text)) is not None:
            return judge_verdict(working, node, text, said)
        elif mark := both_ticked(step, text, self.answer(node.key), working.reference[node.key]):
            return Judgement(mark)
        return Judgement(unparsed_mark(step, text, working.reference[node.key]))

    def hand_on(self, working: Working, node: Node, judgement: Judgement) -> None:
        mark, entry = judgement.mark, judgement.entry
        if entry is None:
            working.recompute(node, unread=mark.points is None)
            return
        override = self.overrides.get(node.key)
        if override and override.points >= mark.max_points and mark.status is not Status.FOLLOW_ON:
            entry = entry._replace(written=working.carry(node, entry.written.value, ()))
        elif working.has_unread and _may_change(node, mark):
            value, trail = entry.written
            unread = working.trail_of(tuple(source.key for source in node.sources)).unread
            entry = entry._replace(written=Carried(value, trail._replace(undecided=unread)))
        working.enter(node.key, entry)

    def ways(self, node: Node, text: str) -> list[Taken] | None:
        """The ways to take `text` as a number in the step's box; None if it is no number."""
        answer, step = self.answer(node.key), node.step
        digits = step.digits if isinstance(step, NumberStep) else 0
        grouping = group_marks(self.language, answer.handwritten, answer.stored_as_number)
        written = parse_number(text, grouping)
        if written and answer.stored_as_number:
            written = with_dropped_zeros(written, digits)
        return ways_to_take(written, node.unit, digits) if written and node.unit else None


def waits_for(working: Working, node: Node, mark: Mark) -> frozenset[str]:
    """The unread boxes on which the points of `mark` depend; it took them for blank."""
    if not working.has_unread or not _may_change(node, mark):
        return NO_BOXES
    trail = working.trail_of(tuple(source.key for source in node.sources))
    if isinstance(node.step, VerdictStep) and node.follows_in_full:
        return trail.unread
    return trail.unread | trail.undecided


def _may_change(node: Node, mark: Mark) -> bool:
    """An answer that has all it can get is marked: the unread box is a miscopy at worst."""
    if mark.status in (Status.BLANK, Status.PENDING):
        return False
    if isinstance(node.step, VerdictStep) or mark.unit is UnitVerdict.WRONG:
        return True
    if mark.status is Status.FOLLOW_ON:
        return not node.follows_in_full
    return mark.status is not Status.CORRECT
