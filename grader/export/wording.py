"""The few words of the exports, in the rubric's language."""

from dataclasses import dataclass

from grader.marked import MarkedScript
from rubrics.model import Rubric
from solutions.numbers import format_points


@dataclass(frozen=True, slots=True)
class Wording:
    person: tuple[str, ...]  # headers: number, last name, first name, sheet, status
    sums: tuple[str, ...]  # headers: points, bonus, total, possible points, grade
    complete: str
    pending: str
    absent: str
    unnamed: str
    task: str
    grades_sheet: str
    steps_sheet: str
    result: str
    grade: str
    provisional: str
    subject: str
    mail: str


WORDING = {
    "de": Wording(
        ("Matrikelnummer", "Nachname", "Vorname", "Bogen", "Status"),
        ("Punkte", "Bonus", "Gesamt", "Möglich", "Note"),
        "bewertet",
        "offen",
        "abwesend",
        "ohne Namen",
        "Aufgabe",
        "Noten",
        "Schritte",
        "Ergebnis: {points} von {possible} Punkten",
        "Note {grade}",
        "vorläufig",
        "{title}: Ihr Ergebnis",
        "Guten Tag {name},\n\nim Anhang finden Sie die Auswertung Ihrer Klausur „{title}“. "
        "Sie erklärt jeden Punkt.\n\n{result}\n",
    ),
    "en": Wording(
        ("Student ID", "Last name", "First name", "Sheet", "Status"),
        ("Points", "Bonus", "Total", "Possible", "Grade"),
        "marked",
        "pending",
        "absent",
        "unnamed",
        "Task",
        "Grades",
        "Steps",
        "Result: {points} of {possible} points",
        "grade {grade}",
        "provisional",
        "{title}: your result",
        "Dear {name},\n\nThe report on your exam “{title}” is attached. "
        "It explains every point.\n\n{result}\n",
    ),
}


def result_sentence(rubric: Rubric, marked: MarkedScript, released: bool) -> str:
    language = rubric.language
    words = WORDING[language]
    sentence = words.result.format(
        points=format_points(marked.total, language),
        possible=format_points(rubric.points, language),
    )
    if marked.grade:
        sentence += ", " + words.grade.format(grade=marked.grade.shown(language))
    return f"{sentence}." if released else f"{sentence} ({words.provisional})."


def is_result_sentence(text: str) -> bool:
    return text.startswith(tuple(words.result.partition("{")[0] for words in WORDING.values()))
