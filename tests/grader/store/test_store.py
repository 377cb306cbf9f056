import sqlite3
import threading
from fractions import Fraction

import pytest

from grader.decisions import Basis, Override, Transcription
from grader.evidence import Alternative, Doubt, Finding, Page, PageCode, Reading
from grader.layout import Box, BoxKind, PageLayout, Printing, Sheet
from grader.store import StaleDecisionError, Store, schema
from solutions.errors import InputError


@pytest.fixture
def store(tmp_path):
    with Store(tmp_path / "work") as opened:
        yield opened


def said(text):
    return Transcription("sheet-1", "beam.M", text)


def standing(store):
    return [decision.ruling for decision in store.decisions().values()]


def test_evidence_comes_back_as_it_went_in(store):
    reading = Reading((Alternative("20,1 MPa", 0.75), Alternative("", 0.125)), Doubt.FAINT)
    page = Page(
        "p1", "d", "Ölprobe.pdf", 1, None, Finding.ALIGNED, PageCode("X", 1, 1),
        (1.0,) * 9, {"beam.M": reading}, bytes(range(256)),
    )  # fmt: skip
    box = Box("beam.holds", BoxKind.TICK, (1, 2, 3, 4), "yes")
    sheet = Sheet(1, (PageLayout(1, 1, (210, 297), (box,)),), {"beam.F": "2 kN"})
    alike = Sheet(2, (PageLayout(2, 1, (210, 297), (box,)),), {"beam.F": "3 kN"}, "007")
    other = Sheet(3, (PageLayout(3, 1, (210, 297), ()),), {}, labels={"beam.holds=yes": "ja"})
    printing = Printing("X", {1: sheet, 2: alike, 3: other}, {"paper": "a4"})
    store.add_pages([page, page])
    store.save_printing(printing)
    with Store(store.folder) as again:
        assert again.pages() == [page]
        assert again.printing() == printing


def test_points_stay_exact(store):
    override = Override("sheet-1", "beam.M", Fraction(1, 3), "'); DROP TABLE decisions; --")
    store.decide(override, "tutor", Basis("page", "step"))
    [decision] = store.log()
    assert (decision.ruling, decision.basis) == (override, Basis("page", "step"))


def test_a_stale_decision_is_refused_with_the_whole_group(store):
    first = store.decide(said("1"), "A", expected=None)
    other = Transcription("sheet-2", "beam.M", "3")
    with pytest.raises(StaleDecisionError, match="A decided"):
        store.decide_all([(other, Basis(), None), (said("2"), Basis(), None)], "B")
    assert standing(store) == [said("1")]
    assert store.decide(said("2"), "B", expected=first.id).replaces == first.id


def test_decisions_are_undone_in_turn_and_stay_in_the_log(store):
    first, second = store.decide(said("1"), "A"), store.decide(said("2"), "A")
    with pytest.raises(StaleDecisionError):
        store.undo(first.id, "A")
    store.undo(second.id, "A")
    assert standing(store) == [said("1")]
    store.undo(first.id, "A")
    assert standing(store) == []
    assert len(store.log()) == 4
    store.decide(said("3"), "B", expected=None)
    assert standing(store) == [said("3")]


def test_a_second_command_waits_and_then_says_why(store):
    errors = []

    def second_command():
        try:
            with Store(store.folder) as other, other.exclusive(wait_seconds=0.05):
                pass
        except InputError as error:
            errors.append(str(error))

    with store.exclusive():
        thread = threading.Thread(target=second_command)
        thread.start()
        thread.join()
    assert "another grader command" in errors[0]


def test_an_older_format_is_migrated_and_a_newer_one_refused(store, monkeypatch):
    store.decide(said("1"), "A")
    with monkeypatch.context() as newer:
        newer.setattr(schema, "MIGRATIONS", (*schema.MIGRATIONS, ("CREATE TABLE later (x)",)))
        with Store(store.folder) as migrated:
            assert standing(migrated) == [said("1")]
    database = sqlite3.connect(store.folder / "grader.sqlite")
    assert database.execute("SELECT count(*) FROM later").fetchone() == (0,)
    database.close()
    with pytest.raises(InputError, match="newer grader"):
        Store(store.folder)


def test_a_damaged_database_is_named(tmp_path):
    (tmp_path / "grader.sqlite").write_bytes(b"no database" * 100)
    with pytest.raises(InputError, match=r"grader\.sqlite.*Restore"):
        Store(tmp_path)


def test_an_image_cut_short_is_written_again(store):
    name = store.images.put(b"whole image", ".JPG")
    store.images.path(name).write_bytes(b"")
    assert store.images.path(store.images.put(b"whole image", "jpg")).read_bytes() == b"whole image"
    with pytest.raises(ValueError, match="not the name"):
        store.images.path("../grader.sqlite")
