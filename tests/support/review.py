"""A small class on paper or typed, and people who work on it through the review app."""

import shutil
from dataclasses import replace

from starlette.testclient import TestClient

from grader.evidence import Alternative, Reading
from grader.exam import Exam
from grader.review.access import LOOPBACK, Person, Site
from grader.review.app import build_app
from rubrics.loader import load_rubric
from support.feedback import paper_exam

RUBRIC = """\
# Summer term
title: Statics
language: en
grades: german
tasks:
  - id: beam
    title: Cantilever
    given: {F: 2000 N, l: 0.25 m, d: 30 mm}
    steps:
      M: {formula: F*l, unit: Nm, points: 2}  # at the wall
      W: {formula: pi*d^3/32, unit: mm^3}
      sigma: {formula: M/W, unit: MPa, points: 2}
      holds: {formula: sigma <= "200 MPa", points: 1}
  - id: quiz
    steps:
      notches:
        text: Name two notches.
        items: [shoulder, cross hole, thread]
        count: 2
        points: 2
      fit: {text: 'Which bearing?', designation: '6306', points: 1}
      sketch:
        text: Sketch the bending moment.
        room: 30 mm
        checklist:
          - {id: line, text: A straight line, points: 1}
          - {id: peak, text: Peak at the wall, points: 1}
        points: 2
"""
RIGHT = {
    "beam.M": "500 Nm",
    "beam.sigma": "188.6 MPa",
    "beam.holds": "yes",
    "quiz.notches": "shoulder, thread",
    "quiz.fit": "6306",
}
SLIPPED = RIGHT | {"beam.M": "600 Nm", "beam.sigma": "226.4 MPa", "beam.holds": "no"}
ONE, TWO, THREE = "4100001", "4100002", "4100003"
SCRIPT_NAME = "<script>window.ran=1</script><img src=x onerror='window.ran=1'>"
NAMES = {ONE: "Öztürk", TWO: "O'Brien", THREE: SCRIPT_NAME}


def print_class(folder):
    """Three named sheets, all settled: the second student has slipped in the first step."""
    (folder / "exam.yaml").write_text(RUBRIC, encoding="utf-8")
    rubric = load_rubric(folder / "exam.yaml")
    students = {ONE: RIGHT, TWO: SLIPPED, THREE: RIGHT}
    with paper_exam(folder / "exam", rubric, students, NAMES, dpi=150):
        return folder


def copy_class(printed, folder):
    shutil.copytree(printed, folder, dirs_exist_ok=True)
    return Exam.open(folder / "exam.yaml")


def scan_with(exam, sheet, key):
    """The stored page of a sheet that has this box."""
    return next(
        page
        for page in exam.store.pages()
        if page.code and page.code.sheet == sheet and key in page.readings
    )


def misread(exam, sheet, key, *texts, doubt=None):
    """As if the reader had found these texts equally likely in a box."""
    alternatives = tuple(Alternative(text, 0.999 / len(texts)) for text in texts)
    page = scan_with(exam, sheet, key)
    readings = {**page.readings, key: Reading(alternatives, doubt)}
    exam.store.add_pages([replace(page, readings=readings)])


def mark_of(exam, script, step):
    return exam.mark().by_key[script].marks.marks[step]


class Visitor:
    """One person's browser, without the browser."""

    def __init__(self, app, site, person):
        origin = f"http://{site.authorities[0]}"
        self.http = TestClient(app, base_url=origin, headers={"origin": origin})
        self.http.get(site.link(person)).raise_for_status()
        self.tab = person.name

    def get(self, path, **query):
        return _accepted(self.http.get(path, params=query))

    def post(self, path, **body):
        return _accepted(self.http.post(path, json=body))

    def refusal(self, path, **body):
        response = self.http.post(path, json=body)
        assert response.is_client_error, response.text
        return response.json()

    def lots(self, queue, **wish):
        return self.post(f"/api/{queue}/next", tab=self.tab, **wish)["lots"]


def _accepted(response):
    assert response.is_success, response.text
    return response.json()


class Team:
    """The app, with its examiner and two tutors. No socket is opened."""

    def __init__(self, exam):
        people = [Person("examiner", examiner=True), Person("tutor A"), Person("tutor B")]
        self.site = Site(LOOPBACK, 8000, people)
        self.app = build_app(exam, self.site)
        self.examiner, self.a, self.b = (Visitor(self.app, self.site, each) for each in people)
