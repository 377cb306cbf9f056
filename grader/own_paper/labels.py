"""The print around each place to write in."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from grader.geometry import between, bottom, holds, middle, right, same_row
from grader.layout import Rect
from grader.own_paper.frames import Frame, Letter, PageContent

_HEADING = re.compile(
    r"(?:aufgabe|frage|task|problem|question|exercise)\s*(\d+)|(\d+)\.?\s*(?:aufgabe|frage)",
    re.IGNORECASE,
)
_PART = re.compile(r"\(?([a-z])\)")
_WIDEST_GAP_MM = 15.0  # between a place and its label


@dataclass(frozen=True, slots=True)
class Place:
    page: int
    rect_mm: Rect
    name: str  # of a form field
    left: str  # on its line, back to the place before
    right: str
    above: tuple[str, ...]  # the lines since the row of places before
    heading: str  # the last line that opens a task
    task_number: int | None
    part: str  # the last sub-task letter since then


def label_places(pages: Sequence[PageContent], titles: Iterable[str]) -> list[Place]:
    """All places in reading order. A short line with one of the `titles` opens a task too."""
    folded_titles = [fold(title) for title in titles if fold(title)]
    places: list[Place] = []
    heading, number, part = "", None, ""
    above: list[str] = []
    for page, content in enumerate(pages, 1):
        lines = _lines(content.letters)
        for position, frame in enumerate(content.frames):
            if position and not same_row(content.frames[position - 1].rect_mm, frame.rect_mm):
                above = []
            # A line that starts level with the place still belongs to it.
            while lines and middle(lines[0][0].rect_mm)[1] < bottom(frame.rect_mm):
                above.append(text := _text(lines.pop(0)))
                folded, numbered = fold(text), _HEADING.match(text)
                if numbered or any(
                    t in folded and len(folded) < len(t) + 12 for t in folded_titles
                ):
                    heading, part, above = text, "", [text]
                    number = int(numbered[1] or numbered[2]) if numbered else None
                elif lettered := _PART.match(text):
                    part = lettered[1]
            left, after = _beside(frame, content)
            places.append(
                Place(
                    page,
                    frame.rect_mm,
                    frame.name,
                    left,
                    after,
                    tuple(above),
                    heading,
                    number,
                    part,
                )
            )
        above = []
        for text in map(_text, lines):
            if numbered := _HEADING.match(text):
                heading, number, part = text, int(numbered[1] or numbered[2]), ""
    return places


def fold(text: str) -> str:
    """Letters and digits in lower case. TeX may set an umlaut's dots as a letter of their own."""
    return "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if c.isalnum())


def _beside(frame: Frame, content: PageContent) -> tuple[str, str]:
    rect = frame.rect_mm
    row = [other.rect_mm for other in content.frames if same_row(other.rect_mm, rect)]
    start = max((right(other) for other in row if middle(other)[0] < rect[0]), default=0)
    end = min((other[0] for other in row if middle(other)[0] > right(rect)), default=10_000)

    def letters_within(left: float, right: float) -> list[Letter]:
        band = between(left, rect[1] - 1, right, bottom(rect) + 1)
        return [letter for letter in content.letters if holds(band, middle(letter.rect_mm))]

    before = max(
        _lines(letters_within(start, rect[0])), key=lambda line: right(line[-1].rect_mm), default=[]
    )
    after = min(
        _lines(letters_within(right(rect), end)), key=lambda line: line[0].rect_mm[0], default=[]
    )
    near = bool(after) and after[0].rect_mm[0] - right(rect) < _WIDEST_GAP_MM
    return _text(before), _text(after) if near else ""


def _lines(letters: Sequence[Letter]) -> list[list[Letter]]:
    """From the top. An index or a power stays in its line."""
    lines: list[list[Letter]] = []
    for letter in sorted(letters, key=lambda letter: middle(letter.rect_mm)[1]):
        y, height = middle(letter.rect_mm)[1], letter.rect_mm[3]
        if lines and y - middle(lines[-1][len(lines[-1]) // 2].rect_mm)[1] < max(0.55 * height, 2):
            lines[-1].append(letter)
        else:
            lines.append([letter])
    return [sorted(line, key=lambda letter: letter.rect_mm[0]) for line in lines]


def _text(line: Sequence[Letter]) -> str:
    text, end = "", None
    for letter in line:
        x, _, width, height = letter.rect_mm
        text += (" " if end is not None and x - end > 0.19 * height else "") + letter.text
        end = max(end or 0, x + width)
    return text
