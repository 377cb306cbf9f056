"""An exam with a step of every kind, students who sat it, and ways to read their reports."""

import html
import re

import numpy as np

from grader.decisions import Checklist, Override
from grader.evidence import Answer, Finding, Page, PageCode, Reading, Student, TypedWork
from grader.exam import Exam
from grader.intake.pictures import to_jpeg
from grader.layout import BoxKind
from grader.marked import MarkedClass, MarkedScript
from grader.marking.marker import Marker
from grader.scripts import Identity, NamedBy, Pile, Script
from grader.sheets.printer import PrintOrder, print_sheets
from grader.simulation.classroom import SimulatedStudent, written_pages
from grader.store import Store
from rubrics.loader import parse_rubric
from support.paper import page_texts

TASKS = """
tasks:
  - id: beam
    title: {de: Kragträger, en: Cantilever}
    text:
      de: Ein runder Kragträger trägt am Ende die Kraft $F$.
      en: A round cantilever carries the force $F$ at its end.
    given: {F: 2000 N, l: 0.25 m, d: 30 mm, R_e: 300 MPa}
    steps:
      M:
        label: {de: Biegemoment, en: Bending moment}
        formula: F*l
        unit: Nm
        points: 1
        plausible: [1 Nm, 100000 Nm]
        mistakes:
          - formula: F*l/2
            says: {de: Das gilt für eine Streckenlast, en: That holds for a distributed load}
            points: 0.25
      W: {formula: pi*d^3/32, unit: mm^3}
      sigma:
        label: {de: Biegespannung, en: Bending stress}
        formula: M/W
        unit: MPa
        points: 2
        feedback: {de: Siehe Kapitel 4, en: See chapter 4}
      S: {label: {de: Sicherheit, en: Safety factor}, formula: R_e/sigma, points: 1, follow_on: 50%}
      holds: {label: {de: 'Hält er?', en: 'Does it hold?'}, formula: S >= 1.5, points: 0.5}
  - id: pin
    title: {de: Bolzen, en: Pin}
    given: {tau_zul: 41 MPa}
    steps:
      d_min: {formula: sqrt(4*beam.F/(pi*tau_zul)), unit: mm, points: 1, fallback: 9.5 mm}
      d:
        label: {de: Genormter Durchmesser, en: Standard diameter}
        unit: mm
        candidates: [6 mm, 8 mm, 10 mm, 12 mm, 16 mm]
        rule: d >= d_min
        accept: first
        points: 1
  - id: quiz
    title: {de: Kurzfragen, en: Short questions}
    steps:
      one:
        text: {de: 'Welche Verbindung ist reibschlüssig?', en: 'Which joint works by friction?'}
        options:
          - text: {de: Passfeder, en: Parallel key}
            says: {de: Sie überträgt durch ihre Form., en: It works by its shape.}
          - text: {de: Pressverband, en: Press fit}
          - text: {de: Keilwelle, en: Spline}
        answer: b
        points: 1
      many:
        text: {de: 'Welche Lager tragen Axialkräfte?', en: 'Which bearings carry axial load?'}
        options:
          - text: {de: Rillenkugellager, en: Deep groove ball bearing}
          - text: {de: Nadellager, en: Needle bearing}
          - text: {de: Kegelrollenlager, en: Tapered roller bearing}
        answer: [a, c]
        points: 1
      table:
        text: {de: Ordnen Sie die Passungen ein., en: Classify the fits.}
        columns: [{de: Spiel, en: clearance}, {de: Übermaß, en: interference}]
        rows: {H7/f7: a, H7/s6: b, H8/d9: a}
        points: 1
      fit: {text: {de: 'Welches Lager?', en: 'Which bearing?'}, designation: '6306', points: 1}
      shear:
        text: {de: Geben Sie die Scherspannung an., en: Give the shear stress.}
        expression: Q/(2*A)
        points: 1
      causes:
        text: {de: Nennen Sie zwei Kerben., en: Name two notches.}
        items: [{text: {de: Absatz, en: shoulder}}, {text: {de: Querbohrung, en: cross hole}},
                {text: {de: Gewinde, en: thread}}]
        wrong: [{text: {de: Politur, en: polish}, says: {de: Politur hilft., en: Polish helps.}}]
        count: 2
        points: 1
      sketch:
        text: {de: Skizzieren Sie den Momentenverlauf., en: Sketch the bending moment.}
        checklist:
          - {id: line, text: {de: Linearer Verlauf, en: A straight line}, points: 1}
          - {id: peak, text: {de: Maximum an der Einspannung, en: Peak at the wall}, points: 1}
          - {id: axes, text: {de: Achsen unbeschriftet, en: Axes not labelled}, points: -0.5}
        points: 2
"""

