"""Tie the places on a lecturer's paper to the rubric's steps, by the print beside them."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from grader.layout import Box, BoxKind
from grader.own_paper.labels import Place, fold
from grader.sheets.places import NeededBox, needed_boxes
from rubrics import model
from rubrics.model import Rubric, Step
from solutions.typeset import typeset_symbol

_WIDEST_TICK_MM = 9.0
_NARROWEST_WRITING_MM = 15.0
_YES_NO = {"yes": ("ja", "yes", "wahr", "true"), "no": ("nein", "no", "falsch", "false")}
_FOR_THE_EXAMINER = re.compile(
    r"^(erreichte|mogliche|punkte|points|marks|score|note|grade|unterschrift|signature|datum|date)"
)
_AFTER_SYMBOL = re.compile(r"(\s*(\[[^\]]*\]|\sin\s\S+))?\s*[=:≈]?\s*$")
_NOT_OF_A_SYMBOL = re.compile(r"[\s_,{}]")

# What each sign of belonging counts. From `_CONVINCING` on, a place needs no second look.
_KEY = 10
_SYMBOL = 6
_TICK_LABELS = 6
_WORDS = 5
_CONTEXT = 2
_CONVINCING = 4
_DOUBTFUL = -1  # the least with which a place may still be taken by order


@dataclass(frozen=True, slots=True)
class Tie:
    """The places of one box id: one place, or one for each of its ticks."""

    step: Step
    needed: tuple[NeededBox, ...]
    positions: tuple[int, ...]  # among all places
    guessed: bool = False  # by order alone, so a person should look

    def boxes(self, places: Sequence[Place]) -> Iterator[tuple[int, Box]]:
        """Each with its page."""
        for needed, position in zip(self.needed, self.positions, strict=True):
            place = places[position]
            yield place.page, Box(needed.id, needed.kind, place.rect_mm, needed.value)


@dataclass(frozen=True, slots=True)
class _Offer:
    want: int
    positions: tuple[int, ...]
    score: float


def tie_places(rubric: Rubric, places: Sequence[Place]) -> list[Tie]:
    """In the rubric's order. A step for which nothing speaks gets no place."""
    wants = [(step, boxes) for step in rubric.asked for boxes in _by_id(step, rubric.language)]
    offers = [
        _Offer(want, positions, evidence + _context(rubric, step, places[positions[0]]))
        for want, (step, boxes) in enumerate(wants)
        for positions, evidence in _candidates(step, boxes, places)
    ]
    ties: dict[int, Tie] = {}
    taken: set[int] = set()
    convincing = sorted((o for o in offers if o.score >= _CONVINCING), key=lambda o: -o.score)
    for offer in convincing:
        if offer.want not in ties and taken.isdisjoint(offer.positions):
            rivals = (o for o in convincing if o.want not in ties and taken.isdisjoint(o.positions))
            guessed = any(_contests(rival, offer) for rival in rivals)
            ties[offer.want] = Tie(*wants[offer.want], offer.positions, guessed)
            taken.update(offer.positions)
    for want, positions in _by_order(offers, ties, places, len(wants)):
        ties[want] = Tie(*wants[want], positions, guessed=True)
    return [ties[want] for want in sorted(ties)]


def _by_id(step: Step, language: str) -> list[tuple[NeededBox, ...]]:
    boxes = needed_boxes(step, language)
    return [tuple(b for b in boxes if b.id == id_) for id_ in dict.fromkeys(b.id for b in boxes)]


def _contests(rival: _Offer, offer: _Offer) -> bool:
    competes = rival.want == offer.want or not set(rival.positions).isdisjoint(offer.positions)
    return rival is not offer and competes and rival.score > offer.score - 1


def _by_order(
    offers: Sequence[_Offer], ties: dict[int, Tie], places: Sequence[Place], count: int
) -> list[tuple[int, tuple[int, ...]]]:
    """Between two tied steps, the steps left over get the places left over if the counts agree."""
    taken = {position for tie in ties.values() for position in tie.positions}
    taken |= {n for n, place in enumerate(places) if _FOR_THE_EXAMINER.match(fold(place.left))}
    found = []
    anchors = [-1, *sorted(ties), count]
    for before, after in pairwise(anchors):
        start = max(ties[before].positions) if before in ties else -1
        end = min(ties[after].positions) if after in ties else len(places)
        fitting = [
            offer
            for offer in offers
            if before < offer.want < after
            and offer.score >= _DOUBTFUL
            and all(start < p < end and p not in taken for p in offer.positions)
        ]
        chosen = []
        for want in range(before + 1, after):
            if pick := next(
                (o for o in fitting if o.want == want and min(o.positions) > start), None
            ):
                chosen.append((want, pick.positions))
                start = max(pick.positions)
        used = {position for _, positions in chosen for position in positions}
        if len(chosen) == after - before - 1 and all(used >= set(o.positions) for o in fitting):
            found += chosen
            taken |= used
    return found


