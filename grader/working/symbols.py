"""Symbols as people spell them, and how alike two of them are."""

import re
from functools import lru_cache
from typing import NamedTuple

from rapidfuzz.distance import Indel, LCSseq

from solutions.typeset import GREEK

_SAME_LETTER = str.maketrans("ϑϕϵϱµςÜü", "θφερμσUu")
_GREEK_NAME = re.compile("|".join(sorted(GREEK, key=len, reverse=True)))
# Index words that mean the same. The first of a row stands for all.
_INDEX_ROWS = (
    "erf req required erforderlich nötig notw need needed",
    "zul allow allowed allowable all adm perm permissible zulässig",
    "ges tot total gesamt overall sum",
    "res resultant resulting result",
    "vorh act actual vorhanden ist avail tats",
    "v eq äq aeq equiv vgl vm mises geh",
    "li left links",
    "re right rechts",
    "o upper top oben",
    "u lower bottom unten",
    "a out outer außen aussen ext",
    "i in inner innen int",
    "m mean mittel avg",
    "b bend bending bieg biegung",
    "t tors torsion tor",
    "ax axial",
    "r rad radial",
    "z zug tension tensile",
    "d druck comp",
    "s shear schub scher",
    "min minimum mind",
    "max maximum",
    "krit crit critical",
    "gew gewählt chosen sel selected thread gewinde",
    "st steel stahl",
    "al alu aluminium aluminum",
    "n hub nabe",
    "w shaft welle",
    "th therm thermal",
    "grenz lim limit",
    "nenn nom nominal",
)
_INDEX_WORDS = {word: row.split()[0] for row in _INDEX_ROWS for word in row.split()}
_OPPOSITES = (
    {"min", "max"}, {"erf", "zul", "vorh"}, {"li", "re"}, {"x", "y", "z"}, {"σ", "τ"}, {"b", "t"},
    {"a", "i"}, {"a", "m"}, {"a", "b"}, {"o", "u"},
)  # fmt: skip
# Letters that textbooks use for one thing, or that a transcription takes for each other.
_KINDRED_ROWS = "σS σδ σo σ6 τT τt τr MT Sj Sν Sγ νv ρp ρφ αa θT θδ cR ck cC ωw μu εe ηn γy Uδ"
_KINDRED = {frozenset(row) for row in _KINDRED_ROWS.split()}
_LOOKALIKE_INDEX = str.maketrans("0l1z", "oii2")


class Symbol(NamedTuple):
    base: str  # one letter, perhaps after Δ
    indices: tuple[str, ...] = ()


def is_index_word(word: str) -> bool:
    return len(word) > 2 and word in _INDEX_WORDS


@lru_cache(maxsize=8192)
def parse_symbol(text: str) -> Symbol:
    """
    >>> parse_symbol("sigma_v_allow"), parse_symbol("σvzul")
    (Symbol(base='σ', indices=('v', 'zul')), Symbol(base='σ', indices=('v', 'zul')))
    """
    pieces = re.findall(r"[^\W_]+|['*]", text)
    if not pieces:
        return Symbol(text)
    first = pieces.pop(0)
    if (name := _GREEK_NAME.match(first)) and (name[0] == first or len(name[0]) > 2):
        first = GREEK[name[0]] + first[name.end() :]
    if first[0] == "Δ" and (first[1:] or pieces):
        changed = parse_symbol("_".join((first[1:], *pieces)))
        return Symbol("Δ" + changed.base, changed.indices)
    index = (part for piece in (first[1:], *pieces) for part in _index_parts(piece))
    return Symbol(first[0].translate(_SAME_LETTER), tuple(index))


def _index_parts(piece: str) -> list[str]:
    parts = []
    for run in re.findall(r"\d+|\D+", piece):
        if run in GREEK:
            parts.append(GREEK[run].translate(_SAME_LETTER))
        elif len(run) > 1 and run.lower() in _INDEX_WORDS:
            parts.append(_INDEX_WORDS[run.lower()])
        elif glued := re.fullmatch(r"(.{1,3}?)(min|max|zul|erf|ges|res|vorh|allow|req)", run):
            parts += [*_index_parts(glued[1]), _INDEX_WORDS[glued[2]]]
        else:
            parts.append(run)
    return parts


@lru_cache(maxsize=2**17)
def likeness(one: Symbol, other: Symbol) -> float:
    """1 for the same symbol, about 0.5 for one that may be meant, 0 for another."""
    index = _index_likeness(one.indices, other.indices)
    if one.base == other.base:
        return index
    if one.base.casefold() == other.base.casefold():
        return index * (0.88 if one.indices else 0.7)
    if frozenset((one.base, other.base)) in _KINDRED:
        return index * (0.82 if one.indices else 0.62)
    if one.base.removeprefix("Δ") == other.base.removeprefix("Δ"):
        return index * 0.65
    letters = len("".join(one.indices))
    return index * min(0.2 * letters, 0.55) if index > 0.8 else 0.0


@lru_cache(maxsize=2**16)
def _index_likeness(one: tuple[str, ...], other: tuple[str, ...]) -> float:
    if "".join(one) == "".join(other):
        return 1.0
    ours, theirs = ([part.casefold() for part in index] for index in (one, other))
    first, second = "".join(ours), "".join(theirs)
    if first == second:
        return 0.92
    if sorted(ours) == sorted(theirs) or (sorted(first) == sorted(second) and first.isalpha()):
        return 0.88
    if not (first and second):
        return 0.68 if len(one + other) == 1 else 0.55
    if first.translate(_LOOKALIKE_INDEX) == second.translate(_LOOKALIKE_INDEX):
        return 0.82
    only_ours, only_theirs = set(ours) - set(theirs), set(theirs) - set(ours)
    if any(only_ours & group and only_theirs & group for group in _OPPOSITES) or all(
        any(part.isdigit() for part in only) for only in (only_ours, only_theirs)
    ):
        return 0.2
    if not (only_ours and only_theirs):
        return 0.76 if len(only_ours | only_theirs) == 1 else 0.62
    shorter = min(len(first), len(second))
    if LCSseq.similarity(first, second) == shorter:
        return 0.72 if first[0] == second[0] or shorter > 1 else 0.55
    return 0.35 + 0.45 * Indel.normalized_similarity(first, second)
