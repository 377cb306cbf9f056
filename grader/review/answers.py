"""One student's answer in one box: how it is shown, and how a decision refers to it."""

import hashlib
from dataclasses import dataclass
from fractions import Fraction

from grader.decisions import Checklist, Decision, Override, Transcription
from grader.evidence import Answer, Doubt, Reading
from grader.geometry import around, grown
from grader.layout import BoxKind, Rect
from grader.marked import MarkedScript
from grader.marking.calculation import NO_ANSWER
from grader.marking.model import Mark
from grader.reporting.overlay import with_labels
from grader.reporting.questions import right_answers
from grader.reporting.workings import Solution
from grader.review import views
from grader.review.pictures import layout_of, part_of_page, whole_page
from grader.review.queues import checklist_of, has_words, step_of
from grader.review.refusal import RefusalError
from grader.review.state import State
from grader.review.views import Json, rich
from grader.review.web import Call, Form, Name
from grader.review.working import results_on, working_view
from grader.scripts import Place, Script, SettledPage
from grader.sheets.places import box_kind
from rubrics import model
from rubrics.model import Step

MOST_ALTERNATIVES = 4
LEAST_PROBABILITY = 0.001
_MARGIN_MM = 5.0


class Seen(Form):
    """An answer as it stood when it was shown."""

    script: Name  # its alias
    box: Name
    stamp: Name


@dataclass(frozen=True, slots=True)
class BoxAnswer:
    state: State
    marked: MarkedScript
    step: Step
    box: str

    @classmethod
    def of(cls, state: State, script: str, box: str) -> "BoxAnswer":
        step = step_of(state.rubric, box)
        if step is None:
            raise RefusalError("gone", 404)
        return cls(state, state.script(script), step, box)

    @classmethod
    def as_seen(cls, call: Call, state: State, seen: Seen) -> "BoxAnswer":
        """Refuses an answer whose page, worth or decisions have changed since it was shown."""
        answer = cls.of(state, call.desk.aliases.key(seen.script), seen.box)
        if answer.stamp != seen.stamp:
            if last := max(answer.decisions, key=lambda decision: decision.id, default=None):
                raise RefusalError("stale_by", who=last.who)
            raise RefusalError("stale")
        return answer

    @property
    def script(self) -> Script:
        return self.marked.script

    @property
    def answer(self) -> Answer:
        return self.script.answers.get(self.box, NO_ANSWER)

    @property
    def mark(self) -> Mark:
        return self.marked.marks.marks[self.step.key]

    @property
    def kind(self) -> BoxKind:
        return box_kind(self.step) if self.box == self.step.key else BoxKind.WORDS

    @property
    def decisions(self) -> list[Decision]:
        key, step = self.script.key, self.step.key
        possible = (
            Transcription(key, self.box, ""),
            Checklist(key, step, ()),
            Override(key, step, Fraction(0), ""),
        )
        standing = (self.state.decisions.get(ruling.subject) for ruling in possible)
        return [decision for decision in standing if decision]

    @property
    def stamp(self) -> str:
        ids = [decision.id for decision in self.decisions]
        basis = ascii((self.script.evidence.get(self.box), self.step.points, ids))
        return hashlib.blake2b(basis.encode(), digest_size=8).hexdigest()

    def seen(self, call: Call) -> Json:
        alias = call.desk.aliases.of(self.script.key)
        return {"script": alias, "box": self.box, "stamp": self.stamp}


def blind_view(call: Call, answer: BoxAnswer) -> Json:
    """The ink and the printed question: no reading, no expected value, no mark and no name."""
    state, script = answer.state, answer.script
    place = script.places.get(answer.box)
    pages = _pictured(script)
    own = next((n for n, page in enumerate(pages) if place and page.scan.id == place.scan.id), None)
    return views.heading(state.notation, answer.step.key) | {
        "seen": answer.seen(call),
        "kind": answer.kind,
        "picture": crop_of(answer),
        "pages": [
            whole_page(state, page, blind=True, focus=place.rect_mm if place and n == own else None)
            for n, page in enumerate(pages)
        ],
        "page": own or 0,
        "ticks": _ticks(answer) if answer.kind is BoxKind.TICK else None,
    }


