"""What holds for every function of the library, whichever module it is in."""

import math
import random

import pytest

from solutions.dimensions import kind_of
from solutions.errors import OutOfRangeError
from solutions.formulas import Formula
from solutions.registry import formula, library
from solutions.syntax import Call, Name
from solutions.unfolding import body_of

FORMULAS = sorted(name for name, function in library().items() if function.symbol is None)


@pytest.mark.parametrize("name", sorted(library()))
def test_it_states_its_units_and_shows_an_example(name):
    function = library()[name]
    assert function.parameters
    assert function.result
    assert ">>>" in function.call.__doc__


@pytest.mark.parametrize("name", FORMULAS)
def test_its_body_has_the_dimension_that_it_promises(name):
    function = library()[name]
    assert kind_of(body_of(name), function.parameters.__getitem__) == function.result


def test_what_a_report_shows_is_what_was_computed():
    rng, compared = random.Random(1), set()
    for name in FORMULAS:
        parameters = library()[name].parameters
        if any(isinstance(kind, str) for kind in parameters.values()):
            continue
        called = Formula(name, Call(name, tuple(map(Name, parameters))))
        shown = Formula(name, body_of(name))
        for _ in range(30):
            values = {parameter: math.exp(rng.uniform(-3, 1)) for parameter in parameters}
            try:
                value = called.evaluate(values)
            except OutOfRangeError:
                continue
            assert shown.evaluate(values) == pytest.approx(value), name
            compared.add(name)
    assert len(compared) > len(FORMULAS) / 2


def test_a_name_cannot_be_taken_twice():
    def circle_area(d: float) -> float:
        return d

    with pytest.raises(ValueError, match="circle_area"):
        formula(circle_area)
