from collections import Counter
from itertools import groupby, product

import numpy as np
import pytest

from grader.reading.alphabet import ALPHABET, INDEX, NOTHING
from grader.reading.search import likeliest_strings, plainest_string


def columns_of(symbols, chances):
    columns = np.zeros((len(chances), len(ALPHABET)), np.float32)
    columns[:, [INDEX[symbol] for symbol in symbols]] = chances
    return columns


@pytest.mark.parametrize("seed", range(5))
def test_agrees_with_summing_every_path(seed):
    symbols = NOTHING + "17"
    chances = np.random.default_rng(seed).dirichlet([2] * 3, size=5)
    exact = Counter()
    for path in product(range(3), repeat=5):
        string = "".join(symbols[n] for n, _ in groupby(path)).replace(NOTHING, "")
        exact[string] += chances[range(5), path].prod()
    found = likeliest_strings(columns_of(symbols, chances), width=100)
    assert {string: found.get(string, 0) for string in exact} == pytest.approx(exact, abs=1e-5)


def test_a_point_and_a_comma_are_one_string():
    columns = columns_of("1,.", [[1, 0, 0], [0, 0.4, 0.6], [1, 0, 0]])
    assert likeliest_strings(columns, width=4)["1,1"] == pytest.approx(1)
    assert plainest_string(columns) == "1.1"
