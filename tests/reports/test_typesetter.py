from dataclasses import dataclass

import pytest

from reports.typesetter import Math, literal


@dataclass
class Line:
    symbol: Math
    points: float | None


def test_values_become_typst_literals():
    assert literal([Line(Math("sigma_b"), None), {}, (), (True,)]) == (
        '(("symbol": $sigma_b$, "points": none), (:), (), (true, ), )'
    )


def test_text_cannot_end_its_string():
    assert literal('a" + read("x") + "\\\n') == (
        r'"a\u{22} + read(\u{22}x\u{22}) + \u{22}\u{5c}\u{a}"'
    )


def test_an_unknown_type_is_refused():
    with pytest.raises(TypeError):
        literal(object())
