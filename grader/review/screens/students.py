"""The class, and one student's pages with their marks."""

from grader.decisions import Decision
from grader.marked import MarkedScript
from grader.reporting.explanation import explain, score_of
from grader.reporting.overlay import own_pages, stamps_on
from grader.reporting.workings import Solution
from grader.review import views
from grader.review.answers import BoxAnswer, marking_view
from grader.review.queues import checklist_of
from grader.review.screens.pages import page_view
from grader.review.state import State
from grader.review.views import Json, rich
from grader.review.web import Call, Form, Name, get
from grader.sheets.places import boxes_of
from rubrics.model import Step, Task


class Student(Form):
    script: Name
    inspection: bool = False  # the student is looking on


class StudentsBox(Form):
    script: Name
    box: Name


def students(call: Call) -> Json:
    state = call.desk.state()
    return {
        "students": [
            views.result(state.notation, marked)
            | {"last_name": marked.script.student and marked.script.student.last_name}
            for marked in state.marked.scripts
        ],
        "possible": state.notation.points(state.rubric.points),
    }


def student(call: Call, form: Student) -> Json:
    state = call.desk.state()
    marked, notation = state.script(form.script), state.notation
    script = marked.script
    withheld = form.inspection and not state.rubric.show_solution
    solution = None if withheld else Solution.on(notation, script.givens)
    pages = [
        page_view(state, page)
        | {
            "stamps": [
                {"rect": s.rect_mm, "outcome": s.outcome, "label": s.label, "step": s.step}
                for s in stamps_on(notation, marked, page.scan.id)
            ]
        }
        for page in (own_pages(script) if form.inspection else script.pages)
    ]
    return views.result(notation, marked) | {
        "possible": notation.points(state.rubric.points),
        "bonus": notation.points(marked.bonus) if marked.bonus else None,
        "missing": script.missing_pages,
        "working": script.working,
        "pages": pages,
        "tasks": [
            _task(state, marked, task, solution) for task in state.rubric.tasks if task.asked
        ],
    }


def answer(call: Call, form: StudentsBox) -> Json:
    return marking_view(call, BoxAnswer.of(call.desk.state(), form.script, form.box))


def _task(state: State, marked: MarkedScript, task: Task, solution: Solution | None) -> Json:
    notation, marks = state.notation, marked.marks.tasks[task.id]
    return {
        "title": rich(notation.task_title(task)),
        "score": notation.score(None if marks.pending else marks.points, marks.max_points),
        "counted": marks.counted,
        "steps": [_step(state, marked, step, solution) for step in task.asked],
    }


def _step(state: State, marked: MarkedScript, step: Step, solution: Solution | None) -> Json:
    notation, mark, boxes = state.notation, marked.marks.marks[step.key], boxes_of(step)
    said = explain(notation, mark, solution)
    decisions = {d.id: d for box in boxes for d in BoxAnswer(state, marked, step, box).decisions}
    return {
        "step": step.key,
        "title": rich(notation.step_title(step)),
        "score": score_of(notation, mark),
        "possible": str(step.points),
        "outcome": said.outcome,
        "verdict": said.verdict,
        "answer": rich(said.answer),
        "paragraphs": [rich(paragraph) for paragraph in said.paragraphs if paragraph],
        "workings": views.workings(said.workings),
        "items": [
            {
                "outcome": i.outcome,
                "text": rich(i.text),
                "remark": rich(i.remark),
                "points": i.points,
            }
            for i in said.items
        ],
        "comment": said.comment,
        "checklist": boxes[-1] if checklist_of(step, boxes[-1]) else None,
        "decisions": list(map(_decision, decisions.values())),
    }


def _decision(decision: Decision) -> Json:
    kind = decision.ruling and decision.ruling.kind
    return {"id": decision.id, "kind": kind, "who": decision.who, "when": decision.when}


ROUTES = [
    get("/api/students", students),
    get("/api/student", student),
    get("/api/answer", answer),
]
