import random

import pytest


@pytest.fixture(params=range(20))
def draw(request):
    """Uniform numbers between two limits, from each of 20 seeds."""
    return random.Random(request.param).uniform
