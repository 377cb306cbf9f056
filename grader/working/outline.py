"""What structures a piece of working and is no mathematics: headings, letters and point marks."""

import re
from dataclasses import dataclass

_TASK = re.compile(
    r"[ \t#*]*(?:(?:lösung|solution)\s+(?:zu|to|of|der)?\s*)?"
    r"(?:(?:aufgabe|aufg\.?|task|problem|question|exercise|frage|nr\.)\s*(\d{1,2})(?:\.\d{1,2})?"
    r"|(\d{1,2})\.\s*(?:aufgabe|task|problem|frage))[.:)]?",
    re.IGNORECASE,
)
_PART = re.compile(
    r"[ \t#*Σ]*(?:(?i:zu|ad|teil|teilaufgabe|part)\s+)?"
    r"(?:(?P<task>\d{1,2})(?:\.\d{1,2})?[.)]? {0,2})?"
    r"(?:\(?(?P<letter>[a-n])\.?\)|(?P<dotted>[a-n])\.(?= +[^\W\d]\w|\s*$))[.:]?"
)
_NAMED_PART = re.compile(r"[ \t#*]*(?i:teil|teilaufgabe|part) +([a-n])\b[.:]?")
_LIST_MARK = re.compile(r"[ \t]*(?:[-+*·>#]+|\(?\d{1,2}[.)])(?=\s)")
_POINTS = r"(?:\d ?)?\d(?:[.,]5|/[24])?"
_POINT_MARK = re.compile(
    rf"(?<![-+·*/^=≈√(])(?<![-+·*/^=≈] )(?<!log)(?<!log )\( ?{_POINTS} ?\)(?! ?[·*/^])"
    rf"|[(\[] ?{_POINTS} ?(?:P|Pkt|Punkte?|BE|pts?|points?|marks?)\.? ?[)\]]"
    rf"|(?<=✓) *{_POINTS}(?![\d.,])|Σ +{_POINTS}(?: +1/2)?(?=\t| *$)",
    re.MULTILINE,
)


@dataclass(frozen=True, slots=True)
class Heading:
    task: int | None  # as numbered by the writer
    part: str
    length: int  # of the line's beginning that says so


def without_point_marks(text: str) -> str:
    """Of the same length."""
    return _POINT_MARK.sub(lambda mark: "\t" * len(mark[0]), text)


def heading_of(line: str) -> Heading:
    """
    >>> heading_of("Aufgabe 2 b) F = 3 N")
    Heading(task=2, part='b', length=12)
    """
    task, place = None, 0
    if found := _TASK.match(line):
        task, place = int(found[1] or found[2]), found.end()
    if found := _PART.match(line, place):
        number = int(found["task"]) if found["task"] else None
        return Heading(task or number, found["letter"] or found["dotted"], found.end())
    if found := _NAMED_PART.match(line, place):
        return Heading(task, found[1], found.end())
    if found := _LIST_MARK.match(line, place):
        place = found.end()
    return Heading(task, "", place)
