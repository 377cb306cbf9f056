"""The text layer of a PDF page, with its indices, powers and fractions put back together."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

MAX_GLYPHS = 20_000
MAX_BARS = 600

# Tall brackets and roots stand on no line's baseline, and a formula says as much without them.
_OUTSIZE_FONT = re.compile(r"CMEX|Extension|[tp]xex", re.IGNORECASE)
_SUMS = ("∑", "P", "X", "(cid:80)", "(cid:88)")


@dataclass(frozen=True, slots=True)
class _Glyph:
    """A character, or a fraction that has been put together."""

    text: str
    left: float
    right: float
    baseline: float  # from the top
    size: float


@dataclass(frozen=True, slots=True)
class _Bar:
    left: float
    right: float
    height: float  # from the top


@dataclass(slots=True)
class _Row:
    baseline: float
    size: float
    right: float = 0.0
    # Each glyph on the baseline, with its index and its power.
    cells: list[tuple[_Glyph, list[_Glyph], list[_Glyph]]] = field(default_factory=list)


def page_text(page: Any) -> str:
    """Of a pdfplumber page."""
    glyphs = list(_glyphs(page))[:MAX_GLYPHS]
    for bar in _bars(page)[:MAX_BARS]:
        glyphs = _joined_by(bar, glyphs)
    return "\n".join(map(_spelt, _rows(glyphs)))


def _glyphs(page: Any) -> Iterator[_Glyph]:
    seen = set()
    for char in page.chars:
        text, place = char["text"], (char["text"], round(char["x0"]), round(char["top"]))
        if text.isspace() or not char["upright"] or place in seen:  # bold may be printed twice
            continue
        seen.add(place)
        baseline = char["bottom"] - (char["matrix"][5] - char["y0"])
        if _OUTSIZE_FONT.search(char["fontname"]):
            if text not in _SUMS:
                continue
            text, baseline = "Σ", baseline + 0.85 * char["size"]  # it hangs from its baseline
        elif "(cid:" in text:
            text = "\ufffd"
        if not text.isascii() and unicodedata.name(text[0], "").startswith(("MATH", "LATIN")):
            text = unicodedata.normalize("NFKC", text)
        yield _Glyph(text, char["x0"], char["x1"], baseline, char["size"])


def _bars(page: Any) -> list[_Bar]:
    """The shortest first, so that a fraction within a fraction is whole before the outer one."""
    level = (each for each in (*page.lines, *page.rects, *page.curves) if each["height"] < 1.6)
    bars = {_Bar(each["x0"], each["x1"], (each["top"] + each["bottom"]) / 2) for each in level}
    wide_enough = (bar for bar in bars if bar.right - bar.left > 2.5)
    return sorted(wide_enough, key=lambda bar: (bar.right - bar.left, bar.height, bar.left))


def _joined_by(bar: _Bar, glyphs: list[_Glyph]) -> list[_Glyph]:
    """What a fraction bar, a root's bar or a stroke through holds together becomes one glyph."""
    near = [glyph for glyph in glyphs if abs(glyph.baseline - bar.height) < 40]
    within = [g for g in near if bar.left - 0.5 < (g.left + g.right) / 2 < bar.right + 0.5]
    size = max((glyph.size for glyph in within), default=0.0)
    beside = [
        glyph
        for glyph in near
        if 0.1 < (glyph.baseline - bar.height) / glyph.size < 0.5
        and max(glyph.left - bar.right, bar.left - glyph.right) < 2.5 * glyph.size
    ]
    if through := [glyph for glyph in beside if glyph in within]:
        if len(through) < 2 or not _fills(bar, through):
            return glyphs
        held = [g for g in within if abs(g.baseline - through[0].baseline) < 0.5 * size]
        return _replaced(glyphs, held, f"~~{_line(held)}~~", bar, through[0])
    above = _nearest([g for g in within if -0.1 < (bar.height - g.baseline) / size < 1.7], bar)
    below = _nearest([g for g in within if 0.4 < (g.baseline - bar.height) / size < 1.8], bar)
    if beside and _is_centred(bar, above) and _is_centred(bar, below):
        text = "/".join(_held(_line(side)) for side in (above, below))
        return _replaced(glyphs, above + below, text, bar, max(beside, key=lambda g: g.size))
    roots = [g for g in near if g.text == "√" and abs(g.right - bar.left) < 0.2 * g.size]
    if below and roots:
        main = max(below, key=lambda glyph: glyph.size)
        return _replaced(glyphs, below + roots[:1], f"√({_line(below)})", bar, main)
    return glyphs


