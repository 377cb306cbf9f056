"""Who wrote each sheet. Pure. A sheet is named by what stands on it, never by who is left over."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache, partial

from grader.evidence import Reading, Student, student_key
from grader.intake.student_numbers import Enrolment, Match, chances_of, likeliest
from grader.layout import BoxKind, Printing, Sheet
from grader.page_marks import MAX_SHEETS
from grader.scripts import Identity, NamedBy, PageState, SettledPage, paper_key

SURE_ON_LIST = 0.99
SURE_WITHOUT_LIST = 0.96
_USUAL_LENGTH_SHEETS = 3


@dataclass(frozen=True, slots=True)
class _Paper:
    printed: str | None
    digits: tuple[Reading, ...] | None  # None while the page with the number is not read
    unused: bool


def identify(
    pages: Iterable[SettledPage],
    printing: Printing,
    roster: Sequence[Student],
    namings: Mapping[str, str | None],
    taken: Collection[str] = (),
) -> dict[str, Identity]:
    """By `paper_key`. `namings` are what people said; `taken` are the ids of typed work."""
    papers = _papers(pages, printing)
    spelled = {student_key(student.id): student.id for student in roster}
    numbers = _NumberReader([student.id for student in roster], papers.values())
    identities = {}
    for key, paper in papers.items():
        if key in namings:
            identity = Identity(namings[key], NamedBy.PERSON)
        elif paper.unused:
            identity = Identity(None, NamedBy.UNUSED, (paper.printed,) if paper.printed else ())
        elif paper.printed:
            identity = numbers.against_print(paper.digits or (), paper.printed)
        elif paper.digits is None:
            identity = Identity(None, NamedBy.COVER_MISSING)
        else:
            identity = numbers.identity(paper.digits)
        if identity.student and (listed := spelled.get(student_key(identity.student))):
            identity = replace(identity, student=listed)
        identities[key] = identity
    return _without_double_claims(identities, taken)


def _papers(pages: Iterable[SettledPage], printing: Printing) -> dict[str, _Paper]:
    held: dict[tuple[int, int], list[SettledPage]] = defaultdict(list)
    for page in pages:
        if page.sheet in printing.sheets and page.sheet is not None:
            held[page.sheet, page.copy].append(page)
    return {
        paper_key(sheet, copy): _paper(printing.sheets[sheet], own)
        for (sheet, copy), own in sorted(held.items())
        if any(page.state in (PageState.PLACED, PageState.CONFLICT) for page in own)
    }


def _paper(sheet: Sheet, pages: Sequence[SettledPage]) -> _Paper:
    placed = {page.page: page.scan.readings for page in pages if page.state is PageState.PLACED}
    digits: tuple[Reading, ...] | None = ()
    for layout in sheet.pages:
        if keys := [box.key for box in layout.boxes if box.kind is BoxKind.DIGIT]:
            readings = placed.get(layout.page, {})
            digits = tuple(readings[key] for key in keys) if readings.keys() >= {*keys} else None
            break
    unused = not any(page.state is PageState.EXTRA for page in pages) and is_unwritten(
        sheet, placed
    )
    return _Paper(sheet.student, digits, unused)


def is_unwritten(sheet: Sheet, readings: Mapping[int | None, Mapping[str, Reading]]) -> bool:
    """Whether `readings`, by page, show every box of the sheet to be blank."""
    return all(
        _is_blank(readings.get(layout.page, {}).get(box.key))
        for layout in sheet.pages
        for box in layout.boxes
    )


def _is_blank(reading: Reading | None) -> bool:
    return bool(reading and not (reading.text or reading.doubt) and reading.confidence > 0.9)


# Review names the class anew after each decision, though no digit and no list has changed.
_enrolment = lru_cache(maxsize=2)(Enrolment)


@lru_cache(maxsize=MAX_SHEETS)
def _weigh(digits: tuple[Reading, ...], enrolment: Enrolment) -> tuple[str, float, Match | None]:
    chances = chances_of(digits)
    return *likeliest(chances), enrolment.match(chances)


class _NumberReader:
    def __init__(self, listed: Sequence[str], papers: Iterable[_Paper]) -> None:
        self._has_list = bool(listed)
        self._enrolment = cache(partial(_enrolment, tuple(listed)))
        self._lengths = Counter(
            sum(bool(digit.text) for digit in paper.digits) for paper in papers if paper.digits
        )

    def identity(self, digits: Sequence[Reading]) -> Identity:
        if all(map(_is_blank, digits)):
            return Identity(None, NamedBy.BLANK)
        written, probability, match = _weigh(tuple(digits), self._enrolment(len(digits)))
        number = written.strip()
        clean = not any(digit.doubt for digit in digits)
        # A short number is whole only if this university's numbers are that short.
        usual = len(number) == len(digits) or self._lengths[len(number)] >= _USUAL_LENGTH_SHEETS
        whole = clean and usual and number.isdecimal()
        as_written = (number,) if number.isdecimal() else ()
        if not self._has_list:
            if whole and probability >= SURE_WITHOUT_LIST:
                return Identity(number, NamedBy.NUMBER)
            return Identity(None, NamedBy.DOUBTFUL, as_written)
        near = (match.student, *match.runners_up) if match else ()
        if match and clean and match.probability >= SURE_ON_LIST:
            return Identity(match.student, NamedBy.NUMBER)
        is_listed = any(student_key(number) == student_key(student) for student in near)
        if whole and probability >= 0.9 and not is_listed:
            return Identity(None, NamedBy.NOT_LISTED, _distinct(as_written + near))
        return Identity(None, NamedBy.DOUBTFUL, _distinct(near + as_written))

    def against_print(self, digits: Sequence[Reading], printed: str) -> Identity:
        """The printed name stands unless handwriting in the number boxes fails to confirm it."""
        if all(map(_is_blank, digits)) or _confirms(digits, printed):
            return Identity(printed, NamedBy.PRINTED)
        written = self.identity(digits)
        others = (written.student,) if written.student else written.candidates
        offered = (*others, printed) if written.student else (printed, *others)
        return Identity(None, NamedBy.CONTRADICTED, _distinct(offered))


def _confirms(digits: Sequence[Reading], printed: str) -> bool:
    match = Enrolment([printed], len(digits)).match(chances_of(digits))
    clean = not any(digit.doubt for digit in digits)
    return bool(clean and match and match.probability >= SURE_ON_LIST)


def _distinct(students: Iterable[str]) -> tuple[str, ...]:
    first: dict[str, str] = {}
    for student in students:
        first.setdefault(student_key(student), student)
    return tuple(first.values())


def _without_double_claims(
    identities: dict[str, Identity], taken: Collection[str]
) -> dict[str, Identity]:
    claims = Counter({student_key(student) for student in taken})
    claims.update(student_key(each.student) for each in identities.values() if each.student)
    return {
        key: Identity(None, NamedBy.CLAIMED_TWICE, (each.student,))
        if each.student
        and each.named_by is not NamedBy.PERSON
        and claims[student_key(each.student)] > 1
        else each
        for key, each in identities.items()
    }
