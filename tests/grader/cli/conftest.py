import pytest

from grader.cli import main


@pytest.fixture
def run(capsys):
    """Runs a command, and gives its exit code and all that it printed."""

    def command(*arguments):
        with pytest.raises(SystemExit) as stopped:
            main(list(map(str, arguments)))
        return stopped.value.code, "".join(capsys.readouterr())

    return command
