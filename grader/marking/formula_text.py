"""A formula as students type it (`τ = F/(2ah)`), spelt out for the formula language."""

import re
import unicodedata
from collections.abc import Collection, Iterator

from grader.marking.notation import LONGEST_TEXT, tidy
from solutions.elementary import ELEMENTARY

_TOKEN = re.compile(
    r" ?(?:(?P<number>[0-9]+(?:[.,][0-9]+)?(?:[eE]-?[0-9]+)?)|(?P<word>[A-Za-z][A-Za-z0-9_]*)"
    r"|(?P<sign>[-+*/^(),;]))"
)
_SIGNS = str.maketrans("·×:÷[]{}", "**//()()")
_GREEK_ALIASES = {"lamda": "lambda"}
_SEVERAL = re.compile(r"[;<>≤≥]|, |\b(?:mit|und|oder|wobei|with|and|or|where)\b")


class UnknownSymbolError(ValueError):
    """The answer uses a symbol that the key does not."""


def spelt_out(text: str, symbols: Collection[str]) -> list[str]:
    """The ways to take the right-hand side: two for `F/2ah`, none if it is no formula."""
    *before, last = re.split("[=≈]", tidy(text))
    if len(text) > LONGEST_TEXT or any(_SEVERAL.search(term) for term in before):
        return []
    tokens = _tokens(_in_ascii(last).strip(), symbols)
    ways = (_with_products(tokens, tight) for tight in (False, True)) if tokens else ()
    return list(dict.fromkeys(ways))


def _in_ascii(text: str) -> str:
    text = re.sub("[⁻⁰¹²³⁴-⁹]+", lambda raised: f"^({raised[0]})", text.replace("**", "^"))
    text = re.sub("[¼-¾⅐-⅞]", r"(\g<0>)", text)
    text = tidy(unicodedata.normalize("NFKC", text))
    text = re.sub(r"_\{(\w+)\}", r"_\1 ", text).translate(_SIGNS)
    text = re.sub(r"√ ?(\d+|[^\W\d]\w*)", r"√(\1)", text).replace("√", " sqrt")
    return re.sub("[α-ωΑ-Ωϑϕ]", _greek_name, re.sub(r"(?i)\bwurzel\b", "sqrt", text))


def _greek_name(letter: re.Match[str]) -> str:
    name = unicodedata.name(letter[0]).removesuffix(" SYMBOL").split()[-1].lower()
    name = _GREEK_ALIASES.get(name, name)
    return name.title() if letter[0].isupper() else name


def _tokens(text: str, symbols: Collection[str]) -> list[str]:
    spellings = {symbol.replace("_", ""): symbol for symbol in symbols}
    spellings |= {_in_ascii(symbol): symbol for symbol in symbols} | {"pi": "pi"}
    tokens: list[str] = []
    position = 0
    while position < len(text):
        token = _TOKEN.match(text, position)
        if token is None:
            return []
        position = token.end()
        word = token["word"]
        if not word:
            tokens.append(token["sign"] or token["number"].replace(",", "."))
        elif word in ELEMENTARY and word not in spellings:
            tokens.append(word)
        else:
            tokens += _symbols_in(word, spellings)
    return tokens


def _symbols_in(word: str, spellings: dict[str, str]) -> list[str]:
    """`ah` is a times h, if that is the only way to cut it into known symbols."""
    if word in spellings:
        return [spellings[word]]
    ways = _cuts(word, spellings) if len(word) <= 20 else iter(())
    first, second = next(ways, None), next(ways, None)
    if first is None or second is not None:
        raise UnknownSymbolError(word)
    return first


def _cuts(word: str, spellings: dict[str, str]) -> Iterator[list[str]]:
    if not word:
        yield []
    for spelling, symbol in spellings.items():
        if word.startswith(spelling):
            yield from ([symbol, *rest] for rest in _cuts(word[len(spelling) :], spellings))


def _with_products(tokens: list[str], tight: bool) -> str:
    """Puts in the `*` between factors. With `tight`, all such factors after a `/` divide."""
    pieces: list[str] = []
    dividing = [False]  # for each open bracket: whether the last operator in it was `/`
    for before, token in zip(["(", *tokens], tokens, strict=False):
        ends_value = before == ")" or (before[0].isalnum() and before not in ELEMENTARY)
        if ends_value and (token == "(" or token[0].isalnum()):
            if before[0].isdigit() and token[0].isdigit():
                return ""
            pieces.append("/" if tight and dividing[-1] else "*")
        if token == "(":
            dividing.append(False)
        elif token == ")" and len(dividing) > 1:
            dividing.pop()
        elif token in "+-*/" and ends_value:
            dividing[-1] = token == "/"
        pieces.append(token)
    return " ".join(pieces)
