"""How long `grader report` takes for a scanned class, and how large the reports are.

The target: 200 reports in both formats in under a minute on two cores, each under 2 MB.
"""

import argparse
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from office_pile import RUBRIC, Pile, make_pile

from grader.sheets.paper import PAPER_SIZES, set_paper
from rubrics.loader import load_rubric

SECONDS_FOR_200 = 60
LARGEST_BYTES = 2_000_000


def graded_class(folder: Path, students: int, jobs: int) -> Pile:
    pages = len(set_paper(load_rubric(RUBRIC), PAPER_SIZES["a4"], two_sided=False).pages)
    print(f"Simulating and grading {students} students with {pages} pages each (not timed)")
    pile = make_pile(folder, students * pages)
    if pile.start_grading(pile.work, jobs).wait():
        sys.exit("grader grade failed")
    return pile


def seconds_to_report(pile: Pile, jobs: int) -> float:
    command = [sys.executable, "-m", "grader", "report", pile.rubric, "--work", pile.work]
    start = time.perf_counter()
    subprocess.run([*map(str, command), "--jobs", str(jobs)], check=True, capture_output=True)
    return time.perf_counter() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=200)
    parser.add_argument("--jobs", type=int, default=2)
    parser.add_argument("--keep", type=Path, help="A folder that keeps the class for another run.")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as temporary:
        pile = graded_class(options.keep or Path(temporary), options.students, options.jobs)
        shutil.rmtree(pile.work / "reports", ignore_errors=True)
        first, again = (seconds_to_report(pile, options.jobs) for _ in range(2))
        html, pdf = (
            [path.stat().st_size for path in (pile.work / "reports").rglob(pattern)]
            for pattern in ("*.html", "*.pdf")
        )
    print(f"{len(html)} HTML and {len(pdf)} PDF reports in {first:.1f} s with {options.jobs} jobs")
    print(f"Again, with nothing changed: {again:.1f} s")
    print(f"Largest: HTML {max(html) / 1e6:.2f} MB, PDF {max(pdf) / 1e6:.2f} MB")
    is_slow = first > SECONDS_FOR_200 * max(1, options.students / 200)
    if is_slow or max(*html, *pdf) >= LARGEST_BYTES or len(html) != options.students:
        sys.exit("The target is missed.")


if __name__ == "__main__":
    main()
