"""Write every student's report and the lecturer's overview, touching only what has changed."""

import hashlib
import json
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache
from importlib.metadata import version
from importlib.resources import files
from pathlib import Path
from urllib.parse import quote

from grader.files import safe_file_name, write_atomically
from grader.intake.workers import usable_cores
from grader.layout import Printing
from grader.marked import MarkedClass, MarkedScript
from grader.progress import Progress, no_progress
from grader.reporting.notation import Notation
from grader.reporting.overview import class_overview
from grader.reporting.pictures import PagePlan, encode_pictures, plan_pictures, straightened
from grader.reporting.student import student_report
from grader.scripts import Script
from grader.store import Store
from reports.overview import overview_html
from reports.student import StudentReport, student_html, student_pdf
from solutions.errors import InputError

REPORTS_FOLDER = "reports"
UNNAMED_FOLDER = "unnamed"
OVERVIEW = "overview.html"  # beside the folder, so that the folder can be handed out
INDEX = ".reports.json"  # what was written, with a digest of what it was made from
SUFFIXES = (".html", ".pdf")


@dataclass(frozen=True, slots=True)
class ReportFiles:
    script: str
    student: str | None
    html: Path
    pdf: Path
    written: bool  # False: it was up to date
    notices: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Reports:
    folder: Path
    overview: Path
    files: tuple[ReportFiles, ...]
    removed: int  # reports under a name that no script has any more


def write_reports(
    marked: MarkedClass, store: Store, jobs: int | None = None, progress: Progress = no_progress
) -> Reports:
    folder = store.folder / REPORTS_FOLDER
    names = {script.script.key: _name_of(script.script) for script in marked.scripts}
    with store.exclusive():
        before = _read_index(store.folder / INDEX)
        stale = before.keys() - set(names.values())
        for name in stale:
            for path in _paths(folder, name):
                path.unlink(missing_ok=True)
        _remove_if_empty(folder / UNNAMED_FOLDER)
        # Listed without digests first: after a crash each file is known, and none is trusted.
        index = dict.fromkeys(names.values(), "")
        _write_index(store.folder / INDEX, index)
        scribe = _Scribe(Notation(marked.rubric), store, store.printing(), marked.released, before)
        reports: list[ReportFiles] = []
        try:
            for report, digest in scribe.write_all(marked.scripts, jobs or usable_cores()):
                reports.append(report)
                index[names[report.script]] = digest
                progress(len(reports), len(names))
        finally:
            _write_index(store.folder / INDEX, index)
        _write_overview(marked, store.folder / OVERVIEW, names)
    return Reports(folder, store.folder / OVERVIEW, tuple(reports), len(stale))


@dataclass(frozen=True)
class _Scribe:
    notation: Notation
    store: Store
    printing: Printing | None
    released: bool
    digests: Mapping[str, str]

    def write_all(
        self, scripts: Sequence[MarkedScript], jobs: int
    ) -> Iterator[tuple[ReportFiles, str]]:
        """A file that is locked, as by a PDF viewer, fails the run only after all the others."""
        refusals = []
        # Threads are enough: Typst and OpenCV, which do most of the work, release the GIL.
        pool = ThreadPoolExecutor(jobs)
        try:
            for future in [pool.submit(self._write, script) for script in scripts]:
                try:
                    yield future.result()
                except (PermissionError, IsADirectoryError) as refusal:
                    refusals.append(refusal)
        finally:
            pool.shutdown(cancel_futures=True)
        if refusals:
            raise refusals[0]

    def _write(self, marked: MarkedScript) -> tuple[ReportFiles, str]:
        script, name = marked.script, _name_of(marked.script)
        html, pdf = _paths(self.store.folder / REPORTS_FOLDER, name)
        plans = plan_pictures(self.notation.rubric, script, self.printing)
        report = student_report(self.notation, marked, plans, released=self.released)
        digest = _digest(report, plans)
        if digest == self.digests.get(name) and html.is_file() and pdf.is_file():
            return ReportFiles(script.key, script.identity.student, html, pdf, False), digest

        pages, notices = [], []
        for plan in plans:
            try:
                pages.append((plan, straightened(plan, self.store.images)))
            except InputError as error:
                notices.append(str(error))
        if notices:
            plans = [plan for plan, _ in pages]
            report = student_report(self.notation, marked, plans, released=self.released)
            digest = ""
        pictures = encode_pictures(pages)
        write_atomically(html, student_html(report, pictures).encode(errors="replace"))
        write_atomically(pdf, student_pdf(report, pictures))
        done = ReportFiles(script.key, script.identity.student, html, pdf, True, tuple(notices))
        return done, digest


def _write_overview(marked: MarkedClass, path: Path, names: Mapping[str, str]) -> None:
    if not marked.scripts:
        path.unlink(missing_ok=True)
        return
    links = {key: quote(f"{REPORTS_FOLDER}/{name}.html") for key, name in names.items()}
    html = overview_html(class_overview(marked, links)).encode(errors="replace")
    if not path.is_file() or path.read_bytes() != html:
        write_atomically(path, html)


def _name_of(script: Script) -> str:
    student = script.identity.student
    return safe_file_name(student) if student else f"{UNNAMED_FOLDER}/{safe_file_name(script.key)}"


def _paths(folder: Path, name: str) -> Iterator[Path]:
    return (folder / f"{name}{suffix}" for suffix in SUFFIXES)


def _digest(report: StudentReport, plans: Sequence[PagePlan]) -> str:
    sources = [(plan.page.scan.image, plan.page.scan.homography, plan.crops) for plan in plans]
    return hashlib.sha256(ascii((_design(), report, sources)).encode()).hexdigest()


@cache
def _design() -> str:
    """Of all that shapes a report besides its view model, so that an update rewrites them."""
    digest = hashlib.sha256(version("exam-grader").encode())
    for folder in ("templates", "wording"):
        for entry in sorted(files("reports").joinpath(folder).iterdir(), key=lambda e: e.name):
            digest.update(entry.read_bytes() if entry.is_file() else b"")
    return digest.hexdigest()


def _read_index(path: Path) -> dict[str, str]:
    """Its names are deleted, so only those that this module could have made are believed."""
    try:
        index = dict(json.loads(path.read_bytes()))
    except (FileNotFoundError, ValueError, TypeError):
        return {}
    bare = {name: str(name).removeprefix(f"{UNNAMED_FOLDER}/") for name in index}
    return {name: index[name] for name in index if Path(bare[name]).name == bare[name]}


def _write_index(path: Path, index: Mapping[str, str]) -> None:
    write_atomically(path, json.dumps(index, indent=0).encode())


def _remove_if_empty(folder: Path) -> None:
    if folder.is_dir() and not any(folder.iterdir()):
        folder.rmdir()
