"""Takes a batch of scan files into the store, on all cores and resumable at any moment."""

from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from contextlib import closing
from dataclasses import dataclass, replace
from functools import partial
from itertools import groupby

from grader.decisions import Placement
from grader.evidence import Finding, Page
from grader.intake import pictures
from grader.intake.jobs import Job, ScanInFile, open_scans, page_reader, without_givens
from grader.intake.scan import MAX_PAGES_IN_FILE
from grader.intake.sources import Failure, Kind, Source
from grader.intake.workers import WorkerLostError, Workers, usable_cores
from grader.layout import Printing
from grader.progress import Progress, no_progress
from grader.store import Store
from solutions.errors import InputError

PAGES_PER_TASK = 8
PATIENCE_SECONDS = 120

Scans = Sequence[ScanInFile]


@dataclass(frozen=True, slots=True)
class Intake:
    added: int  # pages
    known_files: int  # taken in before
    failures: tuple[Failure, ...]
    notices: tuple[str, ...] = ()  # trouble that was overcome


def take_in_scans(
    files: Sequence[Source], store: Store, jobs: int | None = None, progress: Progress = no_progress
) -> Intake:
    """Add the pages that the store lacks. Those that could not be decoded are tried again."""
    finished = store.finished_files()
    by_name = sorted(files, key=lambda source: source.name, reverse=True)
    new = sorted(
        {source.digest: source for source in by_name if source.digest not in finished}.values(),
        key=lambda source: (source.name, source.digest),
    )
    if not new:
        return Intake(0, len(files), ())
    printing = _printing(store)
    failures: list[Failure] = []
    listed = [scan for source in new for scan in _scans_in(source, failures)]
    faulty = {failure.file for failure in failures}
    stored = store.page_ids()
    scans = [scan for scan in listed if scan.id not in stored or _is_unreadable(store, scan)]

    added, done = 0, 0
    unreadable: list[Page] = []
    notices: list[str] = []
    progress(0, len(scans))
    setup = partial(Job, without_givens(printing), store.folder, store.images)
    with closing(_read_all(scans, setup, jobs or usable_cores(), notices)) as results:
        for pages in results:
            store.add_pages(pages)
            added += sum(
                page.id not in stored or page.finding is not Finding.UNREADABLE for page in pages
            )
            unreadable += (page for page in pages if page.finding is Finding.UNREADABLE)
            done += len({(page.file_digest, page.index) for page in pages})
            progress(done, len(scans))

    failures += _page_failures(unreadable)
    faulty |= {page.file for page in unreadable}
    for source in new:
        if source.name not in faulty:
            store.finish_file(source.digest, source.name)
    return Intake(added, len(files) - len(new), tuple(failures), tuple(notices))


def read_as_placed(scan: Page, placement: Placement, store: Store) -> Page:
    """Read a page as the one that a person says it is, and store that. Its code stays."""
    printing = _printing(store)
    layout = printing.layout(placement.sheet or 0, placement.page or 0)
    if placement.state != "placed" or layout is None or scan.image is None:
        return scan
    if scan.finding is Finding.ALIGNED and scan.code and scan.code.page == layout.page:
        return scan
    reader = page_reader(printing, store.folder, store.images)
    page = reader.read_as(pictures.load(store.images, scan), scan, layout)
    if page.finding is not Finding.ALIGNED:
        return scan
    # What was read by its own code is kept, in case the decision is undone.
    readings = {**scan.readings, **page.readings}
    page = replace(page, readings=readings, fingerprint=scan.fingerprint or page.fingerprint)
    store.add_pages([page])
    return page


def _printing(store: Store) -> Printing:
    printing = store.printing()
    if printing is None or not printing.sheets:
        raise InputError(
            f"{store.folder}: no sheets were printed from this work folder, so scans cannot be "
            "read. Name the folder that `grader sheets` wrote with --work. A scan of one "
            "student's free-form working needs their number as its name."
        )
    return printing


def _scans_in(source: Source, failures: list[Failure]) -> Scans:
    try:
        with closing(open_scans(source)) as file:
            count, cut_short = file.count(), file.cut_short
        if not 0 < count <= MAX_PAGES_IN_FILE:
            raise InputError(f"a file needs 1 to {MAX_PAGES_IN_FILE:,} pages. Scan it again.")
    except InputError as error:
        failures.append(Failure.of(source.name, str(error)))
        return []
    if cut_short:
        cause = f"the file is cut short; only {count} pages were found. Copy or scan it again."
        failures.append(Failure.of(source.name, cause))
    return [ScanInFile(source, index) for index in range(1, count + 1)]


def _is_unreadable(store: Store, scan: ScanInFile) -> bool:
    page = store.page(scan.id)
    return page is None or page.finding is Finding.UNREADABLE


def _page_failures(unreadable: list[Page]) -> Iterator[Failure]:
    unreadable.sort(key=lambda page: (page.file, page.note, page.index))
    for (file, note), pages in groupby(unreadable, key=lambda page: (page.file, page.note)):
        first, *others = pages
        more = f" and {len(others)} more" if others else ""
        yield Failure(file, f"{file}, page {first.index}{more}: {note}")


def _read_all(
    scans: Scans, setup: Callable[[], Job], jobs: int, notices: list[str]
) -> Generator[list[Page], None, None]:
    tasks = [scans[n : n + PAGES_PER_TASK] for n in range(0, len(scans), PAGES_PER_TASK)]
    if not tasks:
        return
    # A few images are not worth a process. A PDF always gets one: it can crash or hang PDFium.
    if len(tasks) == 1 and all(scan.source.kind is Kind.IMAGE for scan in scans):
        with closing(setup()) as job:
            yield job(scans)
        return
    count = min(jobs, len(tasks))
    tasks.reverse()
    running: dict[Future[list[Page]], Scans] = {}
    with Workers(count, setup, PATIENCE_SECONDS) as workers:
        while tasks or running:
            while tasks and len(running) < 2 * count:
                task = tasks.pop()
                running[workers.submit(task)] = task
            # The timeout lets Ctrl-C through on Windows.
            for future in wait(running, timeout=0.5, return_when=FIRST_COMPLETED).done:
                task = running.pop(future)
                try:
                    yield future.result()
                except WorkerLostError as lost:
                    yield from _after_loss(task, lost, tasks, notices)


def _after_loss(
    task: Scans, lost: WorkerLostError, tasks: list[Scans], notices: list[str]
) -> Iterator[list[Page]]:
    """Each page gets a second try by itself, so that only the one at fault is given up."""
    if task[0].second_try:
        yield [task[0].unread(f"the process that read it {lost}. Scan it again.")]
        return
    names = ", ".join(dict.fromkeys(scan.source.name for scan in task))
    notices.append(f"{names}: a worker process {lost}, so its pages were given to another.")
    tasks.extend([replace(scan, second_try=True)] for scan in task)
