"""Find the places to write in: drawn boxes, answer lines, tick signs and form fields."""

import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pdfplumber
from pdfplumber import table
from pdfplumber.page import Page

from grader.geometry import between, bottom, holds, middle, overlap, right, same_row
from grader.layout import Rect
from grader.own_paper.rendering import MM_PER_POINT, render
from grader.own_paper.source import FormField, SourcePage, SourcePdf

_TICK_SIGNS = set("☐□◻⬜▢❏❐❑❒○◯〇\u20dd\uf06f\uf071\uf072\uf0a8")  # the last four are Wingdings
_LINE_SIGNS = set("_.…")
SMALLEST_MM = 1.8
_SHORTEST_LINE_MM = 18.0
_ABOVE_LINE_MM = 10.0
_BELOW_LINE_MM = 2.0
_WIDEST_LINE_PITCH_MM = 13.0
_SNAP_POINTS = 1.6
_MOST_EDGES = 1500  # a page with more holds a drawing; only its longest lines are looked at
_PX_PER_MM = 10


@dataclass(frozen=True, slots=True)
class Letter:
    text: str
    rect_mm: Rect


@dataclass(frozen=True, slots=True)
class Frame:
    rect_mm: Rect
    name: str = ""  # of a form field


@dataclass(frozen=True, slots=True)
class PageContent:
    frames: tuple[Frame, ...]  # in reading order
    letters: tuple[Letter, ...]  # in the order in which the PDF draws them


def find_frames(source: SourcePdf) -> list[PageContent]:
    with pdfplumber.open(io.BytesIO(source.pdf)) as document:
        return [
            _content(page, about, source.pdf)
            for page, about in zip(document.pages, source.pages, strict=True)
        ]


def _content(page: Page, about: SourcePage, pdf: bytes) -> PageContent:
    signs = [Letter(char["text"], _rect(char)) for char in page.chars if char["text"].strip()]
    written_lines, letters = _split_off_lines(signs)
    ticks = [letter.rect_mm for letter in letters if letter.text in _TICK_SIGNS]
    letters = [letter for letter in letters if letter.text not in _TICK_SIGNS]

    edges = _edges(page)
    cells = [*_cells(edges), *_rounded_boxes(page)]
    upright = [_rect(edge) for edge in edges if edge["orientation"] == "v"]
    drawn_lines = [_rect(edge) for edge in edges if edge["orientation"] == "h"]
    free_lines = [line for line in drawn_lines if _stands_free(line, upright)]
    found = [
        *(room for cell in cells if (room := _room_in(cell, letters, cells))),
        *_above_lines([*written_lines, *free_lines], letters, about.size_mm[0]),
        *_inked(ticks, pdf, page.page_number),
    ]
    page.close()
    return PageContent(tuple(_in_reading_order(_merged(found, about.fields))), tuple(letters))


def _merged(drawn: Sequence[Rect], fields: Sequence[FormField]) -> list[Frame]:
    """Each place once. A form field lends its name to the box that is drawn round it."""
    candidates = [*map(Frame, drawn), *(Frame(field.rect_mm, field.name) for field in fields)]
    frames: list[Frame] = []
    for frame in candidates:
        if min(frame.rect_mm[2:]) < SMALLEST_MM:
            continue
        twin = next((f for f in frames if overlap(f.rect_mm, frame.rect_mm) >= 0.5), None)
        if twin is None or (frame.name and twin.name):
            frames.append(frame)
        elif frame.name:
            same = _area(twin.rect_mm) < 2 * _area(frame.rect_mm)
            frames[frames.index(twin)] = Frame(twin.rect_mm if same else frame.rect_mm, frame.name)
    return frames


def _area(rect: Rect) -> float:
    return rect[2] * rect[3]


def _rect(shape: dict[str, Any]) -> Rect:
    return between(*(shape[side] * MM_PER_POINT for side in ("x0", "top", "x1", "bottom")))


def _split_off_lines(signs: Sequence[Letter]) -> tuple[list[Rect], list[Letter]]:
    """Rows of underscores or dots as lines, and the other letters."""
    runs: list[list[Letter]] = []
    for sign in signs:
        last = runs[-1][-1] if runs else None
        if (
            last
            and {sign.text, last.text} <= _LINE_SIGNS
            and same_row(sign.rect_mm, last.rect_mm)
            and -1 < sign.rect_mm[0] - right(last.rect_mm) < 3
        ):
            runs[-1].append(sign)
        else:
            runs.append([sign])
    lines, letters = [], []
    for run in runs:
        first, end = run[0].rect_mm, right(run[-1].rect_mm)
        if len(run) > 1 and end - first[0] >= _SHORTEST_LINE_MM:
            lines.append(between(first[0], bottom(first) - 0.4, end, bottom(first) - 0.4))
        else:
            letters += run
    return lines, letters


def _edges(page: Page) -> list[dict[str, Any]]:
    def length(edge: dict[str, Any]) -> float:
        return float(max(edge["x1"] - edge["x0"], edge["bottom"] - edge["top"]))

    straight = [
        edge
        for edge in page.edges
        if edge["orientation"] and min(edge["x1"] - edge["x0"], edge["bottom"] - edge["top"]) < 0.5
    ]
    longest = sorted(straight, key=length, reverse=True)[:_MOST_EDGES]
    merged = table.merge_edges(longest, *[_SNAP_POINTS] * 4)
    return [edge for edge in merged if length(edge) * MM_PER_POINT >= SMALLEST_MM]


