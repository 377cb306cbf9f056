import random

import pytest

from grader.working.results import find_results
from grader.working.symbols import likeness, parse_symbol


def values(text):
    return [result.text for result in find_results(text) if not result.aside]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (r"$M = F \cdot l = \underline{\underline{600\,\text{Nm}}}$", ["600 Nm"]),
        (r"\delta = 3{,}5 \cdot 10^{-7} \frac{\text{mm}}{\text{N}}", ["3,5·10^-7 mm/N"]),
        ("δ = 3,5 × 10⁻⁷ mm/N", ["3,5·10^-7 mm/N"]),
        ("c = 3.5e-7 mm/N", ["3.5e-7 mm/N"]),
        (r"W = \SI{2651}{\milli\metre\cubed}", ["2651 mm^3"]),
        (r"\rho = 10,5^\circ \checkmark \frac{1}{2}", ["10,5 °"]),
        (r"U = 0,08 \text{ mm} = 80 \mu\text{m}", ["80 µm"]),
        (r"F = 12\,649,1 \text{ N}", ["12 649,1 N"]),
        ("S = 2,08 (1/2)\n(1)\nj = 3 (2 P)", ["2,08", "3"]),
        ("σ = −92,9 N/mm² < 200 N/mm²", ["-92,9 N/mm^2"]),
        (r"K_b = 2.2 \quad K_t = 1.6", ["2.2", "1.6"]),
        ("a = 3 mm, b = 4 mm; c = 5 mm", ["3 mm", "4 mm", "5 mm"]),
        ("M = F·l\n  = 2000 N · 0,3 m\n  = 600 Nm", ["600 Nm"]),
        ("M = 6·10^{5}\nNmm", ["6·10^5 Nmm"]),
        ("M = 600 [Nm]", ["600 Nm"]),
        ("M = 600 Newtonmeter", ["600 Newtonmeter"]),
        ("M = 600 nm?", ["600 nm?"]),
        ("M = ~~500 Nm~~ 600 Nm", ["600 Nm"]),
        (r"M = \cancel{500 Nm} \boxed{600 Nm}", ["600 Nm"]),
        ("M<sub>b</sub> = **600 Nm** (gerundet)", ["600 Nm"]),
        ("| M | 600 Nm |", ["600 Nm"]),
        ("Das Moment beträgt 600 Nm.", ["600 Nm"]),
        ("d ≥ (32 M/(π σ))^(1/3) = 31,3 mm", ["31,3 mm"]),
        ("M = 2000 N · 0,3 m", []),
        ("G = 0,8 (3 µm + 3 µm)", []),
        (r"\sum M_A = 0", []),
        ("Siehe Folie 13 und Bild 4", []),
        ("\\def\\x{M = 1}\\begin{document}\nM = 2 % M = 3\n\\end{document}", ["2"]),
    ],
)
def test_values_are_found_as_written(text, expected):
    assert values(text) == expected


def test_a_result_knows_its_place():
    text = "Aufgabe 2\n\nb) " + r"$\sigma_b = M/W = \underline{226,3 \text{ MPa}}$"
    [result] = find_results(text)
    assert text[result.start : result.end] == r"226,3 \text{ MPa"
    assert (result.task, result.part, result.marked) == (2, "b", True)
    assert result.symbol == parse_symbol("sigma_b")


def test_a_number_put_into_a_formula_is_an_aside():
    results = find_results("σ = M/W = 600 Nm/2651 mm³ = 226,3 MPa")
    asides = {result.symbol.base: result.text for result in results if result.aside}
    assert asides == {"M": "600 Nm", "W": "2651 mm^3"}


@pytest.mark.parametrize(
    ("one", "other"),
    [("sigma_zul", "σ_allow"), ("F_ges", "Ftot"), ("F_Mmax", "F_{M,max}"), ("varphi", "ϕ")],
)
def test_spellings_of_one_symbol(one, other):
    assert likeness(parse_symbol(one), parse_symbol(other)) == 1


@pytest.mark.parametrize(
    ("one", "other"), [("F_min", "F_max"), ("A_x", "A_y"), ("d_2", "d_3"), ("p_erf", "p_allow")]
)
def test_opposite_indices_are_other_symbols(one, other):
    assert likeness(parse_symbol(one), parse_symbol(other)) < 0.3


def test_any_text_is_survived():
    pieces = [*"{}()[]$^_=|:,.\n\\ ·-/~*≥Σ", "\\frac", "\\sqrt", "\\begin", "\\item", "\\SI", "a)"]
    pieces += ["M", "σ_b", "10", "3,5", "mm", "e999", "ist", "²", "\\underbrace", "<u>", "٣"]
    rng = random.Random(1)
    texts = ["".join(rng.choices(pieces, k=40)) for _ in range(600)]
    for text in [*texts, "{" * 3000 + "}" * 3000, "\\frac" * 3000, "x = " + "9" * 5000]:
        assert all(0 <= each.start < each.end <= len(text) for each in find_results(text))
