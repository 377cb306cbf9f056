"""Reading what was written: from a student's text to the numbers that it may stand for."""

import math
import re
import unicodedata
from typing import NamedTuple

from solutions.units import lowered

LONGEST_TEXT = 300

_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑‒―", "-")
    | dict.fromkeys("’‘´`ʼ", "'")
    | dict.fromkeys("⋅∙•∗", "·")
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff\u00ad", "")
    | {chr(0xFEE0 + code): chr(code) for code in range(0x21, 0x7F)}  # full-width forms
    | {"⁄": "/"}
)
_BLANK = re.compile(r"[- ]*|~~[^~]*~~")
_CROSSED_OUT = re.compile(r"~~[^~]*~~")
_VULGAR_FRACTION = re.compile("[¼-¾⅐-⅞]")
_CHAIN = re.compile(r"=>|->|[=≈≅≙→⇒]")
# Two results offered side by side, or a comparison: the last term is then not the answer.
_NO_CHAIN = re.compile(
    r"[<>≤≥≠;]|!=|\b(?:oder|or|bzw|und|and|nicht|not)\b|\d(?: ?[^\s(),]+)?, [^\W\d]\w* ?$", re.I
)
_FIGURES = r"(?:\d+(?:[ ']\d{3}(?!/?\d)|[.,]\d+|(?<=[.,]\d{3}) \d{2}(?!/?\d))*|[.,]\d+)"
_POWER = (
    r"(?: ?(?:\^|\*\*) ?[({]? ?(?P<NAME>[-+]? ?\d{1,3})(?: ?[)}])?"
    r"|(?P<NAME_up>[⁻⁺]?[⁰¹²³⁴-⁹]{1,3}))"
)
_TERM = re.compile(
    r"(?:(?i:ca\.?|circa|etwa|rund|approx\.?|about)|[~⌀Øø∅])? ?"
    r"(?P<open>\( ?)?(?P<sign>[-+])? ?"
    r"(?:10" + _POWER.replace("NAME", "alone") + "|"
    rf"(?:(?P<whole>\d+) (?=\d+/\d))?(?P<figures>{_FIGURES})(?:[.,]-?(?= |$))?"
    rf"(?: ?/ ?(?P<below>{_FIGURES}))?"
    r"(?:[eE](?P<e>[-+]?\d{1,3})| ?[·*×xX] ?10" + _POWER.replace("NAME", "times") + "|"
    r" 10" + _POWER.replace("NAME", "beside") + ")?)"
    r"(?(open) ?\))(?![\d.,]\d|\d) ?[·*]? ?(?P<unit>.*)",
    re.ASCII,
)
_POWERS = ("e", "times", "times_up", "alone", "alone_up", "beside", "beside_up")
_PLAIN = re.compile(r"(-?)(\d{1,15})(?:([.,])(\d{1,20}))?(?: ([A-Za-zµ°%][\w/^·]*))?")
_GROUPS = re.compile(r"[1-9]\d{0,2}(?:[.,' ]\d{3})+")
_SECOND_NUMBER = re.compile(r"(?:^|[^\^*(] )[-+]? ?\d+(?![\d ]*/)")
_NO_UNIT = frozenset({"-", "1"})


class Figure(NamedTuple):
    """A number with the precision to which it was written."""

    number: float
    digits: int  # significant ones; 0 for a fraction, which is not rounded
    place: float  # what its last digit is worth
    open_zeros: int  # an integer's trailing zeros, which may or may not be significant


class Written(NamedTuple):
    figures: tuple[Figure, ...]  # two where a comma or point can be taken both ways
    unit: str


