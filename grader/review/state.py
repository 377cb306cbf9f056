"""The exam at one moment, with what the screens derive from it, each at most once."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Generic, TypeVar

from grader.decisions import Checklist, Decision, Override
from grader.layout import Printing
from grader.marked import MarkedClass, MarkedScript
from grader.reporting.notation import Notation
from grader.review.loose_ends import LooseEnds, loose_ends
from grader.review.queues import Lot, OpenBox, Queue, lots_of, open_boxes
from grader.review.refusal import RefusalError
from grader.review.sampling import Candidate, Sample, candidates, sample_of
from grader.scripts import SettledPage
from rubrics.model import Rubric

MOST_COMMENTS = 9

Derived = TypeVar("Derived")


class PerScript(Generic[Derived]):
    """Derives something from each script, and again only when it has been marked anew."""

    def __init__(self, derive: Callable[[Rubric, MarkedScript], Sequence[Derived]]) -> None:
        self._derive = derive
        self._kept: dict[str, tuple[MarkedScript, Sequence[Derived]]] = {}

    def of(self, marked: MarkedClass) -> Iterator[Derived]:
        for script in marked.scripts:
            kept = self._kept.get(script.script.key)
            if kept is None or kept[0] is not script:
                kept = self._kept[script.script.key] = script, self._derive(marked.rubric, script)
            yield from kept[1]


class Memory:
    """What one state hands on to the next, for as long as the rubric stays the same."""

    def __init__(self, rubric: Rubric) -> None:
        self.notation = Notation(rubric)
        self.open_boxes: PerScript[OpenBox] = PerScript(open_boxes)
        self.candidates: PerScript[Candidate] = PerScript(candidates)


@dataclass(frozen=True)
class State:
    marked: MarkedClass
    decisions: Mapping[str, Decision]  # those that stand, by subject
    printing: Printing | None
    memory: Memory

    @property
    def rubric(self) -> Rubric:
        return self.marked.rubric

    @property
    def notation(self) -> Notation:
        return self.memory.notation

    def script(self, key: str) -> MarkedScript:
        if key not in self.marked.by_key:
            raise RefusalError("gone", 404)
        return self.marked.by_key[key]

    def page(self, page_id: str) -> SettledPage:
        if page_id not in self.pages:
            raise RefusalError("gone", 404)
        return self.pages[page_id]

    def standing(self, subject: str) -> int | None:
        """The id of the decision that stands on a subject."""
        return decision.id if (decision := self.decisions.get(subject)) else None

    def lots(self, queue: Queue) -> Mapping[str, Lot]:
        if queue is Queue.SPOT_CHECK:
            return self.sample.lots
        return self._readings if queue is Queue.READINGS else self._marking

    @cached_property
    def pages(self) -> Mapping[str, SettledPage]:
        return {page.scan.id: page for page in self.marked.pile.pages}

    @cached_property
    def open_boxes(self) -> list[OpenBox]:
        return list(self.memory.open_boxes.of(self.marked))

    @cached_property
    def loose_ends(self) -> LooseEnds:
        return loose_ends(self.marked)

    @cached_property
    def sheet_before(self) -> Mapping[str, int | None]:
        """By the id of each page without a sheet: that of the page scanned before it."""
        sheets: dict[str, int | None] = {}
        last = None
        for page in self.marked.pile.pages:
            if page.sheet is None:
                sheets[page.scan.id] = last
            last = page.sheet or last
        return sheets

    @cached_property
    def sample(self) -> Sample:
        rulings = (decision.ruling for decision in self.decisions.values())
        return sample_of(self.marked, self.memory.candidates.of(self.marked), rulings)

    @cached_property
    def to_do(self) -> dict[str, int]:
        """By the screen on which it is done."""
        boxes = Counter(box.queue for box in self.open_boxes)
        return {
            "pages": self.loose_ends.count,
            "readings": boxes[Queue.READINGS],
            "marking": boxes[Queue.MARKING],
            "log": len(self.marked.flagged),
        }

    @cached_property
    def comments(self) -> Mapping[str, list[str]]:
        """By step, the comments most often used. They keep their order, and so their keys."""
        used: dict[str, Counter[str]] = defaultdict(Counter)
        for decision in self.decisions.values():
            match decision.ruling:
                case Checklist(step=step, comment=said) | Override(step=step, reason=said) if said:
                    used[step][said] += 1
        return {step: _most_used(counts) for step, counts in used.items()}

    @cached_property
    def _readings(self) -> Mapping[str, Lot]:
        return lots_of(self.rubric, (b for b in self.open_boxes if b.queue is Queue.READINGS))

    @cached_property
    def _marking(self) -> Mapping[str, Lot]:
        return lots_of(self.rubric, (b for b in self.open_boxes if b.queue is Queue.MARKING))


def _most_used(counts: Counter[str]) -> list[str]:
    most = dict(counts.most_common(MOST_COMMENTS))
    return [comment for comment in counts if comment in most]
