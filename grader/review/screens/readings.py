"""Doubtful readings: a person says what is written, without knowing what is right."""

from grader.decisions import Transcription
from grader.review.answers import BoxAnswer, Seen, reading_view
from grader.review.handout import Wish, hand_out
from grader.review.queues import Lot, Queue
from grader.review.state import State
from grader.review.views import Json
from grader.review.web import Call, Form, Words, post


class Written(Form):
    answer: Seen
    text: Words


def next_readings(call: Call, form: Wish) -> Json:
    def view(state: State, lot: Lot) -> Json:
        [box] = lot.boxes
        return reading_view(call, BoxAnswer.of(state, box.script, box.box))

    return hand_out(call, form, Queue.READINGS, view)


def transcribe(call: Call, form: Written) -> Json:
    """`by_hand` says that the text is nothing the program can judge."""
    desk = call.desk
    with desk.deciding() as state:
        answer = BoxAnswer.as_seen(call, state, form.answer)
        ruling = Transcription(answer.script.key, answer.box, form.text.strip())
        decisions = desk.decide(state, [ruling], call.person.name)
        still_open = desk.state().open_boxes
    by_hand = any((box.script, box.box) == (ruling.script, ruling.box) for box in still_open)
    return {"decisions": decisions, "by_hand": by_hand}


ROUTES = [post("/api/readings/next", next_readings), post("/api/transcribe", transcribe)]
