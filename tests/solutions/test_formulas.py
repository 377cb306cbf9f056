import math
import pickle
import random

import pytest

from solutions.algebra import to_sympy
from solutions.dimensions import describe, kind_of
from solutions.errors import NotationError, OutOfRangeError
from solutions.formulas import parse_expression, parse_formula
from solutions.graph import CycleError, in_order
from solutions.syntax import Name
from solutions.typeset import typeset_formula
from solutions.units import parse_unit

UNITS = {"F": "N", "d": "mm", "n": "", "lambda": "", "p": "MPa"}
VALUES = {"F": 2000.0, "d": 0.03, "n": 3.0, "lambda": 4.0, "p": 1e6, "fit": "H7"}


def kind(text):
    def of_name(name):
        return parse_unit(UNITS[name]).dimension if name in UNITS else "text"

    return describe(kind_of(parse_formula(text, Name).tree, of_name))


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("-n^2", -9),
        ("2^n^2", 512),
        ("2*n**2/lambda", 4.5),
        ("n² · 2 − 1", 17),
        ("sin(30°) + 50%", 1),
        ("cos(90°)", 0),
        ("0.1 + 0.2 - 0.1*n", 0),
        ("0.1*n <= 0.3", True),
        ("1 < n < lambda and not n = 4", True),
        ("1 < lambda < n or fit != 'H7'", False),
        ("1/(n-3) if n > 3 else 7", 7),
        ("ceil(0.1*n*10)", 3),
        ("round(2.5)", 3),
        ('round_up(d, "4 mm")', 0.032),
        ("interpolate(n, 0, 10, 2, 20, 6, 0)", 15),
        ("circle_area(d)", math.pi * 0.015**2),
    ],
)
def test_values(text, value):
    assert parse_formula(text, Name).evaluate(VALUES) == pytest.approx(value, abs=0)


@pytest.mark.parametrize(
    "text",
    [
        "1/(n-3)",
        "sqrt(-n)",
        "(-n)^0.5",
        "ln(n-3)",
        "F^F",
        "F*1e308 - F*1e308",
        "F*1e308 > 1",
        "tan(n*30°)",
        "interpolate(n, 0, 1, 2, 3)",
        "circle_area(-d)",
    ],
)
def test_no_finite_real_value_is_one_error(text):
    with pytest.raises(OutOfRangeError):
        parse_expression(text).evaluate(VALUES)


@pytest.mark.parametrize(
    "text",
    [
        '__import__("os")',
        'open("x")',
        "d.__class__",
        "(1).real",
        "[d for d in F]",
        "lambda: 1",
        "d[0]",
        "9^9^9",
        "d + 9^9^9",
        "1e999",
        pytest.param("(" * 10_000 + "1" + ")" * 10_000, id="10000 brackets"),
        pytest.param("(" * 900 + "1" + ")" * 900, id="900 brackets"),
        pytest.param("-" * 1900 + "1", id="signs"),
        pytest.param("1+" * 900 + "1", id="long sum"),
        pytest.param("2^" * 900 + "1", id="tower"),
        "'a'*10^9",
        "max(*d)",
        "max(**d)",
        "d // 2",
        "d < < 2",
        "()",
        "",
        "1,5*d",
        "2d",
        "2(d)",
        "log(d)",
        "sqrt(d, 2)",
        "d\0",
    ],
)
def test_all_else_is_refused(text):
    with pytest.raises(NotationError):
        parse_expression(text)


@pytest.mark.parametrize(
    ("text", "gives"),
    [
        ("F/d^2", "a stress or pressure"),
        ("(F*d/p)^(1/3)", "a length"),
        ("sqrt(F/p)", "a length"),
        ("max(0, F)", "a force"),
        ("(F/F)^n", "a pure number"),
        ("F > 0", "yes or no"),
        ("'a' if n > 1 else fit", "a text"),
        ("F/circle_area(d)", "a stress or pressure"),
    ],
)
def test_dimensions(text, gives):
    assert kind(text) == gives


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("F + d", "F is a force and d is a length"),
        ("p <= 200", "double quotes"),
        ("d^n", "exponent must be a number"),
        ("ln(d)", "divide by a unit"),
        ("circle_area(F)", "argument d of circle_area must be a length"),
        ("fit*2", "fit is a text"),
        ("fit == 0", "fit is a text"),
        ("F and d > 0", "must be yes or no"),
        ("F if n > 1 else d", "cannot be alternatives"),
    ],
)
def test_mismatches(text, message):
    with pytest.raises(NotationError, match=message):
        kind(text)


def random_formula(rng, depth):
    if depth == 0:
        return rng.choice(["a", "b", "c", "2", "0.5"])
    left, right = (random_formula(rng, rng.randrange(depth)) for _ in range(2))
    return rng.choice(
        [f"({left}){sign}({right})" for sign in "+-*/"] + [f"-({left})", f"({left})^2"]
    )


def test_evaluation_plain_text_and_sympy_agree():
    rng, values = random.Random(1), {"a": 1.3, "b": 2.9, "c": 0.7}
    compared = 0
    for _ in range(200):
        try:
            formula = parse_expression(random_formula(rng, 4))
            value = formula.evaluate(values)
        except (NotationError, OutOfRangeError):
            continue
        shown = parse_expression(typeset_formula(formula, "en").plain)
        assert shown.evaluate(values) == pytest.approx(value), formula
        expression = to_sympy(formula)
        exact = expression.subs({symbol: values[symbol.name] for symbol in expression.free_symbols})
        assert float(exact) == pytest.approx(value), formula
        compared += 1
    assert compared > 150


def test_a_formula_travels_to_another_process():
    copy = pickle.loads(pickle.dumps(parse_expression("F*d")))
    assert (copy.names, copy.evaluate(VALUES)) == (("F", "d"), 60)


def test_a_long_chain_is_ordered_and_a_cycle_named():
    assert in_order({str(n): [str(n + 1)] for n in range(3000)})[0] == "2999"
    with pytest.raises(CycleError, match="b → c → b"):
        in_order({"a": ["b"], "b": ["c"], "c": ["b"]})
