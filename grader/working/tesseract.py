"""Reads a printed page with Tesseract, which by itself garbles indices and powers.

So a first pass finds the lines, each is set again with its indices and powers on the baseline,
and a second pass reads that. A number counts as sure only where both passes saw it.
"""

import re
import shutil
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import cast

import cv2
import numpy as np

from grader.evidence import PrintedText
from grader.intake.ink import flatten
from grader.reading.crop import Grey
from grader.working.type_shapes import Piece, is_type, set_level

HOW_TO_INSTALL = (
    "apt install tesseract-ocr tesseract-ocr-deu, brew install tesseract tesseract-lang, or on "
    "Windows winget install UB-Mannheim.TesseractOCR with its folder on the PATH"
)
SURE = 70  # of Tesseract's confidence in a word, from 0 to 100
_PAGE_PIXELS = 3200  # the long side: about 275 dpi
_PATIENCE_SECONDS = 50
_LANGUAGES = {"de": "deu", "en": "eng"}
_MARGIN = 24
# Tesseract's usual slips, where nothing else can be meant. One character for one.
_MISREAD_SIGNS = {
    r"(?<=\d)([ ]?)[-:.+]( ?10\^)": r"\1·\2",
    r"[‘’'`](?=\^)": " ",  # what is left where a power was cut off
    r"(?<=m)[“”\"*'‘’^](?=[234]\b)": "^",
}


@dataclass(frozen=True, slots=True)
class _Word:
    text: str
    confidence: float
    left: int
    top: int
    right: int
    bottom: int


def is_installed() -> bool:
    return shutil.which("tesseract") is not None


def read_print(grey: Grey, language: str) -> PrintedText:
    """Nothing for a page that is not printed. Raises RuntimeError if Tesseract fails."""
    page = _straightened(grey)
    lines = _read(page, language)
    if not _looks_printed(page, lines):
        turned = [np.ascontiguousarray(np.rot90(page, turns)) for turns in _other_ways_up(page)]
        page, lines = max(
            ((each, _read(each, language)) for each in turned), key=lambda way: _sure_share(way[1])
        )
        if not _looks_printed(page, lines):
            return PrintedText()
    levelled = [set_level(_cut(page, line)) for line in lines]
    sheet, bottoms = _stacked([picture for picture, _ in levelled])
    again = defaultdict(list)
    for word in (word for line in _read(sheet, language) for word in line):
        again[int(np.searchsorted(bottoms, (word.top + word.bottom) / 2))].append(word)
    text, unsure = "", []
    for index, (first, (_, pieces)) in enumerate(zip(lines, levelled, strict=True)):
        for written, word in _spelt([_mended(w, first) for w in again[index]], pieces):
            if not _is_sure(written, word, first):
                unsure.append((len(text), len(text) + len(written)))
            text += written
        text += "\n"
    for misread, meant in _MISREAD_SIGNS.items():
        text = re.sub(misread, meant, text)
    return PrintedText(text, tuple(unsure))


def _straightened(grey: Grey) -> Grey:
    scale = _PAGE_PIXELS / max(grey.shape)
    way = cv2.INTER_AREA if scale < 1 else cv2.INTER_CUBIC
    size = [max(1, round(side * scale)) for side in grey.shape[::-1]]
    page = flatten(cast(Grey, cv2.resize(grey, size, interpolation=way)), _PAGE_PIXELS / 297, 3)
    rows, columns = np.nonzero(page[::2, ::2] < 128)
    if not len(rows):
        return page
    slopes = np.linspace(-0.07, 0.07, 141)
    profiles = (np.bincount((rows - s * columns + 200).astype(int)) for s in slopes)
    slope = slopes[np.argmax([np.square(profile, dtype=float).sum() for profile in profiles])]
    turn = cv2.getRotationMatrix2D((size[0] / 2, size[1] / 2), float(np.degrees(slope)), 1)
    return cast(Grey, cv2.warpAffine(page, turn, size, flags=cv2.INTER_CUBIC, borderValue=(255,)))


