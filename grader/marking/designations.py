"""Designations such as `H7/s6`, `6306` or `M12`. Spaces and x for × do not matter."""

import re
from collections.abc import Sequence

from grader.marking.marks import ZERO, pending_mark, plain_mark
from grader.marking.model import Cause, Mark, Pending, ReadAs, Reason, Rule, Status
from grader.marking.notation import tidy
from rubrics.model import DesignationStep

_MAKER = re.compile(r"^(?:FAG|SKF|INA|NSK|NTN|Koyo|Timken|Schaeffler)\b[- ]*", re.IGNORECASE)
_NAMED = re.compile(r"^(?:[^\W\d]\w* ?[=:] ?|= ?)")
_FIT = re.compile(r"(\d+(?:\.\d+)?)?([A-Za-z]{1,2}\d\d?)[-/]?([A-Za-z]{1,2}\d\d?)")
_CODE = re.compile(r"(?=.*\d)(?!.*[A-Za-z]{4})[-+/.A-Za-z\d]{1,30}")


def bare_designation(text: str) -> str:
    """Without a maker's name, spaces, or the nominal size before a fit."""
    code = _code(text)
    fit = _FIT.fullmatch(code)
    return f"{fit[2]}/{fit[3]}" if fit and ("/" in code or fit[3][0] != "x") else code


def same_designation(written: str, key: str, match_case: bool) -> bool:
    ours, theirs = _code(key), _code(written)
    if "/" in ours and (fit := _FIT.fullmatch(ours)) and (other := _FIT.fullmatch(theirs)):
        if fit[1] and fit[1] != other[1]:
            return False
        ours, theirs = fit[2] + fit[3], other[2] + other[3]
    return ours == theirs if match_case else ours.casefold() == theirs.casefold()


def looks_like_designation(text: str, known: Sequence[str]) -> bool:
    """Whether it is one short code that is clearly another than all the `known` ones.

    `6306-2RS` for `6306` is not: a person must say whether the addition does harm.
    """
    if not _CODE.fullmatch(_code(text)) or re.search(r"\b(?:or|and|und|bzw)\b|, ", text):
        return False
    parts = _parts(text)
    return not any(
        _within(parts, other) or _within(other, parts) or _same_but_for_marks(text, key)
        for key in known
        if (other := _parts(key))
    )


def judge_designation(step: DesignationStep, text: str) -> Mark:
    for accepted in step.accepted:
        if same_designation(text, accepted, step.match_case):
            reason = Reason(Rule.KEY, step.accepted[0], ReadAs(accepted))
            return plain_mark(step, text, Status.CORRECT, step.points, reason)
    known = (
        term
        for term in step.wrong
        for spelling in (term.text, *term.synonyms)
        if same_designation(text, spelling, step.match_case)
    )
    term = next(known, None)
    if term or looks_like_designation(text, step.accepted):
        says = (term.says,) if term and term.says else ()
        reason = Reason(Rule.KEY, step.accepted[0], ReadAs(text), remarks=says)
        return plain_mark(step, text, Status.WRONG, ZERO, reason)
    pending = Pending(Cause.OUTSIDE_KEY, (step.key,), phrases=(text,))
    return pending_mark(step, text, pending, step.accepted[0])


def _spaced(text: str) -> str:
    text = _MAKER.sub("", _NAMED.sub("", tidy(text))).removesuffix(".")
    text = re.sub(r"(?<=\d) ?[×X*·] ?(?=\d)", "x", re.sub("[⌀Øø∅]", "", text))
    return re.sub(r"(?<=\d),(?=\d)", ".", text.replace("×", "x"))


def _code(text: str) -> str:
    return _spaced(text).replace(" ", "")


def _parts(text: str) -> list[str]:
    return re.findall(r"\d+|[^\W\d_]+", _spaced(text).casefold())


def _within(short: list[str], long: list[str]) -> bool:
    return len(short) < len(long) and f" {' '.join(short)} " in f" {' '.join(long)} "


def _same_but_for_marks(text: str, key: str) -> bool:
    return re.sub(r"\W", "", _code(text)) == re.sub(r"\W", "", _code(key))
