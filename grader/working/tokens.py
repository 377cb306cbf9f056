"""A line of plain working as quantities, symbols, signs and words."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto

from grader.working.symbols import is_index_word
from solutions.typeset import GREEK
from solutions.units import Unit, find_unit, parse_unit

NO_UNIT = parse_unit("")


class Kind(Enum):
    QUANTITY = auto()
    SYMBOL = auto()
    WORD = auto()
    FUNCTION = auto()
    OPERATOR = auto()
    OPEN = auto()
    CLOSE = auto()
    EQUALS = auto()
    RELATION = auto()
    COLON = auto()
    BREAK = auto()


@dataclass(frozen=True, slots=True)
class Token:
    kind: Kind
    text: str  # of a quantity, its number alone
    start: int
    end: int
    apart: bool = False  # a wide gap stands before it
    unit_text: str = ""
    unit: Unit | None = None  # None where there is none, or one that we do not know


_LETTER = r"[^\W\d_]"
_POWER = r"(?:\^|\*\*) ?(?:[{(] ?[-+]? ?\d{1,3} ?[})]|[-+]?\d{1,3})"
_INDEX = r"(?: ?_\{[^{}]{0,40}(?:\{[^{}]{0,40}\}[^{}]{0,40}){0,3}\}+|_\([\w, ]{1,20}\)|_[^\W_]+)"
_TOKEN = re.compile(
    r"(?P<QUANTITY>(?:10 ?" + _POWER + r"|(?:\d{1,3}(?:[ ']\d{3}(?!\d))+|\d+)(?:(?:[.,]\d+)+)?"
    r"(?:[eE][-+]?\d{1,3}(?!\d)| {0,2}[·*x]? {0,2}(?<!\d)10 ?" + _POWER + r")?))"
    rf"|(?P<name>(?!Σ(?! ?_))(?:Δ ?)?{_LETTER}[^\W_]*'*"
    rf"(?:{_INDEX}(?:[.,](?!\d+[.,]\d)[^\W_]+(?=\s*[=≈]))*|\^\{{?\*\}}?|\*(?= ?=)|'"
    r"|\((?:[^\W\d_]{1,2}\d?)\)(?<![^\W\d_]{3}\(.\)))*)"
    r"|(?P<EQUALS>:?=+|≈)|(?P<RELATION>[<>≤≥≠])"
    r"|(?P<OPERATOR>\*\*|[-+·*/^±Σ]|(?<=[\w)] ):(?= [\d(]))"
    r"|(?P<FUNCTION>[√∛])|(?P<OPEN>[(\[{])|(?P<CLOSE>[)\]}])|(?P<COLON>:)"
    r"|(?P<BREAK>[⇒;,.✓…])|(?P<bar>\|)"
)
_FUNCTION = re.compile(
    r"(?:arc|a)?(?:sin|cos|tan|cot)h?|ln|lg|log(?:10)?|exp|min|max|abs|sqrt|cbrt|wurzel|pi|π", re.I
)
_SHORT_WORDS = re.compile(
    r"[aA][bmnst]|[dD]a|[eE][rs]|[iI][fmnst]|[jJ][ae]|[oO][bfnrkK]|[sS]o|[tT]o|[uU]m|[wW][eo]|[zZ]u"
    r"|be|by|ca|no"
)
_UNIT_WORD = rf"(?:[μµ°] ?(?=[mC]\b))?(?:{_LETTER}+|[°%‰])(?: ?{_POWER}|[234](?![\d.,]\d))?"
_UNIT_PIECE = re.compile(rf" {{0,2}}(?:[·*/] {{0,2}})?\(? ?(?:1 ?/ ?\(?)?{_UNIT_WORD}(?: ?\))?")
_BRACKETED_UNIT = re.compile(r" ?\[([^\[\]=]{1,20})\]")
# What may be a unit in a spelling that we do not know. It is handed on, never dropped.
_STRANGE_UNIT = re.compile(
    rf" ?({_LETTER}{{1,3}}(?:/{_LETTER}{{1,3}})?[?°*\"'®]?)(?= *(?:$|[=≈(⇒✓;,.<>≤≥\t]))"
)
_SPELT_UNIT = re.compile(r" (\w{0,20}(?:newton|met(?:er|re)|pascal|watt|joule)\w{0,10})", re.I)
_WRAPPED = re.compile(rf"(?<=[\d}}])\n(?=({_LETTER}{{2,4}}|[N%])(?![\w)]| *[=_:·]))")
_MOST_UNIT_PIECES = 5


def tokenize(text: str, start: int, end: int) -> Iterator[Token]:
    in_table = text[start:end].lstrip().startswith("|")
    while found := _TOKEN.search(text, start, end):
        gap = text[start : found.start()]
        apart = "\t" in gap or "  " in gap
        if found["QUANTITY"]:
            unit_text, unit, start = _unit_after(text, found.end(), end)
            yield Token(Kind.QUANTITY, found[0], found.start(), start, apart, unit_text, unit)
            continue
        start = found.end()
        if name := found["name"]:
            yield Token(_kind_of_name(name), name, found.start(), start, apart)
        elif not found["bar"]:
            yield Token(Kind[found.lastgroup or ""], found[0], found.start(), start, apart)
        elif in_table:
            yield Token(Kind.COLON, "|", found.start(), start, apart)


def with_wrapped_units(text: str) -> str:
    """Joins a unit that begins a line to the number that ends the line before."""
    return _WRAPPED.sub(lambda end: " " if find_unit(end[1], NO_UNIT) else end[0], text)


def _kind_of_name(name: str) -> Kind:
    if _FUNCTION.fullmatch(name):
        return Kind.FUNCTION
    if not name.isalpha() or name in GREEK or re.search("[α-ωΑ-Ω]", name):
        return Kind.SYMBOL
    if len(name) <= 2:
        return Kind.WORD if _SHORT_WORDS.fullmatch(name) else Kind.SYMBOL
    glued = name[0].isupper() and any(is_index_word(name[cut:]) for cut in (1, 2))
    return Kind.SYMBOL if glued and not is_index_word(name.lower()) else Kind.WORD


def _unit_after(text: str, start: int, end: int) -> tuple[str, Unit | None, int]:
    """The longest unit that begins here, and where it ends."""
    if (bracketed := _BRACKETED_UNIT.match(text, start, end)) and (
        unit := find_unit(bracketed[1], NO_UNIT)
    ):
        return bracketed[1], unit, bracketed.end()
    best: tuple[str, Unit | None, int] = ("", None, start)
    place = start
    for count in range(_MOST_UNIT_PIECES):
        piece = _UNIT_PIECE.match(text, place, end)
        if not piece or text.startswith(("_", "'", " _"), piece.end()):
            break
        if count and re.match(r" +[^ ·*/]", piece[0]) and piece[0].strip(" )") not in ("m", "mm"):
            break
        if re.fullmatch(rf"  {_LETTER}", piece[0]) and text[piece.end() : end].lstrip()[:1] == "=":
            break  # the next equation
        place = piece.end()
        written = text[start:place]
        closes_more = written.count(")") > written.count("(")
        spelt = _spelt(written.removesuffix(")") if closes_more else written)
        if not _is_word(spelt, text, place, end) and (unit := find_unit(spelt, NO_UNIT)):
            best = spelt, unit, place - closes_more
        if closes_more:
            break
    strange = _STRANGE_UNIT.match(text, start, end) or _SPELT_UNIT.match(text, start, end)
    if strange and strange.end() > best[2] and not _is_no_unit(strange[1]):
        return strange[1], None, strange.end()
    return best


def _spelt(unit: str) -> str:
    unit = re.sub(r"\^ ?\{ ?([-+]?) ?(\d+) ?\}", r"^\1\2", unit.strip(" ·*"))
    unit = re.sub(r"(?<=[μµ°]) | (?=[·*/)^])|(?<=[·*/(]) ", "", " ".join(unit.split()))
    return ("1" + unit if unit.startswith("/") else unit).replace("μ", "µ")


def _is_word(unit: str, text: str, after: int, end: int) -> bool:
    """`in` and `a` are units too, but not where a sentence goes on."""
    return unit in ("in", "a", "am", "As") and bool(re.match(r" +\w", text[after:end][:4]))


def _is_no_unit(word: str) -> bool:
    return bool(
        _SHORT_WORDS.fullmatch(word)
        or _FUNCTION.fullmatch(word)
        or (len(word) == 1 and word not in "nμ")
        or re.search("[α-λν-ω]", word)
        or word.lower() in ("und", "and", "gut", "ist", "aus", "mit")
    )