RIGHT = {
    "beam.M": "500 Nm",
    "beam.sigma": "188,6 MPa",
    "beam.S": "1,59",
    "beam.holds": "yes",
    "pin.d_min": "7,88 mm",
    "pin.d": "8 mm",
    "quiz.one": "b",
    "quiz.many": "a; c",
    "quiz.table": "1a; 2b; 3a",
    "quiz.fit": "6306",
    "quiz.shear": "Q/(2A)",
}
FOLLOW_ON = RIGHT | {
    "beam.M": "600 Nm",
    "beam.sigma": "226,4 MPa",
    "beam.S": "1,33",
    "beam.holds": "no",
    "pin.d_min": "11,1 mm",
    "pin.d": "12 mm",
}
WEAK = {
    "beam.M": "250",
    "beam.sigma": "943,1 MPa",
    "beam.S": "0,33",
    "beam.holds": "yes",
    "pin.d": "16 mm",
    "quiz.one": "a",
    "quiz.many": "a; b; c",
    "quiz.table": "1a; 2a",
    "quiz.fit": "6206",
    "quiz.shear": "Q/A",
}


def rubric_text(language="en", head="grades: german", tasks=TASKS):
    return f"title: Maschinenelemente I\nlanguage: {language}\n{head}\n{tasks}"


def rubric_of(language="en", head="grades: german", tasks=TASKS):
    return parse_rubric(rubric_text(language, head, tasks))


def _answers(texts):
    """A text is certain; a Reading stays as it is."""
    return {
        box: Answer(text if isinstance(text, Reading) else Reading.certain(text))
        for box, text in texts.items()
    }


def marked_class(rubric, students, givens=None, rulings=()):
    """Without a store. `students` holds each one's answers by box id."""
    marker, scripts = Marker(rubric), []
    for number, texts in enumerate(students):
        key, printed = str(number), givens[number] if givens else {}
        script = Script(key, None, Identity(key, NamedBy.TYPED), printed, _answers(texts))
        checklists, overrides = (
            {r.step: r for r in rulings if isinstance(r, kind) and r.script == key}
            for kind in (Checklist, Override)
        )
        marks = marker.mark(printed, script.answers, checklists, overrides)
        has_grade = rubric.grades and not marks.pending
        grade = rubric.grades.grade_for(marks.points) if has_grade else None
        scripts.append(MarkedScript(script, marks, grade=grade))
    return MarkedClass(rubric, Pile(tuple(m.script for m in scripts), (), ()), tuple(scripts))


def typed_exam(folder, text, students, roster=()):
    """A rubric file and its work folder. `students` holds answers by student id."""
    (folder / "exam.yaml").write_text(text, encoding="utf-8")
    exam = Exam.open(folder / "exam.yaml")
    exam.store.save_roster(roster)
    hand_in(exam, students)
    return exam


def hand_in(exam, students):
    exam.store.add_typed_work(
        TypedWork(student, "digest", "table.csv", _answers(texts))
        for student, texts in students.items()
    )


def paper_exam(folder, rubric, students, names=None, dpi=100):
    """Named sheets, written on and stored with what they say: no reader takes part."""
    store = Store(folder)
    roster = [Student(student, (names or {}).get(student, "")) for student in students]
    store.save_roster(roster)
    printed = print_sheets(rubric, store, PrintOrder(roster=roster))
    sheets = printed.printing.sheets
    writers = [SimulatedStudent(n, s.student, students[s.student], n) for n, s in sheets.items()]
    homography = tuple(np.diag([dpi / 25.4, dpi / 25.4, 1.0]).ravel().tolist())
    pages = []
    for layout, image in written_pages(printed.pdf, printed.printing, writers, dpi):
        student = sheets[layout.sheet].student
        readings = {box.key: _reading(box, student, students[student]) for box in layout.boxes}
        code = PageCode(printed.printing.exam, layout.sheet, layout.page)
        name, index = store.images.put(to_jpeg(image), "jpg"), len(pages) + 1
        pages.append(
            Page(
                f"p{index}",
                "d",
                "pile.pdf",
                index,
                name,
                Finding.ALIGNED,
                code,
                homography,
                readings,
            )
        )
    store.add_pages(pages)
    return Exam(rubric, store)


def _reading(box, student, answers):
    text = answers.get(box.id, "")
    if box.kind is BoxKind.TICK:
        text = "x" if box.value in text.split("; ") else ""
    elif box.kind is BoxKind.DIGIT:
        text = student[int(box.id.partition(".")[2]) - 1]
    return Reading.certain(text)


def html_text(source):
    """What a reader sees, with single spaces."""
    body = re.sub(r"<(style|title)>.*?</\1>", "", source, flags=re.DOTALL)
    body = re.sub(r"</?(math|m[a-z]+|b)\b[^>]*>", "", body)
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", body)).split())


def pdf_text(source):
    return " ".join(filter(None, page_texts(source)))
