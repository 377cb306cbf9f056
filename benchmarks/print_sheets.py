"""Time and memory of `grader sheets` for a large class, each sheet with its own givens and name.

python benchmarks/print_sheets.py [--students 2000] [--pages 12]
"""

import argparse
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil
import pypdfium2 as pdfium

TASK = """
  - id: t{n}
    new_page: true
    text: Ein runder Kragträger trägt am Ende die Kraft $F$.
    given: {{F: {{from: 1000 N, to: 9000 N, step: 10 N}}, l: {{one_of: [0.2 m, 0.3 m]}}, d: 30 mm}}
    steps:
      M: {{formula: F*l, unit: Nm, points: 1}}
      W: {{formula: pi*d^3/32, unit: mm^3, points: 1}}
      sigma: {{formula: M/W, unit: MPa, points: 1}}
      S: {{formula: '"355 MPa"/sigma', points: 1}}
      holds: {{formula: S >= 1.5, points: 1}}
"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=2000)
    parser.add_argument("--pages", type=int, default=12)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        rubric, roster = Path(scratch, "exam.yaml"), Path(scratch, "class.csv")
        tasks = "".join(TASK.format(n=n) for n in range(1, options.pages))
        rubric.write_text(f"title: Klausur\ntasks:{tasks}", encoding="utf-8")
        rows = "".join(f"{4_000_000 + n};Student {n}\n" for n in range(options.students))
        roster.write_text(f"Matrikelnummer;Nachname\n{rows}", encoding="utf-8")

        command = [sys.executable, "-m", "grader", "sheets", str(rubric), "--roster", str(roster)]
        start, peak, processor = time.perf_counter(), 0, 0.0
        run = psutil.Popen(command, stdout=subprocess.DEVNULL)
        while run.poll() is None:
            with suppress(psutil.NoSuchProcess):
                peak, processor = max(peak, run.memory_info().rss), sum(run.cpu_times()[:2])
            time.sleep(0.1)
        seconds = time.perf_counter() - start
        if run.returncode:
            raise SystemExit("sheets failed")
        pdf = Path(scratch, "exam", "sheets.pdf")
        with pdfium.PdfDocument(pdf) as document:
            pages, size = len(document), pdf.stat().st_size
        print(f"{pages:,} pages in {seconds:.1f} s, with {processor:.1f} s of processor time")
        print(f"{peak / 1e6:.0f} MB of memory at most; the PDF has {size / 1e6:.0f} MB")


if __name__ == "__main__":
    main()
