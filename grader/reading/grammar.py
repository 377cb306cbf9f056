"""Which strings make sense in a box, how a person would type them, and how usual they are.

The weights say how people write in general. Every value is as likely as any other.
"""

import re
from collections.abc import Callable
from typing import NamedTuple

from grader.reading.alphabet import GAP, GREEK, STRUCK
from grader.reading.units import SPELLINGS


class Spelling(NamedTuple):
    text: str
    weight: float  # 1 for the usual way of writing


Grammar = Callable[[str], Spelling | None]

_NAME = re.compile(rf"(?:[A-Za-z{GREEK}][A-Za-z\d{GREEK},]{{0,6}})?[=≈]")
_TERM = re.compile(
    r"(?P<sign>[-+⌀]?)(?P<figures>,?\d+?(?:[,·]\d+?)*?)"
    r"(?:(?P<times>[·xX,]?10\^|[·xX]10|[eE]|\^)(?P<power>[-+]?\d\d??)|/(?P<below>\d+?))?"
    r"(?P<closing>,?-?) ?(?P<unit>(?:1/|/)?[A-Za-zµΩ°%‰].*)?"
)
_TIMES = {"·10^": 1, "x10^": 1, "X10^": 1, ",10^": 0.3, "10^": 0.05, "e": 0.2, "E": 0.2, "^": 0.02}
_POWER_NOT_RAISED = 0.1
_GROUPED = re.compile(r"[1-9]\d{0,2}(,\d{3})+(,\d+)?")
_FIT = re.compile(r"(⌀?\d{1,3})?([A-Z]{1,2}\d\d?(?:/[a-z]{1,2}\d\d?)?|[a-z]{1,2}\d\d?)")
_THREAD = re.compile(r"(M|Tr)\d{1,3}(x\d{1,3}(,\d\d?)?){0,2}")
_CODE = re.compile(r"⌀?[A-Za-z\d]+([-/,+][A-Za-z\d]+)*")
_DESIGNATION = re.compile(r"[A-Za-z]|⌀?\d+[A-Za-z]{1,2}\d\d?(/|$)")
_DIGIT_LOOKALIKES = dict(zip("OoDlI/ZzSsbBgq", "00011122556899", strict=True))


def result(symbols: str) -> Spelling | None:
    """A value with its unit, or a chain of them. What precedes the first `=` is dropped."""
    standing, weight = _without_struck(symbols)
    if not standing:
        return Spelling("", weight)
    if name := _NAME.match(standing):
        standing, weight = standing[name.end() :], weight * 0.5
    if standing.startswith("(") and standing.endswith(")"):
        standing, weight = standing[1:-1], weight * 0.01  # brackets may mean "ignore this"
    if standing.endswith("="):  # a closing double stroke
        standing, weight = standing[:-1], weight * 0.03
    texts = []
    for part in standing.replace("≈", "=").split("="):
        if not (term := _term(part.strip(GAP))):
            known = designation(symbols) if _DESIGNATION.match(standing) else None
            return known and Spelling(known.text, known.weight**3 * 0.1)
        texts.append(term.text)
        weight *= term.weight
    return Spelling(" = ".join(texts), weight * 0.1 ** (len(texts) - 1))


def designation(symbols: str) -> Spelling | None:
    """A fit, a thread, a bearing number or another short code."""
    standing, weight = _without_struck(symbols)
    if not standing or _THREAD.fullmatch(standing):
        return Spelling(standing, weight)
    if standing.isdecimal():
        return Spelling(standing, weight)
    if fit := _FIT.fullmatch(standing):
        text = " ".join(filter(None, fit.groups()))
        return Spelling(text, weight * (1 if "/" in text else 0.3))
    return Spelling(standing, weight * 0.1) if _CODE.fullmatch(standing) else None


def digit(symbols: str) -> Spelling | None:
    standing, weight = _without_struck(symbols)
    if standing in _DIGIT_LOOKALIKES:
        return Spelling(_DIGIT_LOOKALIKES[standing], weight * 0.3)
    return Spelling(standing, weight) if re.fullmatch(r"\d?", standing) else None


def with_marks(text: str, seen: str) -> str:
    """Puts back the commas and points that were `seen`; the search knows only commas."""
    marks = [symbol for symbol in seen.rstrip(",.-") if symbol in ",."] or [","]

    def respell(number: re.Match[str]) -> str:
        *groups, last = number[0].split(",")
        if len(groups) == 1:
            return groups[0] + marks[-1] + last
        if len(last) == 3 and marks[0] == marks[-1]:
            return marks[0].join([*groups, last])
        group, decimal = ",." if (marks[0], marks[-1]) == (",", ".") else ".,"
        return group.join(groups) + decimal + last

    return re.sub(r"\d+(,\d+)+", respell, text)


def _without_struck(symbols: str) -> tuple[str, float]:
    if STRUCK not in symbols:
        return symbols, 1.0
    standing = symbols.strip(STRUCK + GAP)
    # Digits on both sides of a blot may be one value or two.
    weight = 0.01 if re.search(rf"\d,?{STRUCK}+,?\d", standing) else 0.5
    return standing.replace(STRUCK, ""), weight


def _term(symbols: str) -> Spelling | None:
    term = _TERM.fullmatch(symbols)
    if not term or not (figures := _figures(term["figures"])):
        return None
    text, weight = term["sign"].replace("+", "") + figures.text, figures.weight
    if times := term["times"]:
        power = term["power"].lstrip("+")
        text += ("e" if times in "eE" else "^" if times == "^" else "·10^") + power
        weight *= (
            0.5 if (figures.text, times) == ("10", "^") else _TIMES.get(times, _POWER_NOT_RAISED)
        )
        weight *= 0.02 if power.lstrip("-").startswith("0") and times not in "eE" else 1
    elif term["below"]:
        text, weight = f"{text}/{term['below']}", weight * 0.1
    if term["closing"]:
        weight *= 0.02 if term["unit"] else 0.3
    if term["unit"]:
        unit, usual = SPELLINGS.get(term["unit"].replace("·", ""), (term["unit"], 0.0))
        if not usual:
            return None
        text, weight = f"{text} {unit}", weight * usual
    return Spelling(text, weight * (0.2 if term["sign"] in ("+", "⌀") else 1))


def _figures(symbols: str) -> Spelling | None:
    text, weight = symbols.replace("·", ","), 0.09 if "·" in symbols else 1.0
    if text.startswith(","):
        text, weight = "0" + text, weight * 0.01
    if re.match(r"0\d", text):
        weight *= 0.02
    if text.count(",") > 1:
        return Spelling(text, weight * 0.3) if _GROUPED.fullmatch(text) else None
    return Spelling(text, weight)