def tidy(text: str) -> str:
    """One spelling for all dashes, spaces and apostrophes."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).translate(_SIGNS)
    return " ".join(text.split())


def is_blank(text: str) -> bool:
    """Nothing written, a dash, or crossed out."""
    return not text or (not text[0].isalnum() and _BLANK.fullmatch(tidy(text)) is not None)


def group_marks(language: str, handwritten: bool, stored_as_number: bool) -> str:
    """Which of comma and point may also group thousands when it stands alone."""
    if stored_as_number:
        return ""
    return ".," if handwritten else "." if language == "de" else ","


def parse_number(text: str, grouping: str) -> Written | None:
    """The number and the unit in `text`, or None if it is not one number.

    `grouping` comes from `group_marks`.
    """
    if plain := _PLAIN.fullmatch(text):  # most answers, at a third of the cost
        sign, whole, mark, decimals, unit = plain.groups("")
        if len(decimals) != 3 or mark not in grouping or whole == "0":
            return Written((_figure(sign, whole, decimals),), unit)
    if len(text) > LONGEST_TEXT or (term := _last_term(text)) is None:
        return None
    found = _TERM.fullmatch(term) or _TERM.fullmatch(term.removeprefix("(").removesuffix(")"))
    if not found or _SECOND_NUMBER.search(found["unit"]):
        return None
    figures = _figures(found, grouping)
    if not figures or not all(math.isfinite(figure.number) for figure in figures):
        return None
    return Written(figures, _bare_unit(found["unit"]))


def _last_term(text: str) -> str | None:
    text = tidy(_CROSSED_OUT.sub(" ", text))
    if not text.isascii():
        text = _VULGAR_FRACTION.sub(lambda sign: " " + unicodedata.normalize("NFKC", sign[0]), text)
        text = tidy(text)
    *earlier, last = _CHAIN.split(text)
    if any(_NO_CHAIN.search(term) for term in earlier):
        return None
    return last.strip()


def _bare_unit(text: str) -> str:
    if text[:1] + text[-1:] in ("[]", "()") and not re.search(r"[][()]", text[1:-1]):
        text = text[1:-1].strip()
        return "" if text in _NO_UNIT else text
    return text


def _figures(found: re.Match[str], grouping: str) -> tuple[Figure, ...]:
    sign = found["sign"] or ""
    power = next(filter(None, found.group(*_POWERS)), "")
    exponent = int(lowered(power).replace(" ", "") or 0)
    if abs(exponent) > 200:
        return ()
    if not found["figures"]:
        return (_figure(sign, "1", "", exponent),)
    ways = _ways_to_read(found["figures"], grouping)
    if power and len(ways) > 1 and len(ways[0][0]) == 1:
        ways = ways[:1]  # nobody groups the digits of 4.993e-6
    figures = tuple(_figure(sign, whole, decimals, exponent) for whole, decimals in ways)
    if not found["below"]:
        return figures
    if power:
        return ()  # the power may belong above or below the bar
    divisors = [_figure("", *way).number for way in _ways_to_read(found["below"], grouping)]
    whole = float(sign + (found["whole"] or "0"))
    return tuple(
        Figure(whole + figure.number / divisor, 0, 0.0, 0)
        for figure in figures
        for divisor in divisors
        if divisor
    )


def _ways_to_read(figures: str, grouping: str) -> list[tuple[str, str]]:
    """The digits before and after the decimal mark, for each way to take the marks."""
    marks = re.findall("[.,]", figures)
    marks_look_alike = len(grouping) == 2
    ways = []
    if marks:
        whole, _, decimals = figures.rpartition(marks[-1])
        distinct = marks_look_alike or marks[-1] not in whole
        if (
            distinct
            and "'" not in decimals
            and (re.fullmatch(r"\d*", whole) or _GROUPS.fullmatch(whole))
        ):
            ways.append((re.sub(r"\D", "", whole), decimals.replace(" ", "")))
    separators = set(re.findall(r"\D", figures))
    alike = len(separators) == 1 or (marks_look_alike and separators == set(".,"))
    may_group = len(marks) != 1 or marks[0] in grouping
    if not separators or (alike and may_group and _GROUPS.fullmatch(figures)):
        ways.append((re.sub(r"\D", "", figures), ""))
    return ways


def _figure(sign: str, whole: str, decimals: str, exponent: int = 0) -> Figure:
    significant = (whole + decimals).lstrip("0")
    last = exponent - len(decimals)
    open_zeros = 0 if decimals else len(significant) - len(significant.rstrip("0"))
    number = float(f"{sign}{significant or 0}e{last}") + 0.0  # -0 is 0
    return Figure(number, len(significant), 10.0**last, open_zeros)
