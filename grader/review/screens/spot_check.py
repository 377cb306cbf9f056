"""A blind check of automatic marks, and the students who only just fail."""

from collections.abc import Iterator
from fractions import Fraction

from grader.decisions import Ruling, SpotCheck, Transcription
from grader.evidence import Answer, Reading
from grader.marking.marker import Marker
from grader.reporting.statistics import JUST_UNDER
from grader.review import views
from grader.review.answers import BoxAnswer, Seen, blind_view
from grader.review.handout import Wish, hand_out
from grader.review.queues import Lot, Queue, step_of
from grader.review.refusal import RefusalError
from grader.review.sampling import CONFIDENCE, ROUNDS
from grader.review.state import State
from grader.review.views import Json, step_title
from grader.review.web import Call, Form, Words, get, post


class Checked(Form):
    answer: Seen
    text: Words
    confirmed: bool = False  # the person has seen that the machine read something else


def spot_check(call: Call) -> Json:
    state = call.desk.state()
    scale, notation = state.rubric.grades, state.notation
    found = [
        views.who(state.script(check.script).script)
        | {"step": step.key, "title": step_title(notation, step.key), "text": check.text}
        for check in state.sample.found
        if (step := step_of(state.rubric, check.box))
    ]
    return bound(state) | {
        "found": found,
        "pass_mark": scale and notation.points(scale.pass_mark),
        "near_pass": list(near_pass(state)),
    }


def bound(state: State) -> Json:
    sample = state.sample
    return {
        "population": sample.population,
        "checked": sample.checked,
        "goal": sample.goal,
        "complete": sample.checked >= min(ROUNDS[0], sample.population),
        "errors": sample.errors,
        "most_errors": sample.most_errors,
        "confidence": CONFIDENCE,
    }


def near_pass(state: State) -> Iterator[Json]:
    """The nearest first."""
    if scale := state.rubric.grades:
        least = scale.pass_mark - JUST_UNDER * state.rubric.points
        failing = (each for each in state.marked.scripts if each.grade and not each.grade.passed)
        for marked in sorted(failing, key=lambda each: -each.total):
            if marked.total >= least:
                short = state.notation.points(scale.pass_mark - marked.total)
                yield views.result(state.notation, marked) | {"short": short}


def next_to_check(call: Call, form: Wish) -> Json:
    def view(state: State, lot: Lot) -> Json:
        [box] = lot.boxes
        return blind_view(call, BoxAnswer.of(state, box.script, box.box))

    # Whoever could choose or put off boxes would spoil the sample.
    in_order = Wish(tab=form.tab, keep=form.keep)
    handed = hand_out(call, in_order, Queue.SPOT_CHECK, view)
    return handed | {"steps": []} | bound(call.desk.state())


def check(call: Call, form: Checked) -> Json:
    """A text that changes points is logged only once confirmed: people mistype, too."""
    with call.desk.deciding() as state:
        answer, text = BoxAnswer.as_seen(call, state, form.answer), form.text.strip()
        script = answer.script.key
        agreed = _points(answer, None) == _points(answer, text)
        rulings: list[Ruling] = [SpotCheck(script, answer.box, text, agreed)]
        if earlier := state.decisions.get(rulings[0].subject):
            raise RefusalError("stale_by", who=earlier.who)
        if not agreed:
            if not form.confirmed:
                return {"decisions": [], "machine": answer.answer.reading.text}
            rulings.append(Transcription(script, answer.box, text))
        return {"decisions": call.desk.decide(state, rulings, call.person.name)}


def _points(answer: BoxAnswer, text: str | None) -> list[Fraction | None]:
    """Of every step, with every best reading taken for certain and `text` in the answer's box."""
    answers = {
        box: given if given.reading.doubt else Answer(Reading.certain(given.reading.text), True)
        for box, given in answer.script.answers.items()
    }
    if text is not None:
        answers[answer.box] = Answer(Reading.certain(text), handwritten=True)
    marks = Marker(answer.state.rubric).mark(answer.script.givens, answers)
    return [mark.points for mark in marks.marks.values()]


ROUTES = [
    get("/api/spot-check", spot_check),
    post("/api/spot-check/next", next_to_check),
    post("/api/spot-check/check", check),
]
