"""A real `grader grade` is killed, interrupted and run out of disk, and still ends up the same."""

import random
import shutil
import signal
import subprocess
import sys
import time

import numpy as np
import pytest

from grader.exam import Exam
from grader.grading import grade_exam
from grader.sheets.printer import PrintOrder, print_sheets
from grader.simulation import office_scan, simulate_class, write_scan, written_pages

resource = pytest.importorskip("resource", reason="signals and file limits are POSIX")

RUBRIC = """
title: Probe
tasks:
  - id: beam
    new_page: true
    given: {F: 2000 N, l: 0.25 m}
    steps:
      M: {formula: F*l, unit: Nm, points: 1}
      holds: {formula: M <= "600 Nm", points: 1}
"""
DPI = 150


def grade(folder, work):
    with Exam.open(folder / "exam.yaml", work) as exam:
        grade_exam(exam, [folder / "scans"], jobs=1)
        return exam.store.pages(), (work / "results.json").read_text(encoding="utf-8")


def start(folder, work, **options):
    arguments = ["grade", folder / "exam.yaml", folder / "scans", "--work", work, "--jobs", "1"]
    command = [sys.executable, "-m", "grader", *arguments]
    return subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, **options)


def stop(run, work, pictures, how):
    """Send a signal once the run has stored so many pictures."""
    while len(list(work.glob("pages/*/*.jpg"))) < pictures and run.poll() is None:
        time.sleep(0.002)
    run.send_signal(how)
    return run.communicate()[1].decode()


def no_room():
    resource.setrlimit(resource.RLIMIT_FSIZE, (40_000, 40_000))


def test_broken_runs_end_as_an_unbroken_one_does(tmp_path):
    (tmp_path / "exam.yaml").write_text(RUBRIC, encoding="utf-8")
    with Exam.open(tmp_path / "exam.yaml", tmp_path / "unbroken") as exam:
        printed = print_sheets(exam.rubric, exam.store, PrintOrder(students=12))
        students = simulate_class(exam.rubric, printed.printing)
    rng = np.random.default_rng(1)
    pages = written_pages(printed.pdf, printed.printing, students, DPI)
    write_scan(tmp_path / "scans/a.pdf", (office_scan(page, rng) for _, page in pages), DPI)
    work = shutil.copytree(tmp_path / "unbroken", tmp_path / "broken")
    unbroken = grade(tmp_path, tmp_path / "unbroken")
    moments = random.Random(6)

    run = start(tmp_path, work)
    stop(run, work, moments.randint(1, 8), signal.SIGKILL)
    assert run.returncode == -signal.SIGKILL

    run = start(tmp_path, work, preexec_fn=no_room)
    said = run.communicate()[1].decode()
    assert (run.returncode, "Traceback" in said, "room" in said) == (1, False, True)

    run = start(tmp_path, work, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
    said = stop(run, work, moments.randint(9, 12), signal.SIGINT)
    assert (run.returncode, "Traceback" in said) == (130, False)

    run = start(tmp_path, work)
    stop(run, work, moments.randint(17, 20), signal.SIGKILL)
    assert run.returncode == -signal.SIGKILL

    assert len(unbroken[0]) == 24
    assert grade(tmp_path, work) == unbroken
