"""Edits of the rubric: what they would do to the class, and saving them."""

from typing import Annotated, Literal

from pydantic import Field

from grader.reporting.comparison import Comparison, ScriptChange, compare
from grader.reporting.statistics import class_totals
from grader.review import views
from grader.review.screens.sign_off import totals_view
from grader.review.screens.tuning_steps import step_list, step_view
from grader.review.state import State
from grader.review.views import Json
from grader.review.web import Call, Form, Name, Words, get, post
from rubrics import editing

MOST_EDITS = 100
MOST_LISTED = 200


class Change(Form):
    """An edit. `item` names the item or grade, and `value` is what the file will say."""

    kind: Literal[
        "tolerance",
        "points",
        "follow_on",
        "unit_penalty",
        "digits",
        "void",
        "boundary",
        "item_points",
        "mistake",
        "accept",
        "synonym",
    ]
    value: Words
    step: Name = ""
    item: Name = ""
    says: Words = ""
    points: Name = ""

    def edit(self) -> editing.Edit:
        value = self.value.strip()
        match self.kind:
            case "boundary":
                return editing.SetBoundary(self.item, value)
            case "item_points":
                return editing.SetItemPoints(self.step, self.item, value)
            case "mistake":
                return editing.AddMistake(self.step, value, self.says.strip(), self.points.strip())
            case "accept":
                return editing.AcceptAnswer(self.step, value)
            case "synonym":
                return editing.AddSynonym(self.step, self.item, value)
            case key:
                return editing.SetStep(self.step, key, value)


class Version(Form):
    version: Name  # of the rubric's file, as the examiner saw it


class Draft(Version):
    changes: Annotated[tuple[Change, ...], Field(max_length=MOST_EDITS)] = ()
    step: Name = ""  # to show

    def edits(self) -> list[editing.Edit]:
        return [change.edit() for change in self.changes]


def tuning(call: Call) -> Json:
    state, file = call.desk.state(), call.desk.rubric_file
    return {
        "version": file.version,
        "file": state.rubric.path.name,
        "can_undo": file.can_undo,
        "steps": step_list(state),
    }


def what_if(call: Call, form: Draft) -> Json:
    state = call.desk.state()
    if not form.changes:
        totals = totals_view(state, class_totals(state.marked))
        return {
            "step": step_view(state, state.marked, form.step),
            "before": totals,
            "after": totals,
        }
    trial = call.desk.trials.run(state.marked, form.edits(), form.version)
    shown = {"step": step_view(state, trial.after, form.step)}
    return shown | _comparison(state, compare(trial.before, trial.after))


def save(call: Call, form: Draft) -> Json:
    file = call.desk.rubric_file
    edited = file.edited(form.edits(), form.version)
    with call.desk.deciding():
        file.save(edited, form.version)
    return {"version": file.version}


def undo_save(call: Call, form: Version) -> Json:
    with call.desk.deciding():
        call.desk.rubric_file.undo(form.version)
    return {}


def _comparison(state: State, comparison: Comparison) -> Json:
    changes = comparison.changes
    # Those who lose, or whose grade moves, are the ones to look at.
    telling = sorted(changes, key=lambda change: (change.gain >= 0, not change.regraded))
    return {
        "before": totals_view(state, comparison.before),
        "after": totals_view(state, comparison.after),
        "gainers": len(comparison.gainers),
        "losers": len(comparison.losers),
        "regraded": len(comparison.regraded),
        "undecided": len(comparison.undecided),
        "changed": len(changes),
        "changes": [_change(state, change) for change in telling[:MOST_LISTED]],
    }


def _change(state: State, change: ScriptChange) -> Json:
    grades = (side.grade for side in (change.before, change.after))
    return views.who(change.after.script) | {
        "gain": None if change.undecided else state.notation.signed_points(change.gain),
        "loses": change.gain < 0,
        "grades": [grade.shown(state.rubric.language) for grade in grades if grade]
        if change.regraded
        else None,
    }


ROUTES = [
    get("/api/tuning", tuning, examiner=True),
    post("/api/tuning/what-if", what_if, examiner=True),
    post("/api/tuning/save", save, examiner=True),
    post("/api/tuning/undo", undo_save, examiner=True),
]
