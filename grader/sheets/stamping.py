"""Copy the blank paper for each sheet, with its page marks, givens and name."""

import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache

import pypdfium2 as pdfium

from grader.evidence import PageCode, Student
from grader.layout import STUDENT_BOX, Sheet
from grader.page_marks import overlay_svg
from grader.sheets.paper import Paper
from reports.sheet import Imprint, StampedPage
from reports.typesetter import Math, typeset
from solutions.numbers import Language
from solutions.typeset import typeset_given

# Typst holds a whole document in memory, so a large class is stamped in parts.
_PAGES_PER_PART = 200


def stamp_sheets(
    paper: Paper,
    exam: str,
    sheets: Sequence[Sheet],
    students: Mapping[int, Student],
    language: Language,
) -> Iterator[tuple[int, bytes]]:
    """The sheets as several PDFs, each with its number of sheets. `students` is by sheet."""
    per_part = max(1, _PAGES_PER_PART // len(paper.pages))
    for start in range(0, len(sheets), per_part):
        part = sheets[start : start + per_part]
        pages = [
            page
            for sheet in part
            for page in _stamped_pages(paper, exam, sheet, students.get(sheet.number), language)
        ]
        stamped = typeset("sheet/stamps.typ.j2", {"pages": pages}, {"paper.pdf": paper.pdf})
        yield len(part), stamped.pdf


def join_pdfs(parts: Sequence[bytes]) -> bytes:
    if len(parts) == 1:
        return parts[0]
    joined = io.BytesIO()
    with pdfium.PdfDocument.new() as whole:
        for part in parts:
            with pdfium.PdfDocument(part) as document:
                whole.import_pages(document)
        whole.save(joined)
    return joined.getvalue()


def _stamped_pages(
    paper: Paper, exam: str, sheet: Sheet, student: Student | None, language: Language
) -> Iterable[StampedPage]:
    contents: dict[str, str | Math] = {
        slot.name: _given(sheet.givens[slot.name], language)
        for slot in paper.slots
        if slot.style == "given"
    }
    if student:
        contents |= _personal(student, sum(slot.style == "digit" for slot in paper.slots))
    for layout in paper.pages:
        imprints = tuple(
            Imprint(slot.x_mm, slot.baseline_mm, slot.width_mm, slot.style, contents[slot.name])
            for slot in paper.slots
            if slot.page == layout.page and slot.name in contents
        )
        overlay = overlay_svg(PageCode(exam, sheet.number, layout.page), layout.size_mm)
        yield StampedPage(layout.page, layout.size_mm, overlay, imprints)


@lru_cache(maxsize=4096)
def _given(text: str, language: Language) -> Math:
    return Math(typeset_given(text, language).typst)


def _personal(student: Student, digit_boxes: int) -> dict[str, str]:
    name = ", ".join(filter(None, (student.last_name, student.first_name)))
    in_full = " · ".join(filter(None, (name, student.id)))
    if len(student.id) > digit_boxes:
        return {"name": in_full, "header": in_full}
    digits = {f"{STUDENT_BOX}.{n}": digit for n, digit in enumerate(student.id, 1)}
    return {"name": name, "header": in_full, **digits}
