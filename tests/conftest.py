import pytest

from grader.reading.text_models import FOLDER_SETTING


@pytest.fixture(scope="session", autouse=True)
def without_the_text_extra(tmp_path_factory):
    """Results must not depend on whether it is installed. Its own tests switch it on."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv(FOLDER_SETTING, str(tmp_path_factory.mktemp("no_models")))
        yield
