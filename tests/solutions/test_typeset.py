from xml.etree import ElementTree

import pypdfium2
import pytest
import typst

from solutions.elementary import ELEMENTARY
from solutions.formulas import parse_expression, parse_formula
from solutions.syntax import Name
from solutions.typeset import (
    equation,
    typeset_formula,
    typeset_given,
    typeset_symbol,
    typeset_text,
    typeset_value,
)
from solutions.units import parse_unit

HOSTILE = '#read("x") $ <b> \\ & ]'


def with_numbers(text, **givens):
    put = {name: typeset_given(given, "de") for name, given in givens.items()}
    return typeset_formula(parse_expression(text), "de", put).plain


@pytest.mark.parametrize(
    ("text", "givens", "shown"),
    [
        ("M/W", {"M": "600 Nm", "W": "2651 mm^3"}, "600 Nm / 2651 mm³"),
        ("a-b", {"a": "-1.5", "b": "-2"}, "−1,5 − (−2)"),
        ("F/c", {"F": "1 N", "c": "2 N/mm"}, "1 N / (2 N/mm)"),
        ("F/c", {"F": "1", "c": "2e-6"}, "1 / (2·10⁻⁶)"),
        ("x^p", {"x": "-2", "p": "10/3"}, "(−2)^(10/3)"),
        ("2*n", {"n": "960 1/min"}, "2 · 960 min⁻¹"),
        ("circle_area(D-s)", {"D": "30 mm", "s": "2 mm"}, "π · (30 mm − 2 mm)² / 4"),
        ("interpolate(q, 3, 1.2, 6, 1)", {"q": "4"}, "1,2 + (1 − 1,2) · (4 − 3) / (6 − 3)"),
        ("max(a, 1.5)", {"a": "0.5"}, "max(0,5; 1,5)"),
    ],
)
def test_numbers_are_put_in_with_the_brackets_they_need(text, givens, shown):
    assert with_numbers(text, **givens) == shown


def test_an_equation_repeats_no_side():
    value = typeset_value(500.0, parse_unit("Nm"), "en")
    assert equation(typeset_symbol("M_b"), value, value).plain == "M_b = 500 Nm"


def test_only_formulas_between_dollar_signs_are_typeset():
    pieces = typeset_text(r"From $5 to $6, with $\sigma_{b}$ and $#x$", "en")
    assert [getattr(piece, "plain", None) for piece in pieces] == [None, "σ_b", None]
    assert pieces[0] == "From $5 to $6, with "


@pytest.mark.parametrize(
    ("latex", "shown"),
    [
        (r"\frac{F}{a+b}", "F / (a + b)"),
        (r"a^{n+1}", "a^(n + 1)"),
        (r"\sqrt{\sigma^{2} + 3 \cdot \tau_{t}^2}", "√(σ² + 3 · τ_t²)"),
        (r"R_\mathrm{min} \le F_{\text{S},max}", "R_min ≤ F_S,max"),
        (r"\hat{u}", r"$\hat{u}$"),
    ],
)
def test_latex_keeps_its_meaning_or_is_left_as_written(latex, shown):
    [piece] = typeset_text(f"${latex}$", "en")
    assert getattr(piece, "plain", piece) == shown


def test_calls_that_would_unfold_without_end_stay_folded():
    nested = parse_expression("circle_area(" + "+".join(["a*b*c*d"] * 60) + ")")
    assert typeset_formula(nested, "en").plain.startswith("circle_area(")


def test_everything_is_valid_mathml_and_typst_and_text_stays_text():
    calls = [f"{name}({','.join('x' * f.arguments[0])})" for name, f in ELEMENTARY.items()]
    texts = [*calls, "-a_b^2/(c+1)^-1", "1 if not (a < b or a >= 'H7') else 30°", "Delta_T*d2"]
    pieces = [typeset_formula(parse_formula(text, Name), "de") for text in texts]
    pieces += [typeset_symbol(HOSTILE), typeset_symbol("a_" + HOSTILE), typeset_symbol("")]
    pieces.append(typeset_value(HOSTILE, None, "de"))
    for piece in pieces:
        assert ElementTree.fromstring(piece.mathml).find(".//b") is None
    source = "#set page(height: auto)\n" + "\n".join(f"$ {piece.typst} $" for piece in pieces)
    page = pypdfium2.PdfDocument(typst.compile(source.encode()))[0]
    assert HOSTILE in page.get_textpage().get_text_bounded()
