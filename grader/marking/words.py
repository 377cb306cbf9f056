"""Lists, definitions and reasons. Words are marked automatically only when they clearly match."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from rapidfuzz.distance import Indel

from grader.marking.marks import ZERO, pending_mark, status_for
from grader.marking.model import Cause, Item, Mark, Pending, Reason, Rule, UnitVerdict
from grader.marking.spelling import fold, same_word
from rubrics import model as rubric

_LONGEST_TEXT = 2000
_NEAR = 0.6
_BETWEEN_PHRASES = re.compile(
    r"[;\n•]|,(?!\d)|\b(?:und|and|sowie)\b|(?<!\S)\(?(?:\d{1,2}[.)]|[a-h]\))(?!\S)"
)
_FILLERS = re.compile(
    r"d(?:er|ie|as|en|em|es)|ein(?:e[mnrs]?)?|ist|sind|wird|werden|es|weil|da|wegen|auch|zb|bspw|"
    r"beispielsweise|etc|usw|the|an|is|are|it|because|since|also|eg"
)
_NEGATIONS = re.compile(
    r"nicht|nie|kein\w{0,2}|ohne|kaum|ausser|weder|not|no|non|never|without|except"
)
# They change the meaning of a formula in words: F/A is not F·A.
_OPERATORS = re.compile(r"[/+<>≤≥≠^]|(?<!\w)-(?=\w)")


class _Word(NamedTuple):
    text: str
    phrase: int


class _Spelling(NamedTuple):
    words: tuple[str, ...]
    phrases: int
    signs: tuple[str, ...]
    meaning: rubric.Item | rubric.WrongTerm


class _Found(NamedTuple):
    spelling: _Spelling
    start: int
    end: int


def judge_words(step: rubric.Step, key: rubric.Key, box: str, text: str) -> Mark:
    """A mark out of the key's points."""
    if len(text) > _LONGEST_TEXT:
        return pending_mark(step, text, Pending(Cause.BY_HAND, (box,)))
    phrases, words = _split(text)
    found, left = _cover(words, phrases, _spellings(key))
    unclear = {word.phrase for word in left}
    clear = [
        each for each in found if not any(w.phrase in unclear for w in words[each.start : each.end])
    ]

    def given(matches: list[_Found]) -> dict[str, str]:
        return {
            each.spelling.meaning.id: phrases[words[each.start].phrase]
            for each in matches
            if isinstance(each.spelling.meaning, rubric.Item)
        }

    mark = key_mark(step, key, text, given(clear), Rule.KEY)
    negated = any(_NEGATIONS.fullmatch(word.text) for word in left)
    # A heading or a negation may govern the phrases after it. Other words add nothing to a cap.
    governs = negated or any(":" in phrases[index] for index in unclear)
    if not words or (left and (governs or mark.points != key.points)):
        cause = Cause.NEGATION if negated else _kind_of_miss(left, key)
        pending = Pending(cause, (box,), phrases=tuple(phrases[index] for index in sorted(unclear)))
        held = pending_mark(step, text, pending)
        return replace(held, reason=held.reason._replace(items=mark.reason.items))
    meanings = (each.spelling.meaning for each in clear)
    remarks = (term.says for term in meanings if isinstance(term, rubric.WrongTerm) and term.says)
    return replace(mark, reason=mark.reason._replace(remarks=tuple(dict.fromkeys(remarks))))


def key_mark(
    step: rubric.Step, key: rubric.Key, text: str, met: Mapping[str, str], rule: Rule
) -> Mark:
    """Each item counts once, and only the best `count` of them. `met` has the words for each."""
    best = sorted((item for item in key.items if item.id in met), key=lambda item: -item.points)
    counted = {item.id for rank, item in enumerate(best) if rank < key.count or item.points < 0}
    items = tuple(
        Item(
            item.id,
            item.id in met,
            item.points if item.id in counted else ZERO,
            met.get(item.id, ""),
        )
        for item in key.items
    )
    earned = sum((item.points for item in items if item.points > 0), ZERO)
    deducted = sum((item.points for item in items if item.points < 0), ZERO)
    points = max(ZERO, min(key.points, earned) + deducted)
    status = status_for(points, key.points)
    return Mark(
        step.key, status, points, key.points, text, UnitVerdict.OK, Reason(rule, items=items)
    )


def _split(text: str) -> tuple[list[str], list[_Word]]:
    text = re.sub(r"\b(?:z\. ?B|e\. ?g)\.", " ", text, flags=re.IGNORECASE)
    phrases = [
        phrase.strip(" \t\r*–").removeprefix("- ") for phrase in _BETWEEN_PHRASES.split(text)
    ]
    phrases = [phrase for phrase in phrases if phrase]
    words = [
        _Word(word, index) for index, phrase in enumerate(phrases) for word in fold(phrase).split()
    ]
    return phrases, [word for word in words if not _FILLERS.fullmatch(word.text)] or words


@lru_cache(maxsize=256)
def _spellings(key: rubric.Key) -> list[_Spelling]:
    def spellings(meaning: rubric.Item | rubric.WrongTerm) -> Iterator[_Spelling]:
        for text in (meaning.text, *meaning.synonyms):
            phrases, words = _split(text)
            if words:
                signs = tuple(_OPERATORS.findall(text))
                yield _Spelling(tuple(word.text for word in words), len(phrases), signs, meaning)

    meanings: list[rubric.Item | rubric.WrongTerm] = [*key.items, *key.wrong]
    return [spelling for meaning in meanings for spelling in spellings(meaning)]


def _cover(
    words: list[_Word], phrases: list[str], spellings: list[_Spelling]
) -> tuple[list[_Found], list[_Word]]:
    """The terms in the text, the longest at each place, and the words that are none."""
    found, left, start = [], [], 0
    while start < len(words):
        fits = [
            ((end, exact), _Found(spelling, start, end))
            for spelling in spellings
            for end, exact in _fits(words, start, spelling)
            if _same_signs(phrases[words[start].phrase : words[end - 1].phrase + 1], spelling)
        ]
        best = max((rank for rank, _ in fits), default=None)
        winners = [each for rank, each in fits if rank == best]
        if len({id(each.spelling.meaning) for each in winners}) == 1:
            found.append(winners[0])
            start = winners[0].end
        else:
            left.append(words[start])
            start += 1
    return found, left


def _fits(words: list[_Word], start: int, spelling: _Spelling) -> Iterator[tuple[int, bool]]:
    """Where the term ends if it starts here, and whether it is spelt exactly."""
    for end in range(start + 1, min(start + len(spelling.words) + 1, len(words)) + 1):
        if words[end - 1].phrase - words[start].phrase >= spelling.phrases:
            return
        span = [word.text for word in words[start:end]]
        if "".join(span) == "".join(spelling.words):  # however compounds are parted
            yield end, True
        elif len(span) == len(spelling.words) and all(map(same_word, span, spelling.words)):
            yield end, False


def _same_signs(phrases: list[str], spelling: _Spelling) -> bool:
    written = tuple(_OPERATORS.findall(" ".join(phrases)))
    lists_terms = not spelling.signs and len(spelling.words) == 1 and set(written) <= set("/+")
    return written == spelling.signs or (lists_terms and len(spelling.words[0]) > 2)


def _kind_of_miss(left: list[_Word], key: rubric.Key) -> Cause:
    terms = {word for spelling in _spellings(key) for word in spelling.words}
    near = any(
        Indel.normalized_similarity(word.text, term) >= _NEAR for word in left for term in terms
    )
    return Cause.NEAR_MISS if near else Cause.OUTSIDE_KEY
