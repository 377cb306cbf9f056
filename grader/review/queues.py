"""What waits for a person: boxes to read, and answers to mark. Pure."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum

from grader.evidence import WITHOUT_PAGE, Doubt
from grader.marked import MarkedScript
from grader.marking.calculation import NO_ANSWER
from grader.marking.model import READING_CAUSES, Cause
from grader.reporting.questions import key_of
from grader.scripts import Script
from grader.sheets.places import boxes_of
from rubrics.model import ComputedStep, Key, Rubric, Step

# A lot of handwriting is shown whole, since each of its readings may be wrong.
MOST_HANDWRITTEN_IN_LOT = 6


class Queue(StrEnum):
    READINGS = "readings"
    MARKING = "marking"
    SPOT_CHECK = "spot-check"


@dataclass(frozen=True, slots=True)
class OpenBox:
    queue: Queue
    script: str
    box: str
    step: str
    words: str = ""  # the same in equal answers; empty where an answer must be judged alone
    handwritten: bool = True


@dataclass(frozen=True, slots=True)
class Lot:
    """What a person settles with one key: a box, or the equal answers of several students."""

    key: str
    boxes: tuple[OpenBox, ...]

    @property
    def step(self) -> str:
        return self.boxes[0].step


def step_of(rubric: Rubric, box: str) -> Step | None:
    """The asked step that has a box with this id."""
    step = rubric.steps.get(box) or rubric.steps.get(box.rpartition(".")[0])
    return step if step and step.asked and box in boxes_of(step) else None


def checklist_of(step: Step, box: str) -> Key | None:
    """The items that a person marks this box against, if it has any."""
    return None if isinstance(step, ComputedStep) or box != boxes_of(step)[-1] else key_of(step)


def open_boxes(rubric: Rubric, marked: MarkedScript) -> tuple[OpenBox, ...]:
    found: dict[str, OpenBox] = {}
    for mark in marked.marks.marks.values() if marked.marks.pending else ():
        if (pending := mark.reason.pending) and mark.needs_person:
            for box in pending.boxes:
                opened = _open_box(rubric, marked.script, box, pending.cause)
                if opened and _is_spent(opened, marked):
                    opened = OpenBox(Queue.MARKING, opened.script, mark.step, mark.step)
                if opened:
                    found.setdefault(opened.box, opened)
    return tuple(found.values())


def lots_of(rubric: Rubric, boxes: Iterable[OpenBox]) -> Mapping[str, Lot]:
    """By key, step by step in the order of the sheet; within a step the largest first."""
    equal: dict[str, dict[str, list[OpenBox]]] = {s.key: defaultdict(list) for s in rubric.asked}
    for box in boxes:
        likeness = f"{box.handwritten}={box.words}" if box.words else box.script
        equal[box.step][f"{box.box}/{likeness}"].append(box)
    return {
        lot.key: lot
        for groups in equal.values()
        for key, members in sorted(groups.items(), key=lambda group: -len(group[1]))
        for lot in _shown_together(key, members)
    }


def _shown_together(key: str, members: list[OpenBox]) -> Iterator[Lot]:
    size = MOST_HANDWRITTEN_IN_LOT if members[0].handwritten else len(members)
    for start in range(0, len(members), size):
        part = tuple(members[start : start + size])
        yield Lot(f"{part[0].queue}/{part[0].script}/{key}", part)


def _open_box(rubric: Rubric, script: Script, box: str, cause: Cause) -> OpenBox | None:
    step, answer = step_of(rubric, box), script.answers.get(box, NO_ANSWER)
    if step is None or answer.reading.doubt in WITHOUT_PAGE:
        return None
    reading = answer.reading
    # Words are quicker ticked off than typed, and what a person has read is not read again.
    is_past_reading = box in script.transcribed or reading.doubt is Doubt.VARIANT_UNKNOWN
    if cause in READING_CAUSES and not (is_past_reading or checklist_of(step, box)):
        return OpenBox(Queue.READINGS, script.key, box, step.key)
    # A calculated answer is right or wrong by each student's own numbers.
    is_comparable = not (reading.doubt or isinstance(step, ComputedStep))
    words = " ".join(reading.text.split()) if is_comparable and has_words(reading.text) else ""
    words = words.casefold() if checklist_of(step, box) else words
    return OpenBox(Queue.MARKING, script.key, box, step.key, words, answer.handwritten)


def _is_spent(opened: OpenBox, marked: MarkedScript) -> bool:
    """An earlier box that has its points but no value: what follows from it is judged by hand."""
    return opened.queue is Queue.MARKING and marked.marks.marks[opened.step].points is not None


def has_words(text: str) -> bool:
    """`x` stands for ink and `?` for something illegible, and neither is equal to another."""
    return len(text.strip()) > 1
