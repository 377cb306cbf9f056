"""Pieces of mathematics, each built at once as plain text, MathML and Typst.

Users' text enters through `word` and `letter` alone, which escape it.
"""

from dataclasses import dataclass
from enum import IntEnum
from functools import reduce
from html import escape

from solutions.units import superscript


class Binding(IntEnum):
    """How tightly a piece holds together, which decides where brackets are needed."""

    LOGIC = 0
    RELATION = 1
    SUM = 2
    NEGATIVE = 3
    PRODUCT = 4
    FRACTION = 5
    QUANTITY = 6
    POWER = 7
    ATOM = 8


@dataclass(frozen=True, slots=True)
class Math:
    plain: str
    element: str  # one MathML element
    typst: str  # source for math mode, without the dollar signs
    binding: Binding = Binding.ATOM

    @property
    def mathml(self) -> str:
        return f'<math displaystyle="true">{self.element}</math>'


def _typst_string(text: str) -> str:
    escaped = text.replace("\\", "\\\\").replace('"', '\\"')
    return '"' + " ".join(escaped.splitlines()) + '"'


def word(text: str, tag: str = "mtext") -> Math:
    """Upright text; with the tag `mn`, figures."""
    return Math(text, f"<{tag}>{escape(text)}</{tag}>", f"upright({_typst_string(text)})")


def letter(text: str) -> Math:
    """A variable, in italics."""
    if len(text) == 1 and text.isalpha():
        return Math(text, f"<mi>{text}</mi>", text)
    element = f'<mi style="font-style:italic">{escape(text)}</mi>'
    return Math(text, element, f"italic({_typst_string(text)})")


def sign(text: str, plain: str | None = None) -> Math:
    """An operator. In plain text it has a space on either side unless `plain` says otherwise."""
    typst = {"·": "dot.op", ",": "\\,", ";": "\\;"}.get(text, text)
    return Math(f" {text} " if plain is None else plain, f"<mo>{escape(text)}</mo>", typst)


THIN = Math(" ", '<mspace width="0.17em"></mspace>', "thin")
WIDE = Math(" ", '<mspace width="0.5em"></mspace>', "med med")


def _typst_joined(left: str, right: str) -> str:
    """Typst would print a space that stands beside text, as in `cos (30 °)`."""
    return left + ("" if left.endswith(")") and right[:1].isalpha() else " ") + right


def row(*pieces: Math, binding: Binding = Binding.ATOM) -> Math:
    return Math(
        "".join(piece.plain for piece in pieces),
        f"<mrow>{''.join(piece.element for piece in pieces)}</mrow>",
        reduce(_typst_joined, (piece.typst for piece in pieces)),
        binding,
    )


def joined(pieces: list[Math], between: Math, binding: Binding) -> Math:
    return row(*[part for piece in pieces for part in (between, piece)][1:], binding=binding)


def fenced(inner: Math, left: str = "(", right: str = ")") -> Math:
    return Math(
        f"{left}{inner.plain}{right}",
        f"<mrow><mo>{left}</mo>{inner.element}<mo>{right}</mo></mrow>",
        f"lr({left} {inner.typst} {right})",
    )


def at_least(binding: Binding, piece: Math) -> Math:
    return piece if piece.binding >= binding else fenced(piece)


def fraction(above: Math, below: Math) -> Math:
    plain_above = at_least(Binding.NEGATIVE, above).plain
    plain_below = fenced(below) if "/" in below.plain else at_least(Binding.QUANTITY, below)
    return Math(
        f"{plain_above} / {plain_below.plain}",
        f"<mfrac>{above.element}{below.element}</mfrac>",
        f"frac({above.typst}, {below.typst})",
        Binding.FRACTION,
    )


def power(base: Math, exponent: Math) -> Math:
    base = at_least(Binding.ATOM, base)
    figures = exponent.plain.replace("−", "-")
    if figures.isascii() and figures.removeprefix("-").isdigit():
        raised = superscript(int(figures))
    else:
        raised = "^" + at_least(Binding.ATOM, exponent).plain
    return Math(
        base.plain + raised,
        f"<msup>{base.element}{exponent.element}</msup>",
        f"attach({base.typst}, t: {exponent.typst})",
        Binding.POWER,
    )


def subscript(base: Math, index: Math) -> Math:
    return Math(
        f"{base.plain}_{index.plain}",
        f"<msub>{base.element}{index.element}</msub>",
        f"attach({base.typst}, b: {index.typst})",
    )


def root(radicand: Math, cube: bool = False) -> Math:
    plain = at_least(Binding.ATOM, radicand).plain
    if cube:
        element = f"<mroot>{radicand.element}<mn>3</mn></mroot>"
        return Math(f"∛{plain}", element, f"root(3, {radicand.typst})", Binding.POWER)
    element = f"<msqrt>{radicand.element}</msqrt>"
    return Math(f"√{plain}", element, f"sqrt({radicand.typst})", Binding.POWER)