def _candidates(
    step: Step, boxes: Sequence[NeededBox], places: Sequence[Place]
) -> Iterator[tuple[tuple[int, ...], float]]:
    """Where the boxes could stand, and how much speaks for it."""
    if boxes[0].kind is not BoxKind.TICK:
        for position, place in enumerate(places):
            if place.rect_mm[2] >= _NARROWEST_WRITING_MM:
                yield (position,), _naming(step, boxes[0], place) + _wording(step, place)
        return
    for start in range(len(places) - len(boxes) + 1):
        run = places[start : start + len(boxes)]
        in_table = isinstance(step, model.GridStep)
        # A table's empty corner is a place of its own, and the heads stand in its line.
        heads = [line for place in places[max(start - 1, 0) : start + 1] for line in place.above]
        if all(_is_tick(place, in_table) and place.page == run[0].page for place in run):
            order = (
                _row_order(step, run, heads)
                if isinstance(step, model.GridStep)
                else _tick_order(boxes, run)
            )
            evidence = (_TICK_LABELS if order else 0) + _wording(step, run[0]) / (1 if order else 3)
            # Without labels to go by, the order of the ticks is a guess.
            yield (
                tuple(start + n for n in order or range(len(run))),
                evidence if order else _DOUBTFUL,
            )


def _is_tick(place: Place, in_table: bool) -> bool:
    _, _, width, height = place.rect_mm
    return height <= 2 * _WIDEST_TICK_MM and width <= (4 if in_table else 1) * _WIDEST_TICK_MM


def _tick_order(boxes: Sequence[NeededBox], run: Sequence[Place]) -> list[int] | None:
    """Which place bears each tick's label, if all do on the same side."""
    for labels, at_right in (([p.right for p in run], True), ([p.left for p in run], False)):
        order = []
        for box in boxes:
            names = _YES_NO.get(box.value or "", (fold(box.label),))
            fits = [n for n, label in enumerate(labels) if _reads(label, names, at_right)]
            same = [n for n in fits if labels[n].split() == box.label.split()]
            alike = [n for n in fits if fold(labels[n]) in names]
            order += next((found for found in (same, alike, fits) if len(found) == 1), [])
        if sorted(order) == list(range(len(run))):
            return order
    return None


def _reads(label: str, names: Sequence[str], from_start: bool) -> bool:
    """Whether the label starts, or ends, with the whole words of a name, or is its first line."""
    words = [fold(word) for word in re.sub(r"^\(?[a-zA-Z]\)", "", label).split()]
    counts = range(1, len(words) + 1)
    parts = {"".join(words[:n] if from_start else words[-n:]) for n in counts}
    whole = "".join(words)
    return any(
        name in parts or (len(whole) > 20 and name.startswith(whole)) for name in names if name
    )


def _row_order(
    step: model.GridStep, run: Sequence[Place], heads: Sequence[str]
) -> list[int] | None:
    """The places as they come, if rows and columns stand in the rubric's order."""
    firsts = run[:: len(step.columns)]
    rows_fit = all(
        (label := fold(place.left)) and (label in fold(row.text) or fold(row.text) in label)
        for row, place in zip(step.rows, firsts, strict=True)
    )
    in_order = ".*".join(
        re.escape(fold(c.text.split()[0])[:5]) for c in step.columns if c.text.split()
    )
    columns_fit = any(re.search(in_order, fold(line)) for line in heads)
    return list(range(len(run))) if rows_fit and columns_fit else None


def _naming(step: Step, box: NeededBox, place: Place) -> float:
    label = place.left or (place.above[-1] if place.above else "")
    keys = {box.id.replace(".", dot) for dot in "._-"}
    if place.name in keys or box.id in re.split(r"[\s:=()]", label):
        return _KEY
    if box.id != step.key:
        return (
            _SYMBOL
            if re.search(
                "begrund|reason|weil|because", fold(place.left + "".join(place.above[-2:]))
            )
            else 0
        )
    names = (step.name, step.symbol, *step.aliases)
    symbols = {_bare(form) for name in names for form in (name, typeset_symbol(name).plain)}
    if _bare(place.name) in symbols:
        return _SYMBOL
    words = _AFTER_SYMBOL.sub("", label.rstrip(".?")).split()
    for count in (3, 2, 1):
        if len(words) >= count and _bare("".join(words[-count:])) in symbols:
            return _SYMBOL + count - 1 - (not place.left)
    # Another symbol before an equals sign speaks against it.
    return -_SYMBOL if place.left.endswith("=") and isinstance(step, model.NumberStep) else 0


def _bare(symbol: str) -> str:
    plain = unicodedata.normalize("NFKC", symbol).translate(str.maketrans("∆ϕϵ", "Δφε"))
    return _NOT_OF_A_SYMBOL.sub("", plain)


def _wording(step: Step, place: Place) -> float:
    """By the share of the step's label, or of its text, that is printed there."""
    printed = fold(place.left + "".join(place.above))
    best = 0.0
    for text in (step.label, step.text):
        if words := [word for word in map(fold, text.split()) if len(word) >= 4]:
            share = sum(word in printed for word in words) / len(words)
            best = max(best, _WORDS * share if share > 0.5 else 0)
    return best + (_WORDS / 2 if step.label and fold(place.left).endswith(fold(step.label)) else 0)


def _context(rubric: Rubric, step: Step, place: Place) -> float:
    heading = fold(place.heading)
    titled = [task.id for task in rubric.tasks if fold(task.title) and fold(task.title) in heading]
    if titled:
        score = _CONTEXT if step.task in titled else -2 * _CONTEXT
    elif place.task_number and place.task_number <= len(rubric.tasks):
        score = _CONTEXT if rubric.tasks[place.task_number - 1].id == step.task else _DOUBTFUL
    else:
        score = 0
    if step.part and place.part:
        score += _CONTEXT if step.part == place.part else -_CONTEXT
    return score
