"""`grader grade` on 200 dpi office scans, against the time to decode their JPEGs and no more.

    python benchmarks/grade_speed.py [--pages 1200] [--jobs N] [--keep FOLDER]

The floor decodes JPEGs that are already in memory, in threads that are already running. `grade`
is the whole command, from starting Python to results.json.
"""

import argparse
import json
import os
import shutil
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import cv2
import numpy as np
import pypdfium2 as pdfium
from office_pile import RUBRIC, Pile, make_pile

from grader.intake.workers import usable_cores


def time_floor(pile: Pile, jobs: int) -> tuple[float, float]:
    """Seconds on the clock and on the processors."""
    with pdfium.PdfDocument(pile.scans) as document:
        jpegs = [np.array(next(page.get_objects()).get_data(), np.uint8) for page in document]
    cv2.setNumThreads(1)
    with ThreadPoolExecutor(jobs) as threads:
        clock, processors = time.perf_counter(), time.process_time()
        list(threads.map(lambda jpeg: cv2.imdecode(jpeg, cv2.IMREAD_GRAYSCALE) is None, jpegs))
        return time.perf_counter() - clock, time.process_time() - processors


def time_grade(pile: Pile, work: Path, jobs: int) -> tuple[float, float]:
    shutil.copytree(pile.work, work)
    clock, before = time.perf_counter(), os.times()
    if pile.start_grading(work, jobs).wait():
        raise SystemExit("grade failed")
    after = os.times()  # Windows does not count children, so the second figure is 0 there
    return time.perf_counter() - clock, sum(after[2:4]) - sum(before[2:4])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pages", type=int, default=1200)
    parser.add_argument("--jobs", type=int, default=usable_cores())
    parser.add_argument("--rubric", type=Path, default=RUBRIC)
    parser.add_argument("--keep", type=Path, help="a folder that keeps the scans for the next run")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder, work = options.keep or Path(scratch), Path(scratch) / "work"
        pile = make_pile(folder / str(options.pages), options.pages, options.rubric)
        floor, grade = time_floor(pile, options.jobs), time_grade(pile, work, options.jobs)
        pages = json.loads((work / "results.json").read_text(encoding="utf-8"))["pages"]
    placed = sum(page["state"] == "placed" for page in pages)
    print(f"{len(pages)} pages, {placed} placed, {options.jobs} jobs")
    for n, name in enumerate(("clock", "processors")):
        print(
            f"{name:>10}: floor {floor[n]:.2f} s, grade {grade[n]:.2f} s, "
            f"{grade[n] / floor[n]:.1f} times the floor, "
            f"{1000 * grade[n] / len(pages):.1f} ms a page"
        )


if __name__ == "__main__":
    main()
