"""Working that stands in no box, with its results for a tutor to click."""

import re
from functools import lru_cache

from grader.review.views import Json
from grader.scripts import Script, SettledPage
from grader.working.results import find_results

_COVER = "▇▇▇"
# Anything shorter may as well be a symbol or a result.
_SHORTEST_NAME = 3
_SHORTEST_NUMBER = 5


def working_view(script: Script) -> list[Json] | None:
    """Typed text in pieces, without the student's name. A result has a `value` to transcribe."""
    return _pieces(_anonymous(script, script.working)) if script.working else None


def results_on(page: SettledPage) -> list[Json]:
    """Those on a free page. `area` is in fractions of the stored picture."""
    lines = () if page.scan.homography else page.scan.lines or ()
    return [
        {"area": line.area, "value": line.result.text}
        for line in lines
        if line.result and line.result.text
    ]


@lru_cache(maxsize=16)
def _pieces(text: str) -> list[Json]:
    pieces: list[Json] = []
    done = 0
    for result in find_results(text):
        if result.start >= done:
            shown = text[result.start : result.end]
            pieces.append({"text": text[done : result.start]})
            pieces.append({"text": shown, "value": result.text, "aside": result.aside})
            done = result.end
    return [*pieces, {"text": text[done:]}]


def _anonymous(script: Script, text: str) -> str:
    student = script.student
    names = (student.first_name, student.last_name, student.email) if student else ()
    telling = [
        re.escape(word)
        for word in sorted((script.identity.student or "", *names), key=len, reverse=True)
        if len(word) >= (_SHORTEST_NUMBER if word.isdecimal() else _SHORTEST_NAME)
    ]
    pattern = rf"(?<!\w)(?<!\d[,.])(?:{'|'.join(telling)})(?!\w)"
    return re.sub(pattern, _COVER, text, flags=re.IGNORECASE) if telling else text