def reading_view(call: Call, answer: BoxAnswer) -> Json:
    """The blind view with what the box may say."""
    reading, handwritten = answer.answer.reading, answer.answer.handwritten
    view = blind_view(call, answer)
    return view | {
        "doubt": reading.doubt,
        "typed": None if handwritten else "\n".join(each.text for each in reading.alternatives),
        # Enter must not accept the date that a spreadsheet made of a number.
        "alternatives": [] if reading.doubt is Doubt.SPREADSHEET_DATE else _alternatives(reading),
        "working": working_view(answer.script),
        "pages": [
            page | {"results": results_on(scanned)}
            for page, scanned in zip(view["pages"], _pictured(answer.script), strict=True)
        ],
    }


def marking_view(call: Call, answer: BoxAnswer) -> Json:
    """The reading view with what the rubric wants, still without the student's name."""
    notation, step, reason = answer.state.notation, answer.step, answer.mark.reason
    key, met = checklist_of(step, answer.box), {item.id for item in reason.items if item.met}
    if isinstance(step, model.ComputedStep):
        solution = Solution.on(notation, answer.script.givens).workings(step)
    else:
        solution = right_answers(notation, step)
    reading = answer.answer.reading
    return reading_view(call, answer) | {
        "cause": reason.pending and reason.pending.cause,
        "text": reading.text if has_words(reading.text) and not reading.doubt else "",
        "phrases": reason.pending.phrases if reason.pending else (),
        "solution": views.workings(solution),
        "possible": str(key.points if key else step.points),
        "count": key and key.count,
        "items": key and [_item(answer, item, item.id in met) for item in key.items],
        "comment": reason.comment,
        "comments": answer.state.comments.get(step.key, []),
        "has_key": has_key(step, answer.box),
    }


def has_key(step: Step, box: str) -> bool:
    """Whether the rubric can be told to accept a text for this box."""
    named = model.ListStep | model.DesignationStep | model.FormulaStep | model.ChoiceStep
    return box != step.key or isinstance(step, named)


def crop_of(answer: BoxAnswer) -> Json | None:
    place = answer.script.places.get(answer.box)
    if place is None or answer.script.evidence.get(answer.box) != place.scan.id:
        return None
    page = next(page for page in answer.script.pages if page.scan.id == place.scan.id)
    rect = grown(_worth_seeing(answer, page, place), _MARGIN_MM)
    return part_of_page(answer.state, page, rect, blind=True, focus=place.rect_mm)


def _pictured(script: Script) -> list[SettledPage]:
    return [page for page in script.pages if page.scan.image]


def _worth_seeing(answer: BoxAnswer, page: SettledPage, place: Place) -> Rect:
    if answer.kind is BoxKind.TICK:
        return with_labels(answer.step, place.rect_mm)
    rects, layout = [place.rect_mm], layout_of(answer.state, page)
    if layout and answer.answer.reading.doubt is Doubt.WORKING_BESIDE:
        rects += (box.rect_mm for box in layout.boxes if answer.box in box.serves)
    if answer.box != answer.step.key and (ticks := answer.script.places.get(answer.step.key)):
        rects += [ticks.rect_mm] if ticks.scan.id == place.scan.id else []
    return around(rects)


def _alternatives(reading: Reading) -> list[Json]:
    likely = (each for each in reading.alternatives if each.probability >= LEAST_PROBABILITY)
    return [{"text": each.text, "probability": each.probability} for each in likely][
        :MOST_ALTERNATIVES
    ]


def _ticks(answer: BoxAnswer) -> Json:
    """The tick boxes as a table. A box's value is its row's id and its column's."""
    step, notation = answer.step, answer.state.notation
    rows: list[Json] = [{"id": "", "text": []}]
    if isinstance(step, model.GridStep):
        rows = [{"id": row.id, "text": rich(notation.prose(row.text))} for row in step.rows]
        columns = {column.id: notation.prose(column.text) for column in step.columns}
        single = step.matching
    elif isinstance(step, model.OptionsStep):
        columns = {option.id: notation.prose(option.text) for option in step.options}
        single = not step.multiple
    else:
        columns = {word: notation.words.text(f"common.{word}") for word in ("yes", "no")}
        single = True
    shown = [{"id": value, "text": rich(text)} for value, text in columns.items()]
    return {"rows": rows, "columns": shown, "single": single}


def _item(answer: BoxAnswer, item: model.Item, met: bool) -> Json:
    return {
        "id": item.id,
        "text": rich(answer.state.notation.prose(item.text)),
        "synonyms": item.synonyms,
        "points": str(item.points),
        "met": met,
    }
