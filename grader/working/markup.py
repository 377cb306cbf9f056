"""LaTeX, Markdown and Unicode mathematics, all brought to one plain spelling.

An index becomes `_{...}`, a power `^{...}`, a fraction `(a)/(b)`, and a wide gap a tab.
"""

import re
import unicodedata
from dataclasses import dataclass
from itertools import pairwise

from solutions.typeset import GREEK

MAX_DEPTH = 40

_SIGNS = {
    **GREEK, "varrho": "ρ", "varsigma": "σ", "varPhi": "Φ", "upmu": "μ", "ell": "l", "sum": "Σ",
    "cdot": "·", "times": "·", "ast": "*", "div": "/", "pm": "±", "prime": "'", "circ": "°",
    "degree": "°", "textdegree": "°", "textmu": "μ", "diameter": "⌀", "varnothing": "⌀",
    "approx": "≈", "simeq": "≈", "cong": "≈", "doteq": "=", "coloneqq": "=", "triangleq": "=",
    "le": "≤", "leq": "≤", "leqslant": "≤", "ge": "≥", "geq": "≥", "geqslant": "≥", "ne": "≠",
    "neq": "≠", "lt": "<", "gt": ">", "checkmark": "✓", "ss": "ß", "par": "\n", "item": "\n",
    "newline": "\n", "quad": "\t", "qquad": "\t", "hfill": "\t", "lvert": "|", "rvert": "|",
    "dots": "…", "ldots": "…", "cdots": "…", "\\": "\n", "%": "%", "{": "(", "}": ")", "_": "_",
    "|": "|", "*": "*", "&": " ", ",": " ", ";": " ", ":": " ", " ": " ", "\n": "\n",
    "[": "\n", "]": "\n",
    **dict.fromkeys(
        ("Rightarrow", "rightarrow", "to", "implies", "Longrightarrow", "longrightarrow", "iff",
         "Leftrightarrow", "leadsto", "curvearrowright", "hookrightarrow", "therefore"), "⇒"
    ),
    # siunitx
    "micro": "μ", "milli": "m", "centi": "c", "kilo": "k", "mega": "M", "giga": "G", "meter": "m",
    "metre": "m", "newton": "N", "pascal": "Pa", "gram": "g", "kilogram": "kg", "second": "s",
    "minute": "min", "hour": "h", "watt": "W", "joule": "J", "kelvin": "K", "hertz": "Hz",
    "celsius": "°C", "degreeCelsius": "°C", "percent": "%", "radian": "rad", "per": "/",
    "squared": "^{2}", "cubed": "^{3}", "volt": "V", "ampere": "A", "ohm": "Ω", "litre": "l",
    "um": "μm", **{unit: unit for unit in ("mm", "cm", "m", "N", "kN", "MPa", "GPa", "kW", "kg")},
}  # fmt: skip
_FUNCTIONS = re.compile(r"(?:arc)?(?:sin|cos|tan|cot)h?|ln|lg|log|exp|min|max")
_FRACTIONS = re.compile(r"[dtcs]?frac|nicefrac")
_MARKING = re.compile(r"u+line|underline|doubleunderline|boxed|fbox|textbf|mathbf|hl")
_DROPPING = re.compile(
    r"[bx]?cancel|sout|st|label|tag|(?:eq)?ref|[hv]space|color|textcolor|includegraphics|phantom"
    r"|usepackage|documentclass|stackrel|overset|underset"  # these keep their second argument
)
_POWERS_BEFORE = {"square": "^{2}", "cubic": "^{3}"}
_CHARACTERS = str.maketrans(
    dict.fromkeys("−–—‐‑‒", "-")
    | dict.fromkeys("⋅∙•×∗", "·")
    | dict.fromkeys("→⟹⟶↳⇔➔", "⇒")
    | dict.fromkeys("’′´", "'")
    | dict.fromkeys("≅≙≃", "≈")
    | dict.fromkeys("✔☑", "✓")
    | dict.fromkeys("~&\r", " ")
    | dict.fromkeys("\u200b\u2060\u2061\u2062\ufeff\u00ad`", "")
    | {"∆": "Δ", "∑": "Σ", "º": "°", "◦": "°", "∘": "°", "⁄": "/", "∕": "/", "\f": "\n"}
)
_SCRIPTS = {"^": "[⁰¹²³⁴-⁹⁺⁻]+", "_": "[₀-₎ₐ-ₜᵢ-ᵥⱼ]+"}
_PIECE = re.compile(
    r"(?P<dropped>~~[^\n]{1,500}?~~|<(?P<tag>del|s)>[^\n]{0,500}?</(?P=tag)>|<!--[^>]{0,2000}-->"
    r"|!\[[^\]\n]{0,2000}\]\([^)\n]{0,500}\)|(?<![^\n])%[^\n]*)"
    r"|(?P<marked>(?<![\w)])\*\*(?=\S)(?P<bold>[^\n]{1,300}?)\*\*(?!\w)"
    r"|<(?P<mark>u|b|strong)>(?P<inner>[^\n]{1,500}?)</(?P=mark)>)"
    r"|<su(?P<side>[bp])>(?P<script>[^<\n]{1,40})</su[bp]>"
    r"|(?P<html></?(?:br|p|div|span|i|em|math|table|tr|t[dh])\b[^<>\n]{0,200}>)"
    rf"|(?P<raised>{_SCRIPTS['^']})|(?P<lowered>{_SCRIPTS['_']})"
    r"|(?P<gap>\$\$|\$[ ]+\$|\\\)[ ]+\\\()|(?P<arrow>=+>|-+>)|(?P<relation>[<>]=)"
    r'|\\"\{?(?P<umlaut>[aouAOU])\}?|\\(?P<command>[A-Za-z]+\*?|.)|(?P<other>[A-Za-z0-9]+|.)',
    re.DOTALL,
)
_OPTION = re.compile(r"\s*\[([^\]\n]{0,80})\]")
_SPACES = re.compile(r"\s{0,40}")
_ONE_THING = re.compile(r"[\w°]+(?:[.,]\d+)?(?:_\{[^{}]*\})?(?:\^\{?[-\d]+\}?)?")


