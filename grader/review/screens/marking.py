"""Answers that a person marks: against a checklist, or by giving points."""

from fractions import Fraction
from typing import Annotated

from pydantic import Field

from grader.decisions import Checklist, Override
from grader.review.answers import BoxAnswer, Seen, crop_of, marking_view
from grader.review.handout import Wish, hand_out
from grader.review.queues import Lot, Queue, checklist_of
from grader.review.refusal import RefusalError
from grader.review.state import State
from grader.review.views import Json
from grader.review.web import Call, Form, Name, Words, post
from rubrics.fields import parse_amount

Answers = Annotated[list[Seen], Field(min_length=1)]


class Ticked(Form):
    answers: Answers
    items: list[Name]
    comment: Words = ""


class Points(Form):
    answers: Answers
    points: Name  # `1,5`, `1/3` or `50%`
    reason: Words = ""


def next_to_mark(call: Call, form: Wish) -> Json:
    def view(state: State, lot: Lot) -> Json:
        answers = [BoxAnswer.of(state, box.script, box.box) for box in lot.boxes]
        return marking_view(call, answers[0]) | {
            "equal": [{"seen": each.seen(call), "picture": crop_of(each)} for each in answers[1:]],
            "rubric": call.desk.rubric_file.version,
        }

    return hand_out(call, form, Queue.MARKING, view)


def tick_off(call: Call, form: Ticked) -> Json:
    with call.desk.deciding() as state:
        rulings = [_checklist(BoxAnswer.as_seen(call, state, seen), form) for seen in form.answers]
        return {"decisions": call.desk.decide(state, rulings, call.person.name)}


def give_points(call: Call, form: Points) -> Json:
    with call.desk.deciding() as state:
        rulings = [_override(BoxAnswer.as_seen(call, state, seen), form) for seen in form.answers]
        return {"decisions": call.desk.decide(state, rulings, call.person.name)}


def _checklist(answer: BoxAnswer, form: Ticked) -> Checklist:
    key = checklist_of(answer.step, answer.box)
    if key is None or not set(form.items) <= {item.id for item in key.items}:
        raise RefusalError("stale")
    items = tuple(item.id for item in key.items if item.id in form.items)
    return Checklist(answer.script.key, answer.step.key, items, form.comment.strip())


def _override(answer: BoxAnswer, form: Points) -> Override:
    step, reason = answer.step, form.reason.strip()
    try:
        points = parse_amount(form.points).of(step.points)
    except ValueError:
        points = Fraction(-1)
    if not 0 <= points <= step.points:
        raise RefusalError("points", 400, most=answer.state.notation.points(step.points))
    if step.void:
        raise RefusalError("void", 400)
    if answer.mark.points is not None and not reason:
        raise RefusalError("reason", 400)
    return Override(answer.script.key, step.key, points, reason)


ROUTES = [
    post("/api/marking/next", next_to_mark),
    post("/api/checklist", tick_off),
    post("/api/override", give_points),
]
