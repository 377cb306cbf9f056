"""Exam A from sheets to exports, with a simulated class: time, memory and what is left for people.

    python benchmarks/whole_exam.py [--students 200] [--keep FOLDER]

Each stage is the real command in a process of its own. Writing, scanning and the tutor are
simulated, and not timed. With --keep, a second run uses the first one's scans.
"""

import argparse
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

import numpy as np
from watching import watch

from grader.decisions import Naming, Release
from grader.exam import Exam
from grader.layout import SHEETS_FILE
from grader.marked import MarkedClass
from grader.marking.model import Cause
from grader.sheets.places import box_kind
from grader.simulation import office_scan, simulate_class, write_scan, written_pages
from grader.simulation.demo import TUTOR, Sitting, compare_with_typed, review_as_tutor


def stage(*arguments: object) -> None:
    words = list(map(str, arguments))
    command = [sys.executable, "-m", "grader", *words]
    seconds, peak = watch(
        subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    )
    shown = " ".join(Path(word).name for word in words)
    print(f"{shown:<52}{seconds:>8.1f} s{peak / 1e6:>8.0f} MB", flush=True)


def sit(exam: Exam, folder: Path) -> Sitting:
    printing, rng = exam.printing(), np.random.default_rng(1)
    assert printing is not None
    sitting = Sitting(
        simulate_class(exam.rubric, printing), folder / "scans.pdf", folder / "class.csv"
    )
    rows = "".join(f"{s.id};{s.name};{s.id}@example.org\n" for s in sitting.students)
    sitting.roster.write_text(f"Matrikelnummer;Nachname;E-Mail\n{rows}", encoding="utf-8")
    if not sitting.scans.exists():
        pages = written_pages(exam.work / SHEETS_FILE, printing, sitting.students)
        write_scan(
            sitting.scans, (office_scan(page, rng, rng.random() < 0.15) for _, page in pages)
        )
    return sitting


def describe(marked: MarkedClass, sitting: Sitting) -> None:
    answers, asked = Counter[str](), Counter[str]()
    for script in marked.scripts:
        for key, mark in script.marks.marks.items():
            kind = box_kind(marked.rubric.steps[key]).value
            answers[kind] += 1
            pending = mark.reason.pending
            asked[kind] += pending is not None and pending.cause is not Cause.WAITING
    print(f"  {len(marked.pile.pages)} pages. Decisions left for people:")
    for kind, count in answers.most_common():
        print(f"    {kind:<14}{asked[kind]:>6} of {count}")
    print(f"    {'sheets to name':<14}{len(marked.unnamed):>6} of {len(marked.scripts)}")
    print(f"    {'pages to place':<14}{len(marked.open_pages):>6}")
    compared, differing = compare_with_typed(marked, sitting)
    print(
        f"  Of {compared} written answers marked alone, {differing} earn other points when typed."
    )


def settle(exam: Exam, sitting: Sitting) -> None:
    numbers = {student.sheet: student.id for student in sitting.students}
    namings = [Naming(script.key, numbers[script.sheet or 0]) for script in exam.mark().unnamed]
    exam.decide([(naming, None) for naming in namings], TUTOR)
    review_as_tutor(exam, sitting, after_sheet=0)
    exam.decide([(Release(exam.mark().digest), None)], TUTOR)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=200)
    parser.add_argument("--keep", type=Path, help="a folder that keeps the scans for the next run")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = (options.keep or Path(scratch)) / f"exam-a-{options.students}"
        shutil.rmtree(folder / "run", ignore_errors=True)
        rubric = folder / "run" / "exam.yaml"
        stage("init", rubric.parent, "--example", "exam-a")
        stage("sheets", rubric, "--students", options.students)
        with Exam.open(rubric) as exam:
            sitting = sit(exam, folder)
            stage("grade", rubric, sitting.scans, "--roster", sitting.roster)
            describe(exam.mark(), sitting)
            settle(exam, sitting)
        stage("grade", rubric)
        stage("report", rubric)
        # The simulated tutor makes one pass, and settling a box can raise a doubt about another.
        for to in ("xlsx", "csv-de", "eml", "archive"):
            stage("export", rubric, "--to", to, "--allow-pending")


if __name__ == "__main__":
    main()