def _other_ways_up(page: Grey) -> tuple[int, ...]:
    return (2,) if page.shape[0] >= page.shape[1] else (1, 3)


def _read(picture: Grey, language: str) -> list[list[_Word]]:
    import pytesseract

    found = pytesseract.image_to_data(
        picture,
        lang=_language(language),
        config="--psm 6 --dpi 300",
        output_type=pytesseract.Output.DICT,
        timeout=_PATIENCE_SECONDS,
    )
    lines = defaultdict(list)
    for n, text in enumerate(found.get("text", ())):
        if str(text).strip():
            left, top = found["left"][n], found["top"][n]
            box = left, top, left + found["width"][n], top + found["height"][n]
            line = found["block_num"][n], found["par_num"][n], found["line_num"][n]
            lines[line].append(_Word(str(text), float(found["conf"][n]), *box))
    return list(lines.values())


@cache
def _language(language: str) -> str | None:
    import pytesseract

    return _LANGUAGES[language] if _LANGUAGES[language] in pytesseract.get_languages() else None


def _sure_share(lines: Sequence[Sequence[_Word]]) -> float:
    words = [word for line in lines for word in line if any(map(str.isalnum, word.text))]
    return sum(word.confidence >= 85 for word in words) / max(len(words), 4)


def _looks_printed(page: Grey, lines: Sequence[Sequence[_Word]]) -> bool:
    """Tesseract is also sure of a neat hand, but there it is not to be trusted."""
    pictures = [_cut(page, line) for line in lines]
    return _sure_share(lines) >= 0.35 and is_type(pictures, _PAGE_PIXELS / 297)


def _cut(page: Grey, line: Sequence[_Word]) -> Grey:
    top, bottom = min(word.top for word in line), max(word.bottom for word in line)
    return page[max(0, top - 8) : bottom + 8, max(0, line[0].left - 12) : line[-1].right + 40]


def _stacked(pictures: Sequence[Grey]) -> tuple[Grey, list[int]]:
    width = max(picture.shape[1] for picture in pictures) + _MARGIN
    padded = [
        np.pad(each, ((_MARGIN, _MARGIN), (_MARGIN, width - each.shape[1])), constant_values=255)
        for each in pictures
    ]
    return np.vstack(padded), np.cumsum([len(each) for each in padded]).tolist()


def _mended(word: _Word, first_pass: Sequence[_Word]) -> _Word:
    """Close to a unit, a 1 is taken for an l. The first pass may have seen the number apart."""
    if found := re.fullmatch(r"(\d[\d.,]*)l(\D+)", word.text):
        for seen in first_pass:
            if seen.text in (found[1], found[1] + "1"):
                return replace(word, text=f"{seen.text} {found[2]}", confidence=0.0)
    return word


def _spelt(words: Sequence[_Word], pieces: Sequence[Piece]) -> Iterator[tuple[str, _Word]]:
    last = None
    for word in sorted(words, key=lambda word: word.left):
        middle = (word.left + word.right) / 2 - _MARGIN
        piece = next((piece for piece in pieces if piece.left <= middle <= piece.right), None)
        if piece:
            yield f"{piece.sign}{{{word.text}}}", word
        else:
            wide = last and word.left - last.right > 2.5 * (word.bottom - word.top) > 50
            yield ("\t" if wide else " " if last else "") + word.text, word
        last = word


def _is_sure(written: str, word: _Word, first_pass: Sequence[_Word]) -> bool:
    if written.startswith("^"):
        return word.confidence >= SURE
    numbers = re.findall(r"[-−–—]?\d[\d.,]*\d|\d", word.text)
    seen = " ".join(each.text for each in first_pass)
    whole = all(re.search(rf"(?<!\d){re.escape(each)}(?![.,]?\d)", seen) for each in numbers)
    same = (each.confidence for each in (word, *first_pass) if each.text == word.text)
    return whole and max(same) >= SURE
