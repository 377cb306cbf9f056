"""Who wrote a sheet."""

from typing import Annotated

from pydantic import Field

from grader.decisions import Naming
from grader.evidence import student_key
from grader.geometry import around, grown
from grader.review import views
from grader.review.pictures import identity_rects, layout_of, part_of_page
from grader.review.refusal import RefusalError
from grader.review.screens.pages import page_view
from grader.review.state import State
from grader.review.views import Json
from grader.review.web import Call, Form, Name, Number, get, post
from grader.scripts import Script

_MARGIN_MM = 7.0


class OfScript(Form):
    script: Name


class Named(OfScript):
    decision: Number | None  # the one that the person saw standing
    # None for a spare or spoilt sheet.
    student: Annotated[str, Field(max_length=100, pattern=r"\S")] | None


def roster(call: Call) -> Json:
    state = call.desk.state()
    sheets = {student_key(s.identity.student or ""): s.sheet for s in state.marked.pile.scripts}
    return {
        "students": [
            {"id": student.id, "name": student.name, "sheet": sheets.get(student_key(student.id))}
            for student in state.marked.pile.roster
        ]
    }


def identity(call: Call, form: OfScript) -> Json:
    state = call.desk.state()
    script = state.script(form.script).script
    return views.who(script) | {
        "named_by": script.identity.named_by,
        "candidates": script.identity.candidates,
        "decision": state.standing(Naming(script.key, None).subject),
        "picture": _name_and_number(state, script),
        "pages": [page_view(state, page) for page in script.pages],
    }


def name(call: Call, form: Named) -> Json:
    with call.desk.deciding() as state:
        if state.script(form.script).script.sheet is None:
            raise RefusalError("typed", 400)
        student = form.student and " ".join(form.student.split())
        if student and (other := _other_sheet_of(state, student, form.script)):
            copy = other.pages[0].copy if other.pages else 1
            raise RefusalError("has_sheet", student=student, sheet=other.sheet, copy=copy)
        ruling = Naming(form.script, student)
        [decision] = call.desk.exam.decide([(ruling, form.decision)], call.person.name)
    return {"decisions": [decision.id]}


def _other_sheet_of(state: State, student: str, key: str) -> Script | None:
    papers = (s for s in state.marked.pile.scripts if s.sheet is not None and s.key != key)
    wanted = student_key(student)
    return next((s for s in papers if student_key(s.identity.student or "") == wanted), None)


def _name_and_number(state: State, script: Script) -> Json | None:
    for page in script.pages:
        if (layout := layout_of(state, page)) and (rects := identity_rects(layout)):
            return part_of_page(state, page, grown(around(rects), _MARGIN_MM))
    return page_view(state, script.pages[0])["picture"] if script.pages else None


ROUTES = [get("/api/roster", roster), get("/api/identity", identity), post("/api/name", name)]