@dataclass(frozen=True, slots=True)
class Plain:
    text: str
    origins: tuple[int, ...]  # for each character, its place in the source
    marked: frozenset[int]  # the places in the source that are underlined, boxed or bold


_Letters = list[tuple[str, int]]  # each with its place in the source


def to_plain(source: str) -> Plain:
    r"""
    >>> to_plain(r"$\sigma_b = \frac{M}{W_{\text{b}}} = 2{,}5\,\mathrm{N/mm²}$").text
    'σ_b = M/W_{b} = 2,5 N/mm^{2}'
    """
    start = source.find("\\begin{document}")
    converter = _Converter(source, comments=start >= 0)
    letters = converter.between(max(start, 0), len(source), 0)
    # Two spaces are a wide gap only where they were typed as such.
    letters = letters[:1] + [
        (letter, place)
        for (before, _), (letter, place) in pairwise(letters)
        if before + letter != "  " or source[place - 1 : place + 1] == "  "
    ]
    text = "".join(letter for letter, _ in letters)
    return Plain(text, tuple(place for _, place in letters), frozenset(converter.marked))


class _Converter:
    def __init__(self, source: str, comments: bool) -> None:
        self.marked: set[int] = set()
        self._source = re.sub(r"(?<!\\)%.*", _blanked, source) if comments else source
        self._closing = _closing_braces(self._source)

    def between(self, start: int, end: int, depth: int) -> _Letters:
        letters: _Letters = []
        while start < end and depth < MAX_DEPTH:
            more, after = self._piece(start, end, depth + 1)
            letters += more
            start = max(after, start + 1)
        return letters

    def _piece(self, start: int, end: int, depth: int) -> tuple[_Letters, int]:
        found = _PIECE.match(self._source, start, end)
        assert found is not None
        text, after = found[0], found.end()
        if command := found["command"]:
            return self._command(command.rstrip("*") or "*", start, after, end, depth)
        if found["marked"]:
            self.marked.update(range(start, after))
            return self.between(*found.span("bold" if found["bold"] else "inner"), depth), after
        if found["script"]:
            inner = self.between(*found.span("script"), depth)
            return _wrapped("_{" if found["side"] == "b" else "^{", inner, "}", start), after
        if text in ("_", "^") and self._source.startswith(("{", "\\"), after):
            inner, after = self._argument(after, end, depth)
            if text == "^" and _text(inner).strip() in ("°", "'"):
                return _stripped(inner), after
            return _wrapped(text + "{", _stripped(inner), "}", start), after
        if text == "{" and start in self._closing:
            return self._argument(start, end, depth)
        if found["other"] and text.isascii() and text.isalnum():
            return list(zip(text, range(start, after), strict=True)), after
        plain = _respelt(found)
        return _at(plain[:-1], start) + _at(plain[-1:], after - 1), after

    def _command(
        self, name: str, start: int, after: int, end: int, depth: int
    ) -> tuple[_Letters, int]:
        option = _OPTION.match(self._source, after, end)
        if option and name in ("item", "sqrt", "\\", "includegraphics", "SI", "qty", "num"):
            after = option.end()
            if name == "item":
                return _wrapped("\n", self.between(*option.span(1), depth), " ", start), after
        if name in _SIGNS:
            return self._sign(name, start, after)
        if _FUNCTIONS.fullmatch(name):
            return _at(f" {name} ", start), after
        if name in ("left", "right"):
            return [], after + self._source.startswith(".", after)
        if not _takes_argument(name):
            return [], after
        first, after = self._argument(after, end, depth)
        if _FRACTIONS.fullmatch(name):
            second, after = self._argument(after, end, depth)
            return _at(" ", start) + _held(first) + _at("/", start) + _held(second), after
        if name in ("SI", "qty"):
            second, after = self._argument(after, end, depth)
            return first + _at(" ", start) + second, after
        if name in ("underbrace", "overbrace") and self._source.startswith(("_", "^"), after):
            after = self._argument(after + 1, end, depth)[1]
        if name in ("begin", "end"):
            if name == "begin" and _text(first) in ("array", "tabular", "alignat"):
                after = self._argument(after, end, depth)[1]
            return _at("\n", start), after
        if _MARKING.fullmatch(name):
            self.marked.update(range(start, after))
        if name.endswith(("section", "paragraph")):
            return _wrapped("\n# ", first, "\n", start), after
        if name == "sqrt":
            return _wrapped("√(", first, ")", start), after
        if name in ("ang", *_POWERS_BEFORE):
            return first + _at(_POWERS_BEFORE.get(name, "°"), after - 1), after
        return ([] if _DROPPING.fullmatch(name) else first), after

    def _sign(self, name: str, start: int, after: int) -> tuple[_Letters, int]:
        letters = _at(_SIGNS[name][:-1], start) + _at(_SIGNS[name][-1], after - 1)
        if name in ("mu", "upmu", "textmu", "Delta"):  # these belong to the letter that follows
            return letters, after + self._source.startswith(" ", after)
        return letters, after

    def _argument(self, start: int, end: int, depth: int) -> tuple[_Letters, int]:
        spaces = _SPACES.match(self._source, min(start, end), end)
        start = spaces.end() if spaces else start
        if start >= end or depth >= MAX_DEPTH:
            return [], start
        if start in self._closing:
            close = min(self._closing[start], end)
            return self.between(start + 1, close, depth), close + 1
        return self._piece(start, end if self._source[start] == "\\" else start + 1, depth + 1)


