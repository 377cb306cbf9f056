import pytest

from support.review import Team, copy_class, print_class


@pytest.fixture(scope="session")
def printed(tmp_path_factory):
    return print_class(tmp_path_factory.mktemp("printed"))


@pytest.fixture
def exam(printed, tmp_path):
    with copy_class(printed, tmp_path) as exam:
        yield exam


@pytest.fixture
def team(exam):
    return Team(exam)
