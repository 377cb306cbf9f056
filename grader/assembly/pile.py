"""Every script of a class, with its pages and its student."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from grader.assembly.free_form import has_lines, pages_by_file, with_suggestions, with_working
from grader.assembly.notices import edits_since_printing, steps_without_column
from grader.assembly.paper import Form, paper_script
from grader.assembly.typed import (
    typed_script,
    with_typed_answers,
    with_variant_unknown,
)
from grader.decisions import Arrangement, Naming, NotHandedIn, Placement
from grader.evidence import Page, Student, TypedWork, student_key
from grader.intake.identity import identify
from grader.intake.settling import settle_pages
from grader.layout import Printing
from grader.phrases import some_of
from grader.scripts import NamedBy, PageState, Pile, Script, SettledPage, paper_key
from grader.working.finder import Finder
from rubrics.model import Rubric
from rubrics.variants import draw_givens


@dataclass(frozen=True, slots=True)
class Evidence:
    printing: Printing | None
    pages: Sequence[Page]
    typed: Sequence[TypedWork]  # oldest first
    roster: Sequence[Student]


def assemble(rubric: Rubric, evidence: Evidence, rulings: Sequence[Arrangement]) -> Pile:
    """The pile as pages and files give it, before what people read in single boxes."""
    listed = {student_key(student.id): student for student in evidence.roster}
    form = Form.of(rubric)
    typed, notices = _typed_scripts(rubric, evidence, listed, form)
    pages: Sequence[SettledPage] = ()
    scripts: list[Script] = []
    free = {page.scan.id: page for script in typed.values() for page in script.pages}
    if printing := evidence.printing:
        placements = {r.page_id: r for r in rulings if isinstance(r, Placement)}
        pages = settle_pages([p for p in evidence.pages if p.id not in free], placements, printing)
        notices += edits_since_printing(rubric, printing, form)
        for script in _paper_scripts(evidence, printing, pages, rulings, form):
            if own := typed.pop(student_key(script.identity.student or ""), None):
                scripts.append(with_typed_answers(script, own))
            else:
                scripts.append(script)
        pages = _with_ownerless_leaves_reopened(pages, scripts)
    scripts += typed.values()
    notices += steps_without_column(typed.values(), form)
    if any(map(has_lines, scripts)):
        finder = Finder(rubric)
        scripts = [with_suggestions(s, finder) if has_lines(s) else s for s in scripts]
    named = (
        replace(script, student=listed.get(student_key(script.identity.student or "")))
        for script in scripts
    )
    return Pile(tuple(named), (*pages, *free.values()), tuple(evidence.roster), tuple(notices))


def _paper_scripts(
    evidence: Evidence,
    printing: Printing,
    pages: Sequence[SettledPage],
    rulings: Sequence[Arrangement],
    form: Form,
) -> Iterable[Script]:
    namings = {r.script: r.student for r in rulings if isinstance(r, Naming)}
    not_handed_in = defaultdict(set)
    for ruling in rulings:
        if isinstance(ruling, NotHandedIn):
            not_handed_in[ruling.script].add(ruling.page)
    taken = {work.student for work in evidence.typed}
    identities = identify(pages, printing, evidence.roster, namings, taken)
    by_paper = defaultdict(list)
    for page in pages:
        if page.sheet is not None and page.sheet in printing.sheets:
            by_paper[page.sheet, page.copy].append(page)
    for (sheet, copy), own_pages in sorted(by_paper.items()):
        key = paper_key(sheet, copy)
        identity = identities.get(key)
        if identity and identity.named_by is not NamedBy.UNUSED and namings.get(key, True):
            yield paper_script(
                key, printing.sheets[sheet], identity, own_pages, not_handed_in[key], form
            )


def _with_ownerless_leaves_reopened(
    pages: Sequence[SettledPage], scripts: Sequence[Script]
) -> list[SettledPage]:
    """A loose leaf that was given to a sheet which has no script any more waits for a person."""
    owned = {page.scan.id for script in scripts for page in script.pages}
    return [
        SettledPage(page.scan, PageState.EXTRA)
        if page.state is PageState.EXTRA and page.decided and page.scan.id not in owned
        else page
        for page in pages
    ]


def _typed_scripts(
    rubric: Rubric, evidence: Evidence, listed: Mapping[str, Student], form: Form
) -> tuple[dict[str, Script], list[str]]:
    sheets = evidence.printing.sheets if evidence.printing else {}
    printed_for = {student_key(s.student): s.number for s in sheets.values() if s.student}
    by_student = defaultdict(list)
    for work in evidence.typed:
        by_student[student_key(work.student)].append(work)
    varying = rubric.varying - rubric.givens.keys()
    pages = pages_by_file(evidence.pages)
    scripts, notices, without_sheet = {}, [], []
    for key, works in sorted(by_student.items()):
        student = listed[key].id if key in listed else works[-1].student
        sheet = next((work.sheet for work in reversed(works) if work.sheet), printed_for.get(key))
        if sheet is None:
            givens: Mapping[str, str] = {}
        else:
            givens = sheets[sheet].givens if sheet in sheets else draw_givens(rubric, sheet)
        script, disagreements = typed_script(student, works, givens)
        scripts[key] = with_working(script, works, pages, form.ticked)
        notices += disagreements
        if varying and sheet is None:
            scripts[key] = with_variant_unknown(scripts[key], varying)
            without_sheet.append(student)
    if without_sheet:
        notices.append(
            f"Givens differ from sheet to sheet, but the typed work of {some_of(without_sheet)} "
            "names no sheet. Take in a table with the columns student and sheet."
        )
    unlisted = [script.identity.student for key, script in scripts.items() if key not in listed]
    if listed and unlisted:
        notices.append(
            f"Typed work of {some_of(unlisted)} is marked, but they are not on the class list. "
            "Check those student numbers."
        )
    return scripts, notices
