import pytest

from grader.evidence import Finding, Page
from grader.intake.jobs import page_reader
from grader.intake.scan import Scan
from support import pile


@pytest.fixture
def store(tmp_path):
    with pile.new_store(tmp_path / "work") as store:
        yield store


@pytest.fixture(scope="session")
def read_all(tmp_path_factory):
    """Reads an image as intake does, without a file."""
    with pile.new_store(tmp_path_factory.mktemp("work")) as store:
        reader = page_reader(store.printing(), store.folder, store.images)

        def read_all(image, name="scan", index=1):
            entry = Page(f"{name}-{index}", name, name, index, None, Finding.UNREADABLE)
            return reader.read(Scan(image, jpeg=b"not looked at"), entry)

        yield read_all


@pytest.fixture(scope="session")
def read(read_all):
    def read(image, name="scan", index=1):
        [page] = read_all(image, name, index)
        return page

    return read
