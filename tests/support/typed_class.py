"""A small class whose answers are typed, with names that try to be more than text."""

import csv

import grader

RUBRIC = """
title: Festigkeit
language: de
grades: {scale: german, bonus: Bonus}
tasks:
  - id: beam
    given: {F: 2000 N, l: 0.25 m, d: 30 mm}
    steps:
      M: {formula: F*l, unit: Nm, points: 1}
      W: {formula: pi*d^3/32, unit: mm^3}
      sigma: {formula: M/W, unit: MPa, points: 2.5}
      holds: {formula: sigma <= "200 MPa", points: 0.5}
"""
ROSTER = [
    ["Matrikelnummer", "Nachname", "Vorname", "E-Mail", "Login", "Bonus"],
    ["0123456", "Öztürk", "Łukasz", "lukasz@example.org", "l_oe", ""],
    ["2000002", "=1+1", "<b>", "two@example.org", "two", "0,25"],
    ["2000003", "O'Brien", '#read("x")', "three@example.org", "three", ""],
    ["2000004", "../x", "Ab", "four@example.org", "four", ""],
    ["2000005", "Fehlt", "Immer", "five@example.org", "five", ""],
]
ANSWERS = [
    ["student", "beam.M", "beam.sigma", "beam.holds"],
    ["123456", "500 Nm", "188,6 MPa", "ja"],
    ["2000002", "600 Nm", "226,3 MPa", "nein"],
    ["2000003", "500", "1 MPa", "nein"],
    ["2000004", "", "", ""],
]
TOTALS = {"0123456": 4, "2000002": 3.25, "2000003": 0.5, "2000004": 0}
GRADES = {"0123456": "1.0", "2000002": "2.0", "2000003": "5.0", "2000004": "5.0"}


def write_csv(path, rows, encoding="utf-8", **dialect):
    with path.open("w", encoding=encoding, newline="") as file:
        csv.writer(file, **dialect).writerows(rows)
    return path


def read_csv(path, encoding="utf-8-sig", **dialect):
    with path.open(encoding=encoding, newline="") as file:
        return list(csv.reader(file, **dialect))


def write_rubric(folder, text=RUBRIC):
    (folder / "exam.yaml").write_text(text, encoding="utf-8")
    return folder / "exam.yaml"


def graded_class(folder, answers=ANSWERS):
    """Gives the path of the rubric."""
    rubric, roster = write_rubric(folder), write_csv(folder / "roster.csv", ROSTER)
    grader.grade(rubric, write_csv(folder / "answers.csv", answers), roster=roster)
    return rubric
