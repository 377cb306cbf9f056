"""The examiner releases the results, and writes the reports."""

from pathlib import Path

from starlette.responses import FileResponse, Response

from grader.decisions import Release
from grader.reporting import writer
from grader.reporting.statistics import Totals, class_totals
from grader.review.refusal import RefusalError
from grader.review.screens.spot_check import bound, near_pass
from grader.review.state import State
from grader.review.views import Json
from grader.review.web import Call, Form, Name, get, post

# A report is one file with its styles and pictures in it. It runs no script.
_REPORT_POLICY = (
    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'"
)


class Signature(Form):
    digest: Name  # of the results that the examiner saw
    despite_open: bool = False


class ReportName(Form):
    name: Name


def sign_off(call: Call) -> Json:
    state = call.desk.state()
    marked, release = state.marked, state.marked.release
    return {
        "digest": marked.digest,
        "to_do": state.to_do,
        "pending": marked.pending,
        "students": len(marked.scripts),
        "released": marked.released,
        "release": release and {"id": release.id, "who": release.who, "when": release.when},
        "totals": totals_view(state, class_totals(marked)),
        "possible": state.notation.points(state.rubric.points),
        "absent": [{"id": student.id, "name": student.name} for student in marked.absent],
        "spot_check": bound(state),
        "near_pass": len(list(near_pass(state))),
        "has_overview": (call.desk.exam.work / writer.OVERVIEW).is_file(),
    }


def totals_view(state: State, totals: Totals) -> Json:
    language = state.rubric.language
    return {
        "students": len(totals.points),
        "mean": totals.mean,
        "passed": totals.passed if totals.grades else None,
        "grades": [
            {
                "name": grade.name,
                "shown": grade.shown(language),
                "least": state.notation.points(grade.points),
                "passed": grade.passed,
                "count": count,
            }
            for grade, count in totals.grades.items()
        ],
    }


def release(call: Call, form: Signature) -> Json:
    with call.desk.deciding() as state:
        if form.digest != state.marked.digest:
            raise RefusalError("results_changed")
        if call.desk.rubric_file.fault:
            raise RefusalError("rubric_fault")
        if not state.marked.scripts:
            raise RefusalError("nobody")
        if (state.marked.pending or any(state.to_do.values())) and not form.despite_open:
            raise RefusalError("still_open")
        return {"decisions": call.desk.decide(state, [Release(form.digest)], call.person.name)}


def write_reports(call: Call) -> Json:
    desk = call.desk
    with desk.job() as progress:
        reports = writer.write_reports(desk.state().marked, desk.exam.store, progress=progress)
    return {
        "count": len(reports.files),
        "folder": str(reports.folder),
        "notices": [notice for files in reports.files for notice in files.notices],
    }


def overview(call: Call) -> Response:
    return _served(call.desk.exam.work / writer.OVERVIEW)


def report(call: Call, form: ReportName) -> Response:
    """The name is looked up among the reports, and never becomes part of a path."""
    folder = call.desk.exam.work / writer.REPORTS_FOLDER
    files = (path for path in folder.rglob("*") if path.suffix in writer.SUFFIXES)
    return _served(next((p for p in files if p.relative_to(folder).as_posix() == form.name), None))


def _served(path: Path | None) -> Response:
    if path is None or not path.is_file() or path.is_symlink():
        raise RefusalError("gone", 404)
    return FileResponse(path, headers={"content-security-policy": _REPORT_POLICY})


ROUTES = [
    get("/api/sign-off", sign_off, examiner=True),
    post("/api/release", release, examiner=True),
    post("/api/reports", write_reports, examiner=True),
    get(f"/{writer.OVERVIEW}", overview, examiner=True),
    get(f"/{writer.REPORTS_FOLDER}/{{name:path}}", report, examiner=True),
]
