"""Splits running text into chains of equations, each with the words that lead up to it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from grader.working.outline import heading_of
from grader.working.symbols import is_index_word
from grader.working.terms import symbol_of, value_of
from grader.working.tokens import Kind, Token, tokenize, with_wrapped_units

_IS = re.compile(
    r"beträgt|betragen|ist|sind|wird|ergibt|sich|folgt|zu|von|bei|liegt|etwa|rund|ca|circa|also"
    r"|dann|somit|damit|daher|gleich|is|are|equals|becomes|of|about|approximately|then|thus"
)
_OPERANDS = (Kind.QUANTITY, Kind.SYMBOL, Kind.CLOSE)
_LONE_UNITS = ("mm", "μm", "kN", "Nm", "Nmm", "MPa", "GPa")  # as in `√(3² + 4²) MPa`
_MOST_WORDS = 30


@dataclass(slots=True)
class Chain:
    task: int | None
    part: str
    words: list[str]  # since the chain before
    terms: list[list[Token]] = field(default_factory=lambda: [[]])
    bound: bool = False  # it says `≥` where `=` would stand
    compared: bool = False  # it follows `<` or `>`
    announced: bool = False  # it follows a colon, or a word such as `is`
    words_after: list[str] = field(default_factory=list)  # on the same line

    @property
    def is_open(self) -> bool:
        return len(self.terms) > 1 and not self.terms[-1]


def split_chains(text: str) -> list[Chain]:
    splitter, text = _Splitter(), with_wrapped_units(text)
    for line in re.finditer(r"[^\n]+", text):
        heading = heading_of(line[0])
        tokens = _with_names(list(tokenize(text, line.start() + heading.length, line.end())))
        splitter.line(list(tokens), heading.task, heading.part)
    splitter.close()
    return splitter.chains


def _with_names(tokens: Sequence[Token]) -> Iterator[Token]:
    """A word counts as a symbol where it is calculated with."""
    for index, token in enumerate(tokens):
        before = tokens[index - 1] if index else None
        after = tokens[index + 1] if index + 1 < len(tokens) else None
        in_formula = before and before.kind in (Kind.SYMBOL, Kind.CLOSE, Kind.OPERATOR)
        if in_formula and token.text in _LONE_UNITS:
            continue
        if token.kind is Kind.WORD or token.text in ("min", "max"):
            if before and before.kind is Kind.SYMBOL and is_index_word(token.text):
                if after and after.kind is Kind.EQUALS:
                    token = replace(token, kind=Kind.SYMBOL)
            elif token.kind is Kind.WORD and len(token.text) <= 5 and _calculates(before, after):
                token = replace(token, kind=Kind.SYMBOL)
        yield token


def _calculates(before: Token | None, after: Token | None) -> bool:
    signs = {token.text for token in (before, after) if token}
    return bool(signs & {"·", "*", "/", "^", "+"} or (after and after.kind is Kind.EQUALS))


class _Splitter:
    def __init__(self) -> None:
        self.chains: list[Chain] = []
        self._chain = Chain(None, "", [])
        self._depth = 0
        self._first_on_line = 0

    def line(self, tokens: list[Token], task: int | None, part: str) -> None:
        if not (tokens or task or part):
            return
        if task or part or not self._goes_on_with(tokens):
            self.close()
            self._first_on_line = len(self.chains)
        if task and task != self._chain.task:
            self._chain.task, self._chain.part, self._chain.words = task, "", []
        if part:
            self._chain.part, self._chain.words = part, []
        for index, token in enumerate(tokens):
            self._take(token, tokens[index + 1 : index + 8])
        # What ends a line belongs to the result before it, unless it announces the next.
        announces = bool(tokens) and tokens[-1].kind is Kind.COLON
        if not (self._chain.terms[0] or announces) and self.chains[self._first_on_line :]:
            self.chains[-1].words_after, self._chain.words = self._chain.words, []

    def close(self, compared: bool = False) -> None:
        chain, self._depth = self._chain, 0
        chain.terms = [term for term in map(_trimmed, chain.terms) if term]
        lone = value_of(chain.terms[0]) if chain.terms else None
        says_something = len(chain.terms) > 1 or (lone and (lone.unit or chain.announced))
        if says_something:
            self.chains.append(chain)
        words = [] if says_something else chain.words[-_MOST_WORDS:]
        self._chain = Chain(chain.task, chain.part, words, compared=compared)

    def _goes_on_with(self, tokens: list[Token]) -> bool:
        chain, first = self._chain, tokens[0]
        if first.kind is Kind.EQUALS:
            if not chain.terms[0] and self.chains:
                self._chain = self.chains.pop()
            return True
        if len(chain.terms) < 2:
            return False
        if chain.is_open:
            starts_anew = (
                len(tokens) > 1 and symbol_of(tokens[:1]) and tokens[1].kind is Kind.EQUALS
            )
            return not starts_anew and first.kind is not Kind.WORD
        return chain.terms[-1][-1].kind is Kind.OPERATOR or first.text in ("+", "·")

    def _take(self, token: Token, ahead: Sequence[Token]) -> None:
        chain = self._chain
        term = chain.terms[-1]
        match token.kind:
            case Kind.EQUALS if self._depth and self._is_in_power(term):
                term.append(token)
            case Kind.EQUALS:
                self._next_term()
            case Kind.RELATION if len(chain.terms) == 1 and symbol_of(term) and token.text in "≥≤":
                chain.bound = True
                self._next_term()
            case Kind.RELATION:
                self.close(compared=True)
            case Kind.WORD | Kind.COLON:
                self._take_word(token, ahead)
            case Kind.BREAK if self._depth and token.text in ",;":
                term.append(token)
            case Kind.BREAK if not (token.text == "." and chain.is_open):
                self.close()
            case Kind.BREAK:
                pass
            case Kind.CLOSE if not self._depth:
                if not (chain.terms[0] and ahead and ahead[0].kind is Kind.EQUALS):
                    self.close()
            case _:
                if not self._depth and self._ends_before(token, ahead):
                    self.close()
                self._depth += (token.kind is Kind.OPEN) - (token.kind is Kind.CLOSE)
                self._chain.terms[-1].append(token)

    def _next_term(self) -> None:
        chain = self._chain
        term = chain.terms[-1]
        if self._depth:  # an equation in brackets, or a bracket that was never closed
            opened = _last_open(term)
            inner = term[opened + 1 :]
            if symbol_of(inner):
                del term[opened:]
                self.close()
                self._chain.terms = [inner]
            self._depth = 0
        if self._chain.terms[-1]:
            self._chain.terms.append([])

    def _take_word(self, token: Token, ahead: Sequence[Token]) -> None:
        chain = self._chain
        says_is = token.kind is Kind.COLON or _IS.fullmatch(token.text)
        if says_is and chain.is_open:
            return
        if says_is and len(chain.terms) == 1 and symbol_of(chain.terms[0]) and _value_comes(ahead):
            chain.terms.append([])
            return
        if chain.terms[0]:
            self.close()
        self._chain.announced = bool(says_is and self._chain.words)
        if token.kind is Kind.WORD:
            self._chain.words.append(token.text)

    def _ends_before(self, token: Token, ahead: Sequence[Token]) -> bool:
        """Whether something new begins, with no sign to say so."""
        terms = self._chain.terms
        term = terms[-1]
        if not term or term[-1].kind not in _OPERANDS or token.kind is Kind.OPERATOR:
            return False
        defines = token.kind is Kind.SYMBOL and bool(ahead) and ahead[0].kind is Kind.EQUALS
        if defines and is_index_word(token.text):
            return False
        value = value_of(term)
        if token.apart and (defines or value or len(terms) == 1):
            return True
        if defines and len(terms) == 1:
            return term[-1].kind is Kind.SYMBOL and len(term) == 1 and len(term[0].text) <= 2
        return bool(value and value.has_unit and (defines or token.kind is Kind.QUANTITY))

    @staticmethod
    def _is_in_power(term: Sequence[Token]) -> bool:
        opened = _last_open(term)
        return opened > 0 and term[opened - 1].text == "^"


def _value_comes(ahead: Sequence[Token]) -> bool:
    for token in ahead:
        if token.kind is Kind.QUANTITY:
            return True
        if not (token.text in ("-", ".") or token.kind is Kind.COLON or _IS.fullmatch(token.text)):
            return False
    return False


def _last_open(term: Sequence[Token]) -> int:
    depth = 0
    for index in range(len(term) - 1, -1, -1):
        depth += (term[index].kind is Kind.CLOSE) - (term[index].kind is Kind.OPEN)
        if depth < 0:
            return index
    return -1


def _trimmed(term: list[Token]) -> list[Token]:
    """Without a bracket that opens a remark."""
    opened = _last_open(term)
    return term[:opened] if opened >= 0 and value_of(term[:opened]) else term
