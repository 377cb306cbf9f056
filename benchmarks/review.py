"""How long a tutor waits for the next answer, and the examiner for a what-if, in a large class.

    python benchmarks/review.py [--students 2000] [--items 200]

The class sits the demo's exam with simulated answers and readings. Every student's pages show the
same simulated scans, which are decoded anew for each picture. The app is called over HTTP.

"Next item" is all that one key sets off: saving the decision, re-marking, handing out the next
answers and cutting a picture. The browser has the next two answers loaded already, so a tutor
waits that long only by outrunning them.
"""

import argparse
import shutil
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from importlib import resources
from pathlib import Path
from random import Random
from statistics import median, quantiles

import httpx2
import numpy as np

from grader.evidence import Alternative, Doubt, Finding, Page, PageCode, Reading, Student
from grader.exam import Exam
from grader.intake.pictures import to_jpeg
from grader.layout import Box, BoxKind
from grader.review.access import Person
from grader.review.server import Server
from grader.review.views import Json
from grader.sheets.printer import PrintOrder, print_sheets
from grader.simulation import office_scan, simulate_answers, simulate_class, written_pages
from rubrics.variants import draw_givens

DPI = 200
DOUBTFUL_SHARE = 0.05
WHAT_IFS = {
    "a tolerance": {"kind": "tolerance", "step": "beam.M_b", "value": "3%"},
    "a step's points": {"kind": "points", "step": "shaft.tau_t", "value": "3"},
    "a follow-on share": {"kind": "follow_on", "step": "beam.sigma_b", "value": "50%"},
    "a known mistake": {"kind": "mistake", "step": "beam.M_b", "value": "0.5*M_b"},
    "a grade boundary": {"kind": "boundary", "item": "4.0", "value": "45%"},
}


def reading_of(box: Box, text: str, rng: Random) -> Reading:
    if box.kind is BoxKind.TICK:
        mine, other = ("x", "") if box.value in text.split("; ") else ("", "x")
        return Reading((Alternative(mine, 0.9999), Alternative(other, 0.0001)))
    if box.kind is BoxKind.DRAWING:
        return Reading(doubt=Doubt.DRAWING)
    if box.kind is not BoxKind.RESULT or not text:
        return Reading.certain(text)
    alternatives = Alternative(text, 0.998), Alternative(f"1{text}", 0.001)
    return Reading(alternatives, Doubt.FAINT if rng.random() < DOUBTFUL_SHARE else None)


def sit_exam(exam: Exam, students: int) -> None:
    rubric, store, rng = exam.rubric, exam.store, Random(1)
    printed = print_sheets(rubric, store, PrintOrder(students=1))
    written = written_pages(
        printed.pdf, printed.printing, simulate_class(rubric, printed.printing), DPI
    )
    noise = np.random.default_rng(1)
    images = [store.images.put(to_jpeg(office_scan(page, noise)), "jpg") for _, page in written]
    homography = tuple(np.diag([DPI / 25.4, DPI / 25.4, 1.0]).ravel().tolist())
    first, sheets = printed.printing.sheets[1], {}
    pages: list[Page] = []
    for number in range(1, students + 1):
        layouts = tuple(replace(layout, sheet=number) for layout in first.pages)
        givens, student = draw_givens(rubric, number), str(4_000_000 + number)
        sheets[number] = replace(
            first, number=number, pages=layouts, givens=givens, student=student
        )
        answers = simulate_answers(rubric, givens, rng)
        for layout, image in zip(layouts, images, strict=True):
            index, code = len(pages) + 1, PageCode(printed.printing.exam, number, layout.page)
            readings = {b.key: reading_of(b, answers.get(b.id, ""), rng) for b in layout.boxes}
            page = Page(f"p{index}", "pile", "pile.pdf", index, image, Finding.ALIGNED, code)
            pages.append(replace(page, homography=homography, readings=readings))
    store.save_printing(replace(printed.printing, sheets=sheets))
    store.save_roster(Student(sheet.student or "") for sheet in sheets.values())
    store.add_pages(pages)


def timed(work: Callable[..., object], *arguments: object) -> tuple[float, float]:
    """Milliseconds on the clock and on the processor, of the app and its caller together."""
    clock, processor = time.perf_counter(), time.process_time()
    work(*arguments)
    return 1000 * (time.perf_counter() - clock), 1000 * (time.process_time() - processor)


class Browser:
    def __init__(self, client: httpx2.Client) -> None:
        self.client = client

    def post(self, path: str, **body: object) -> Json:
        return dict(self.client.post(path, json=body).raise_for_status().json())

    def clear(self, queue: str, count: int) -> Iterator[tuple[float, float]]:
        lots = self.post(f"/api/{queue}/next", tab="1")["lots"]

        def press_enter(lot: Json) -> None:
            if queue == "readings":
                self.post(
                    "/api/transcribe", answer=lot["seen"], text=lot["alternatives"][0]["text"]
                )
            elif lot["items"]:
                seen = [each["seen"] for each in (lot, *lot["equal"])]
                self.post("/api/checklist", answers=seen, items=[lot["items"][0]["id"]])
            else:
                self.post("/api/override", answers=[lot["seen"]], points="0")
            self.client.get("/api/status").raise_for_status()
            lots[:] = self.post(f"/api/{queue}/next", tab="1", step=lot["step"])["lots"]
            for upcoming in lots[-1:]:
                self.client.get(upcoming["picture"]["url"]).raise_for_status()

        for _ in range(count):
            if lots:
                yield timed(press_enter, lots[0])

    def what_if(self, change: Json, version: str) -> None:
        self.post(
            "/api/tuning/what-if", version=version, changes=[change], step=change.get("step", "")
        )


def measure(browser: Browser, items: int) -> None:
    def report(label: str, clock: float, processor: float, more: str = "") -> None:
        print(f"{label:<34}{clock:7.0f} ms  (processor {processor:.0f} ms){more}")

    print("To do:", browser.client.get("/api/status").json()["to_do"])
    for queue in ("readings", "marking"):
        clock, processor = zip(*browser.clear(queue, items), strict=True)
        slowest = quantiles(clock, n=20, method="inclusive")[-1]
        slow = f", 95th percentile {slowest:.0f} ms of {len(clock)}"
        report(f"Next item in {queue}, median", median(clock), median(processor), slow)
    version = browser.client.get("/api/tuning").json()["version"]
    for label, change in WHAT_IFS.items():
        report(f"What-if on {label}", *timed(browser.what_if, change, version))
    for screen in ("home", "students", "pages", "spot-check", "sign-off", "log"):
        report(f"Opening {screen}", *timed(browser.client.get, f"/api/{screen}"))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=2000)
    parser.add_argument("--items", type=int, default=200)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        for name in ("demo.yaml", "demo-beam.svg"):
            shutil.copy(str(resources.files("rubrics") / "examples" / name), folder)
        with Exam.open(Path(folder, "demo.yaml")) as exam:
            sit_exam(exam, options.students)
            print(f"{options.students} students, {len(exam.rubric.asked)} steps each")
            examiner = Person("examiner", examiner=True)
            start = time.perf_counter()
            server = Server(exam, [examiner])
            print(f"Started in {time.perf_counter() - start:.1f} s")
            thread = threading.Thread(target=server.run)
            thread.start()
            link = server.site.link(examiner)
            origin = link.partition("/?")[0]
            try:
                with httpx2.Client(
                    base_url=origin, headers={"origin": origin}, timeout=600, trust_env=False
                ) as client:
                    client.get(link).raise_for_status()
                    measure(Browser(client), options.items)
            finally:
                server.stop()
                thread.join()


if __name__ == "__main__":
    main()