def _nearest(glyphs: list[_Glyph], bar: _Bar) -> list[_Glyph]:
    """Of several lines of text, the one next to the bar."""
    rows = sorted(_rows(glyphs), key=lambda row: abs(row.baseline - bar.height))
    cells = rows[0].cells if rows else []
    return [glyph for main, index, power in cells for glyph in (main, *index, *power)]


def _is_centred(bar: _Bar, glyphs: Sequence[_Glyph]) -> bool:
    if not glyphs:
        return False
    left, right = min(g.left for g in glyphs), max(g.right for g in glyphs)
    return abs((left - bar.left) - (bar.right - right)) < 1.2 * glyphs[0].size


def _fills(bar: _Bar, glyphs: Sequence[_Glyph]) -> bool:
    return max(g.right for g in glyphs) - min(g.left for g in glyphs) > 0.7 * (bar.right - bar.left)


def _replaced(
    glyphs: list[_Glyph], held: list[_Glyph], text: str, bar: _Bar, like: _Glyph
) -> list[_Glyph]:
    gone = set(map(id, held))
    joined = _Glyph(
        text, min(bar.left, *(g.left for g in held)), bar.right, like.baseline, like.size
    )
    return [*(glyph for glyph in glyphs if id(glyph) not in gone), joined]


def _held(text: str) -> str:
    return f"({text})" if re.search(r"[-+·⋅*×/ −]", text) else text


def _line(glyphs: Iterable[_Glyph]) -> str:
    return " ".join(map(_spelt, _rows(glyphs)))


def _rows(glyphs: Iterable[_Glyph]) -> list[_Row]:
    rows: list[_Row] = []
    for glyph in sorted(glyphs, key=lambda glyph: glyph.left):
        close = [row for row in rows if abs(row.baseline - glyph.baseline) < 0.75 * row.size]
        if row := next((row for row in close if _is_script(glyph, row)), None):
            main, index, power = row.cells[-1]
            (index if glyph.baseline > main.baseline else power).append(glyph)
        else:
            level = (r for r in close if abs(r.baseline - glyph.baseline) < 0.3 * glyph.size)
            if (row := max(level, key=lambda row: row.size, default=None)) is None:
                rows.append(row := _Row(glyph.baseline, glyph.size))
            row.cells.append((glyph, [], []))
            row.size = max(row.size, glyph.size)
        row.right = max(row.right, glyph.right)
    return sorted(rows, key=lambda row: row.baseline)


def _is_script(glyph: _Glyph, row: _Row) -> bool:
    main = row.cells[-1][0]
    return (
        glyph.size < 0.88 * main.size
        and 0.06 < abs(glyph.baseline - main.baseline) / main.size < 0.7
        and glyph.left - row.right < 0.45 * main.size
    )


def _spelt(row: _Row) -> str:
    text, right = "", None
    for main, index, power in row.cells:
        gap = 0.0 if right is None else (main.left - right) / main.size
        text += "\t" if gap > 0.85 else " " if gap > 0.15 else ""
        text += main.text
        for sign, script in (("_", index), ("^", power)):
            if written := "".join(glyph.text for glyph in script):
                text += written if written in "◦∘°′'" else f"{sign}{{{written}}}"
        right = max(glyph.right for glyph in (main, *index, *power))
    text = re.sub("([aouAOU])¨|¨([aouAOU])", "\\1\\2\u0308", text)
    # TeX takes a decimal comma for punctuation, and sets a thin space after it.
    return re.sub(r"(?<=\d), (?=\d+(?![.,]\d))", ",", unicodedata.normalize("NFC", text))
