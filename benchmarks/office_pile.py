"""A simulated class as an office scanner delivers it, for the benchmarks of `grade`."""

import itertools
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from grader.sheets.printer import PrintOrder, print_sheets
from grader.simulation import office_scan, simulate_class, write_scan, written_pages
from grader.store import Store
from rubrics.loader import load_rubric

RUBRIC = Path(__file__).parents[1] / "rubrics" / "examples" / "demo.yaml"


@dataclass(frozen=True)
class Pile:
    rubric: Path
    work: Path
    scans: Path
    roster: Path

    def start_grading(self, work: Path, jobs: int) -> subprocess.Popen[bytes]:
        options = ["--roster", self.roster, "--work", work, "--jobs", str(jobs)]
        command = [sys.executable, "-m", "grader", "grade", self.rubric, self.scans, *options]
        return subprocess.Popen(
            list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        )


def make_pile(folder: Path, pages: int, rubric_path: Path = RUBRIC) -> Pile:
    """One PDF of 200 dpi JPEGs, every page different. A folder that has one is used as it is."""
    pile = Pile(rubric_path, folder / "printed", folder / "scans.pdf", folder / "roster.csv")
    if pile.scans.exists():
        return pile
    rubric, rng = load_rubric(rubric_path), np.random.default_rng(1)
    with Store(pile.work) as store:
        [first] = print_sheets(rubric, store, PrintOrder(students=1)).printing.sheets.values()
        printed = print_sheets(rubric, store, PrintOrder(students=-(-pages // len(first.pages))))
    students = simulate_class(rubric, printed.printing)
    numbers = "".join(f"{student.id}\n" for student in students)
    pile.roster.write_text(f"Matrikelnummer\n{numbers}", encoding="utf-8")
    written = itertools.islice(written_pages(printed.pdf, printed.printing, students), pages)
    write_scan(pile.scans, (office_scan(page, rng, rng.random() < 0.15) for _, page in written))
    return pile