def _takes_argument(name: str) -> bool:
    return (
        name in ("SI", "qty", "ang", "sqrt", "begin", "end", "underbrace", "overbrace")
        or name in _POWERS_BEFORE
        or name.endswith(("section", "paragraph"))
        or any(kind.fullmatch(name) for kind in (_FRACTIONS, _MARKING, _DROPPING))
    )


def _respelt(found: re.Match[str]) -> str:
    text = found[0]
    match found.lastgroup:
        case "dropped":
            return " "
        case "html":
            return "\n" if re.match(r"</?(?:br|p|div|tr)\b", text) else " "
        case "raised" | "lowered":
            plain = unicodedata.normalize("NFKC", text).translate(_CHARACTERS)
            return ("^{" if found["raised"] else "_{") + plain + "}"
        case "gap":
            return "\n" if text == "$$" else "\t"
        case "arrow":
            return "⇒"
        case "relation":
            return "≤" if text == "<=" else "≥"
        case "umlaut":
            return unicodedata.normalize("NFC", found["umlaut"] + "\u0308")
    if text in "$}":
        return ""
    if "①" <= text <= "⑳":  # the points of a task
        return "\t"
    return unicodedata.normalize("NFKC", text.translate(_CHARACTERS)).translate(_CHARACTERS)


def _closing_braces(source: str) -> dict[int, int]:
    """A brace that is left open ends with its paragraph, and swallows nothing beyond."""
    closing, opened = {}, []
    for found in re.finditer(r"\\.|[{}]|\n\s*\n", source):
        if found[0] == "{":
            opened.append(found.start())
        elif found[0] == "}" and opened:
            closing[opened.pop()] = found.start()
        elif found[0].isspace():
            opened.clear()
    return closing


def _blanked(found: re.Match[str]) -> str:
    return " " * len(found[0])


def _at(text: str, place: int) -> _Letters:
    return [(letter, place) for letter in text]


def _text(letters: _Letters) -> str:
    return "".join(letter for letter, _ in letters)


def _stripped(letters: _Letters) -> _Letters:
    text = _text(letters)
    return letters[len(text) - len(text.lstrip()) : len(text.rstrip())]


def _wrapped(before: str, inner: _Letters, after: str, place: int) -> _Letters:
    return _at(before, place) + inner + _at(after, inner[-1][1] if inner else place)


def _held(letters: _Letters) -> _Letters:
    """One side of a fraction, in brackets unless it is a single thing."""
    letters = _stripped(letters)
    if not letters or _ONE_THING.fullmatch(_text(letters)):
        return letters
    return _wrapped("(", letters, ")", letters[0][1])
