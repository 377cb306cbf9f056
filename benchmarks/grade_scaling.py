"""Time and memory of `grader grade` as one PDF grows.

    python benchmarks/grade_scaling.py [--pages 600 6000] [--jobs N] [--keep FOLDER]

Making 6,000 different pages takes far longer than grading them.
"""

import argparse
import shutil
import tempfile
from pathlib import Path

from office_pile import RUBRIC, Pile, make_pile
from watching import watch

from grader.intake.workers import usable_cores


def measure(pile: Pile, work: Path, jobs: int) -> tuple[float, int]:
    """Seconds, and bytes at the peak."""
    shutil.copytree(pile.work, work)
    return watch(pile.start_grading(work, jobs))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pages", type=int, nargs="+", default=[600, 6000])
    parser.add_argument("--jobs", type=int, default=usable_cores())
    parser.add_argument("--rubric", type=Path, default=RUBRIC)
    parser.add_argument("--keep", type=Path, help="a folder that keeps the scans for the next run")
    options = parser.parse_args()
    for pages in options.pages:
        with tempfile.TemporaryDirectory() as scratch:
            pile = make_pile((options.keep or Path(scratch)) / str(pages), pages, options.rubric)
            seconds, peak = measure(pile, Path(scratch) / "work", options.jobs)
        print(
            f"{pages:>6} pages, {options.jobs} jobs: {seconds:.1f} s, "
            f"{1000 * seconds / pages:.1f} ms a page, {peak / 1e6:.0f} MB"
        )


if __name__ == "__main__":
    main()
