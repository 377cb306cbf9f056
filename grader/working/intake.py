"""Tells free-form work from scans of our sheets, and takes it into the store."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import PurePosixPath

from grader.evidence import Page, TypedWork, student_key
from grader.exam import Exam
from grader.intake.jobs import without_givens
from grader.intake.pdf import is_scan
from grader.intake.sources import Kind, Source
from grader.intake.workers import WorkerLostError, Workers, usable_cores
from grader.layout import SHEETS_FILE
from grader.progress import Progress
from grader.working.documents import Document, DocumentReader, read_text_file
from grader.working.owners import Owners
from grader.working.results import find_results
from solutions.errors import InputError

PATIENCE_SECONDS = 180
_NO_OWNER = (
    "this fits no student{where}, so it was not marked. Put the student number into the name of "
    "the file or of its folder."
)


@dataclass(slots=True)
class WorkingIntake:
    students: set[str] = field(default_factory=set)
    known_files: int = 0
    failures: list[str] = field(default_factory=list)
    scans: list[Source] = field(default_factory=list)  # these are for the sheets' intake


def take_in_working(
    exam: Exam, files: Sequence[Source], jobs: int | None, progress: Progress
) -> WorkingIntake:
    """`files` are texts, PDFs and images."""
    store, taken = exam.store, WorkingIntake()
    owners = Owners(store.roster(), exam.rubric.student_digits)
    newest = {work.file: work for work in store.typed_work() if work.working is not None}
    finished, has_sheets = store.finished_files(), exam.printing() is not None
    fresh: dict[Source, Source] = {}  # as it came, by the same under the name that tells its owner
    for source in files:
        named = _with_telling_folder(source, owners)
        if named.name in newest and newest[named.name].file_digest == source.digest:
            taken.known_files += 1
        elif source.digest not in finished and _may_be_working(named, owners, has_sheets):
            fresh[named] = source
        else:
            taken.scans.append(source)
    documents = dict(_read_all(exam, list(fresh), jobs, progress))
    on_sheets = {owners.of_file(s.name) for s, document in documents.items() if document is None}
    works = []
    pages: list[Page] = []
    for source, document in documents.items():
        student = owners.of_file(source.name)
        if isinstance(document, str):
            taken.failures.append(f"{source.name}: {document}")
        elif document is None or (student and student in on_sheets and not document.text):
            taken.scans.append(fresh[source])  # a loose leaf goes with its sheet
        elif student := student or _by_content(source, document, owners):
            works.append(TypedWork(student, source.digest, source.name, {}, working=document.text))
            pages += document.pages
            taken.students.add(student_key(student))
        else:
            where = " on the class list" if owners.has_list else ""
            taken.failures.append(f"{source.name}: {_NO_OWNER.format(where=where)}")
    if pages:
        known = store.page_ids()
        store.add_pages(page for page in pages if page.id not in known)
    if works:
        store.add_typed_work(works)
    return taken


def _with_telling_folder(source: Source, owners: Owners) -> Source:
    """`1234567/solution.pdf` may have been named by itself, and then has lost its folder."""
    depth = len(PurePosixPath(source.name).parts)
    place = source.path.absolute()
    if owners.of_file(source.name) or place.name != PurePosixPath(source.name).name:
        return source
    name = "/".join(place.parts[-depth - 1 :])
    return replace(source, name=name) if owners.of_file(name) else source


def _may_be_working(source: Source, owners: Owners, has_sheets: bool) -> bool:
    if source.kind is Kind.TEXT or (source.kind is Kind.PDF and not is_scan(source.path)):
        return True
    # Scanners and cameras number their files too.
    return owners.is_handed_in(source.name) if has_sheets else bool(owners.of_file(source.name))


def _by_content(source: Source, document: Document, owners: Owners) -> str | None:
    calculates = any(result.stated for result in find_results(document.text))
    return owners.of_text(source.name, document.text) if calculates else None


def _read_all(
    exam: Exam, sources: Sequence[Source], jobs: int | None, progress: Progress
) -> Iterator[tuple[Source, Document | str | None]]:
    """Each with what it holds, or why it could not be read."""
    others = [source for source in sources if source.kind is not Kind.TEXT]
    for source in sources:
        try:
            if source.kind is Kind.TEXT:
                yield source, read_text_file(source)
        except InputError as error:
            yield source, str(error)
    if not others:
        return
    printing = exam.printing()
    setup = partial(
        DocumentReader,
        printing and without_givens(printing),
        exam.work / SHEETS_FILE,
        exam.store.images,
    )
    with Workers(min(jobs or usable_cores(), len(others)), setup, PATIENCE_SECONDS) as workers:
        futures = [workers.submit(source) for source in others]
        for done, (source, future) in enumerate(zip(others, futures, strict=True)):
            progress(done, len(others))
            try:
                yield source, future.result()
            except InputError as error:
                yield source, str(error)
            except WorkerLostError as lost:
                yield source, f"the process that read it {lost}. Save or scan it again."
