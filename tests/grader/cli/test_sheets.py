from functools import partial

import pytest

from support.paper import OWN_PAPER


@pytest.fixture
def sheets(run, tmp_path):
    return partial(run, "sheets", OWN_PAPER / "exam.yaml", "--work", tmp_path)


def test_added_sheets_are_the_ones_to_print(sheets, tmp_path):
    (tmp_path / "class.csv").write_text("Matrikelnummer;Name\n0412345;Groß\n", encoding="cp1252")
    code, output = sheets("--roster", tmp_path / "class.csv", "--paper", "Letter", "--two-sided")
    assert code == 0
    assert "Sheets: 1 (1 with a name)" in output
    assert f"print {tmp_path / 'sheets-2-3.pdf'} two-sided" in sheets("--students", 3)[1]
    code, output = sheets("--paper", "a4")
    assert code == 2
    assert "(--paper letter --two-sided)" in output


def test_a_written_pile_needs_no_number_of_students(sheets):
    code, output = sheets("--from", OWN_PAPER / "writer.pdf", "--no-codes")
    assert code == 0
    assert "a person must say who wrote each sheet" in output
    assert "cover first" in output


@pytest.mark.parametrize(
    ("options", "way_out"),
    [
        (["--students", 1, "--shrink"], "Add --from"),
        (["--from", OWN_PAPER / "latex.pdf", "--no-codes", "--cover"], "Leave out --cover"),
        (["--from", OWN_PAPER / "latex.pdf", "--paper", "a4"], "Leave out --paper"),
    ],
)
def test_options_that_do_not_go_together_are_refused(sheets, options, way_out):
    code, output = sheets(*options)
    assert code == 2
    assert way_out in output
