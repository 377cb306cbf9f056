"""Every decision with who, when and what it replaced; undoing one; and those that are flagged."""

from collections.abc import Mapping
from typing import Annotated

from pydantic import Field

from grader import decisions as said
from grader.decisions import AboutAnswer, Decision, Release, Ruling
from grader.review import views
from grader.review.queues import checklist_of, step_of
from grader.review.refusal import RefusalError
from grader.review.state import State
from grader.review.views import Json, step_title
from grader.review.web import Call, Form, Name, Number, get, post
from grader.sheets.places import boxes_of

LINES_AT_ONCE = 50


class Excerpt(Form):
    before: Number | None = None
    who: Name = ""


class Lines(Form):
    decisions: Annotated[list[Number], Field(min_length=1)]


class Line(Form):
    decision: Number


def log(call: Call, form: Excerpt) -> Json:
    state = call.desk.state()
    lines = {line.id: line for line in call.desk.log()}
    last = {line.subject: line.id for line in lines.values()}
    wanted = [
        line
        for line in reversed(lines.values())
        if line.id < (form.before or line.id + 1) and form.who in ("", line.who)
    ]
    return {
        "lines": [
            _line(state, line, lines) | {"latest": last[line.subject] == line.id}
            for line in wanted[:LINES_AT_ONCE]
        ],
        "more": len(wanted) > LINES_AT_ONCE,
        "people": sorted({line.who for line in lines.values()}),
        "flagged": [
            _line(state, flag.decision, lines) | {"change": flag.change, "applied": flag.applied}
            for flag in state.marked.flagged[:LINES_AT_ONCE]
        ],
    }


def undo(call: Call, form: Lines) -> Json:
    """Each brings back what it had replaced."""
    desk = call.desk
    with desk.deciding():
        for line in _lines(call, form.decisions):
            desk.exam.store.undo(line.id, call.person.name)
    return {}


def withdraw(call: Call, form: Line) -> Json:
    """Leaves the subject as if nobody had ever decided it."""
    with call.desk.deciding():
        [line] = _lines(call, [form.decision])
        withdrawal = call.desk.exam.store.withdraw(line.subject, call.person.name, line.id)
    return {"decisions": [withdrawal.id]}


def confirm(call: Call, form: Line) -> Json:
    """A flagged decision holds for the page and the step as they are now."""
    with call.desk.deciding() as state:
        flagged = {flag.decision.id: flag.decision.ruling for flag in state.marked.flagged}
        if (ruling := flagged.get(form.decision)) is None:
            raise RefusalError("stale")
        return {"decisions": call.desk.decide(state, [ruling], call.person.name)}


def _lines(call: Call, ids: list[int]) -> list[Decision]:
    """The latest first."""
    wanted = set(ids)
    lines = [line for line in reversed(call.desk.log()) if line.id in wanted]
    if len(lines) < len(wanted):
        raise RefusalError("gone", 404)
    if not call.person.examiner and any(line.subject == Release.SUBJECT for line in lines):
        raise RefusalError("examiner_only", 403)
    return lines


def _line(state: State, line: Decision, lines: Mapping[int, Decision]) -> Json:
    earlier = lines.get(line.replaces or 0)
    replaced = earlier.ruling if earlier else None
    ruling = line.ruling or replaced
    return {
        "id": line.id,
        "who": line.who,
        "when": line.when,
        "undoes": line.undoes,
        "said": line.ruling and _said(state, line.ruling),
        "replaced": replaced and _said(state, replaced),
    } | (_about(state, ruling) if ruling else {})


def _about(state: State, ruling: Ruling) -> Json:
    if isinstance(ruling, Release):
        return {}
    if isinstance(ruling, said.Placement):
        page = state.pages.get(ruling.page_id)
        return {"scan": {"file": page.scan.file, "index": page.scan.index} if page else {}}
    marked = state.marked.by_key.get(ruling.script)
    about: Json = {"student": views.who(marked.script) if marked else {"name": ruling.script}}
    if isinstance(ruling, AboutAnswer | said.SpotCheck):
        box = ruling.step if isinstance(ruling, said.Checklist | said.Override) else ruling.box
        step = step_of(state.rubric, box)
        about["step"] = step and step.key
        about["title"] = step_title(state.notation, step.key) if step else [box]
    return about


def _said(state: State, ruling: Ruling) -> Json:
    details: Json = {}
    match ruling:
        case said.Transcription():
            details = {"text": ruling.text}
        case said.SpotCheck():
            details = {"text": ruling.text, "agreed": ruling.agreed}
        case said.Checklist():
            details = {"items": _item_texts(state, ruling), "comment": ruling.comment}
        case said.Override():
            details = {"points": state.notation.points(ruling.points), "comment": ruling.reason}
        case said.Placement():
            details = {"state": ruling.state, "sheet": ruling.sheet, "page": ruling.page}
            details["copy"] = ruling.copy
        case said.NotHandedIn():
            details = {"page": ruling.page}
        case said.Naming():
            details = {"student": ruling.student}
    return {"kind": ruling.kind} | details


def _item_texts(state: State, ruling: said.Checklist) -> list[str]:
    step = step_of(state.rubric, ruling.step)
    key = checklist_of(step, boxes_of(step)[-1]) if step else None
    texts = {item.id: item.text for item in key.items} if key else {}
    return [texts.get(item, item) for item in ruling.items]


ROUTES = [
    get("/api/log", log),
    post("/api/undo", undo),
    post("/api/withdraw", withdraw),
    post("/api/confirm", confirm),
]
