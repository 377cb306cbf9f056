"""The results in a piece of working, with all that tells which step each belongs to."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import pairwise

from grader.working.chains import Chain, split_chains
from grader.working.markup import Plain, to_plain
from grader.working.outline import without_point_marks
from grader.working.symbols import Symbol
from grader.working.terms import (
    Value,
    ingredients_of,
    symbol_of,
    value_of,
    values_put_in,
    with_unit_for_given,
)

_RUNS_ON = re.compile(
    r" *(?:,? *\(?(?:oder|or|bzw\.?|bis|to|mal|times|durch|plus|minus) *|\.{2,3} *| )-?\d"
)


@dataclass(frozen=True, slots=True)
class Derivation:
    """What stands before a result."""

    symbols: frozenset[Symbol] = frozenset()
    numbers: frozenset[str] = frozenset()  # their digits
    shape: frozenset[str] = frozenset()
    words: tuple[str, ...] = ()

    def __or__(self, other: "Derivation") -> "Derivation":
        return Derivation(
            self.symbols | other.symbols,
            self.numbers | other.numbers,
            self.shape | other.shape,
            (*self.words, *other.words),
        )

    @property
    def calculates(self) -> bool:
        return bool(self.symbols or self.numbers)


@dataclass(frozen=True, slots=True)
class Result:
    value: Value
    start: int  # of the value, in the text as it was given
    end: int
    symbol: Symbol | None
    derivation: Derivation
    task: int | None  # as numbered by the writer
    part: str
    marked: bool = False  # underlined, boxed or bold
    aside: bool = False  # mentioned in passing, such as a number that is put into a formula
    bound: bool = False  # it follows `≥` or `≤`
    runs_on: bool = False  # another number follows: an alternative, a range or a lost sign
    stated: bool = True  # False for a number in a sentence, with no symbol and no `=`

    @property
    def text(self) -> str:
        return self.value.text


def find_results(text: str, unit_givens: Mapping[Symbol, str] | None = None) -> list[Result]:
    r"""In the order of the text.

    >>> [r.text for r in find_results(r"b) $W = \frac{\pi d^3}{32} = 2651\,\text{mm}^3$ (1/2)")]
    ['2651 mm^3']
    """
    plain = to_plain(text)
    results: list[Result] = []
    unfinished: dict[Symbol, Derivation] = {}  # formulas whose value is yet to come
    latest: dict[Symbol, Result] = {}
    for chain in split_chains(without_point_marks(plain.text)):
        if unit_givens and len(chain.terms) > 1 and not any(map(value_of, chain.terms)):
            chain.terms[-1] = list(with_unit_for_given(chain.terms[-1], unit_givens))
        symbol, derivation = symbol_of(chain.terms[0]), _derivation(chain)
        if symbol in unfinished:
            derivation = unfinished.pop(symbol) | derivation
        results += _put_in(plain, chain)
        if found := list(_results(plain, chain, derivation)):
            results += found
            latest |= {result.symbol: result for result in found if result.symbol}
        elif symbol:
            unfinished[symbol] = derivation
            if len(chain.terms) == 2 and (same := symbol_of(chain.terms[1])) in latest:
                results.append(replace(latest[same], symbol=symbol, aside=True))
    return sorted(results, key=lambda result: result.start)


def _derivation(chain: Chain) -> Derivation:
    derivation = Derivation(words=(*chain.words, *chain.words_after))
    for index, term in enumerate(chain.terms):
        is_value = value_of(term) and (len(term) < 3 or term is chain.terms[-1])
        if not is_value and (index or not symbol_of(term)):
            symbols, numbers, shape = ingredients_of(term)
            derivation |= Derivation(frozenset(symbols), frozenset(numbers), frozenset(shape))
    return derivation


def _results(plain: Plain, chain: Chain, derivation: Derivation) -> Iterator[Result]:
    terms = list(chain.terms)
    while terms and symbol_of(terms[-1]):
        terms.pop()
    value = value_of(terms[-1]) if terms else None
    symbols = [symbol for term in chain.terms if (symbol := symbol_of(term))]
    if value is None or (chain.compared and len(chain.terms) == 1):
        return
    if value.text == "0" and (not symbols or terms[0][0].text == "Σ"):
        return  # an equilibrium
    result = replace(
        _result(plain, chain, value, derivation),
        aside=chain.bound and len(chain.terms) == 2 and not derivation.calculates,
        bound=chain.bound,
        runs_on=bool(_RUNS_ON.match(plain.text, value.end)),
        stated=len(chain.terms) > 1,
    )
    yield replace(result, symbol=symbols[0] if symbols else None)
    for symbol in symbols[1:]:
        yield replace(result, symbol=symbol, derivation=Derivation(), aside=True)


def _put_in(plain: Plain, chain: Chain) -> Iterator[Result]:
    for formula, filled_in in pairwise(chain.terms):
        if len(formula) > 2:
            for symbol, value in values_put_in(formula, filled_in):
                yield replace(_result(plain, chain, value, Derivation()), symbol=symbol, aside=True)


def _result(plain: Plain, chain: Chain, value: Value, derivation: Derivation) -> Result:
    start, end = plain.origins[value.start], plain.origins[value.end - 1] + 1
    return Result(
        value, start, end, None, derivation, chain.task, chain.part, start in plain.marked
    )