def _cells(edges: list[dict[str, Any]]) -> Iterator[Rect]:
    crossings = table.edges_to_intersections(edges, _SNAP_POINTS, _SNAP_POINTS)
    for corners in table.intersections_to_cells(crossings):
        yield between(*(side * MM_PER_POINT for side in corners))


def _rounded_boxes(page: Page) -> Iterator[Rect]:
    """Closed curves that keep to their bounding box: boxes with round corners, and tick circles."""
    for curve in page.curves:
        rect, points = _rect(curve), np.array(curve["pts"]) * MM_PER_POINT
        to_sides = np.abs(np.hstack([points - rect[:2], points - (right(rect), bottom(rect))]))
        is_round = any(command[0] == "c" for command in curve["path"])
        if is_round and len(points) >= 5 and to_sides.min(axis=1).max() < 0.2:
            yield rect


def _room_in(cell: Rect, letters: Sequence[Letter], cells: Sequence[Rect]) -> Rect | None:
    """What a label at its left or top, or a unit at its right, leaves of a box."""
    if min(cell[2:]) < SMALLEST_MM or any(_lies_well_inside(other, cell) for other in cells):
        return None
    inside = [letter.rect_mm for letter in letters if holds(cell, middle(letter.rect_mm))]
    if not inside:
        return cell
    lowest = max(map(bottom, inside))
    if bottom(cell) - lowest >= 9 and cell[2] >= 30:
        return between(cell[0], lowest + 0.5, right(cell), bottom(cell))
    starts = sorted([*(rect[0] for rect in inside), right(cell)])
    ends = sorted([cell[0], *map(right, inside)])
    start, end = max(zip(ends, starts, strict=True), key=lambda gap: gap[1] - gap[0])
    label = "".join(
        letter.text
        for letter in letters
        if holds(between(cell[0], cell[1], start, bottom(cell)), middle(letter.rect_mm))
    )
    if end - start >= 25 and (not label or label[-1] in "=:≈"):
        return between(start + (start > cell[0]), cell[1], end - (end < right(cell)), bottom(cell))
    return None


def _lies_well_inside(inner: Rect, outer: Rect) -> bool:
    smaller = 0 < _area(inner) < 0.7 * _area(outer)
    return smaller and overlap(inner, outer) > 0.9


def _stands_free(line: Rect, upright: Sequence[Rect]) -> bool:
    """Whether it is no side of a box or table."""
    near = between(line[0] - 3, line[1] - 3, right(line) + 3, line[1] + 3)
    return line[2] >= _SHORTEST_LINE_MM and not any(
        near[0] < edge[0] < right(near) and edge[1] < bottom(near) and bottom(edge) > near[1]
        for edge in upright
    )


def _above_lines(lines: Sequence[Rect], letters: Sequence[Letter], page_width: float) -> list[Rect]:
    """The room above each answer line. Lines beneath one another are one place."""
    rooms: list[tuple[Rect, int]] = []  # with the number of their lines
    for line in sorted(lines, key=lambda line: line[1]):
        left, y, end = line[0], line[1], right(line)
        band = between(left, y - _WIDEST_LINE_PITCH_MM, end, y + 0.5)
        print_above = [bottom(l.rect_mm) for l in letters if holds(band, middle(l.rect_mm))]
        top = max([y - _ABOVE_LINE_MM, *print_above])
        beside = between(left - 25, y - 5, left, y + 1)
        labelled = any(holds(beside, middle(letter.rect_mm)) for letter in letters)
        if y - top < 4:  # underlined text, a fraction bar or the rule under a running head
            continue
        if rooms and not (labelled or print_above) and _continues(rooms[-1][0], line):
            room, count = rooms.pop()
            top, left = room[1], min(room[0], left)
        else:
            count = int(labelled or line[2] < 0.6 * page_width)
            top = max(
                [
                    top,
                    *(
                        bottom(room)
                        for room, _ in rooms
                        if room[0] < end and left < right(room) and bottom(room) < y
                    ),
                ]
            )
        rooms.append((between(left, top, end, y + _BELOW_LINE_MM), count + 1))
    # One bare line across the page is an ornament.
    return [room for room, count in rooms if count > 1]


def _continues(room: Rect, line: Rect) -> bool:
    gap = line[1] - bottom(room) + _BELOW_LINE_MM
    return 0 < gap <= _WIDEST_LINE_PITCH_MM and abs(right(room) - right(line)) < 8


def _inked(signs: Sequence[Rect], pdf: bytes, page: int) -> Iterator[Rect]:
    """The outlines of tick signs, which fill only a part of their letter's room."""
    picture = render(pdf, page, _PX_PER_MM) if signs else None
    for sign in signs:
        assert picture is not None
        left, top = max(round(sign[0] * _PX_PER_MM), 0), max(round((sign[1] - 0.5) * _PX_PER_MM), 0)
        part = picture[
            top : round(bottom(sign) * _PX_PER_MM), left : round(right(sign) * _PX_PER_MM)
        ]
        rows, columns = np.nonzero(part < 160)
        if len(rows):
            corners = (
                left + columns.min() + 1,
                top + rows.min() + 1,
                left + columns.max(),
                top + rows.max(),
            )
            yield between(*(float(side) / _PX_PER_MM for side in corners))


def _in_reading_order(frames: Sequence[Frame]) -> list[Frame]:
    rows: list[list[Frame]] = []
    for frame in sorted(frames, key=lambda frame: frame.rect_mm[1]):
        if rows and same_row(rows[-1][0].rect_mm, frame.rect_mm):
            rows[-1].append(frame)
        else:
            rows.append([frame])
    return [frame for row in rows for frame in sorted(row, key=lambda frame: frame.rect_mm[0])]
