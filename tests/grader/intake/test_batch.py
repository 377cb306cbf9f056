import shutil

import numpy as np
import pytest

from grader.decisions import Placement
from grader.evidence import Finding
from grader.intake import batch, loose_pages, pictures
from grader.intake.batch import read_as_placed
from grader.simulation import write_scan
from grader.store import Store
from solutions.errors import InputError
from support import pile, stand_ins
from support import scan_formats as formats
from support.pile import area, assert_read, fed, paper, take_in


def test_the_same_file_again_adds_nothing_under_any_name(store, tmp_path):
    scan = write_scan(tmp_path / "a.jpg", [fed(paper())])
    shutil.copy(scan, tmp_path / "b.jpg")
    assert take_in(store, tmp_path / "b.jpg", scan)[0].added == 1
    version = store.version()
    again, _ = take_in(store, tmp_path / "b.jpg")
    assert (again.added, again.known_files, store.version()) == (0, 1, version)
    assert [page.file for page in store.pages()] == ["a.jpg"]


def test_inputs_are_left_alone_and_the_work_folder_can_move(store, tmp_path):
    scan = write_scan(tmp_path / "scans/a.pdf", [fed(paper()), fed(pile.loose_leaf())])
    before = scan.read_bytes(), scan.stat().st_mtime_ns
    take_in(store, scan.parent)
    assert (scan.read_bytes(), scan.stat().st_mtime_ns) == before
    assert list(scan.parent.iterdir()) == [scan]
    scan.unlink()
    store.close()
    with Store(store.folder.rename(tmp_path / "moved")) as moved:
        assert [pictures.load(moved.images, p).shape for p in moved.pages()] == [paper().shape] * 2


def test_a_page_that_crashes_its_worker_is_named_and_the_others_are_read(
    store, tmp_path, monkeypatch
):
    (tmp_path / "stack.pdf").write_bytes(formats.pdf(*[[]] * 4))
    with monkeypatch.context() as patch:
        patch.setattr(batch, "Job", stand_ins.CrashingJob)
        intake, [message] = take_in(store, tmp_path / "stack.pdf")
    assert message.startswith("stack.pdf, page 3: the process that read it crashed")
    assert "stack.pdf" in intake.notices[0]
    assert [page.finding for page in store.pages()] == ["blank", "blank", "unreadable", "blank"]
    assert take_in(store, tmp_path / "stack.pdf")[1] == []
    assert {page.finding for page in store.pages()} == {"blank"}


@pytest.mark.parametrize("upside_down", [False, True])
@pytest.mark.parametrize("margin", [(15, 0, 180, 21), (0, 0, 210, 21)], ids=["codes", "corners"])
def test_a_page_that_a_person_has_placed_is_read(store, tmp_path, upside_down, margin):
    image = paper()
    image[area(*margin)] = image[::-1][area(*margin)] = 255
    take_in(store, write_scan(tmp_path / "a.jpg", [fed(image, upside_down=upside_down)]))
    [scan] = store.pages()
    assert scan.finding is Finding.NO_CODE

    read_as_placed(scan, Placement(scan.id, "placed", 1, 1), store)
    assert store.pages() == [scan]  # it is not the cover, whatever was said

    placement = Placement(scan.id, "placed", 1, 2)
    read_as_placed(scan, placement, store)
    [page] = pile.settled(store, placement)
    assert (page.state, page.scan.readings["t.M"].text) == ("placed", "625")


def test_pages_are_read_without_sheets_pdf_and_print_in_a_box_goes_to_a_person(store, tmp_path):
    (store.folder / "sheets.pdf").unlink()
    take_in(store, write_scan(tmp_path / "a.jpg", [fed(paper())]))
    [page] = store.pages()
    assert page.readings["t.M"].text == "625"
    assert page.readings["t.sketch"].doubt


def test_letter_paper(tmp_path):
    letter = (215.9, 279.4)
    with pile.new_store(tmp_path / "work", letter) as store:
        take_in(store, write_scan(tmp_path / "a.jpg", [fed(paper(size=letter), upside_down=True)]))
        assert_read(*store.pages())


@pytest.mark.parametrize("shape", [(1, 1), (3, 4000), (4000, 120), (260, 260)])
def test_a_picture_of_any_shape_gets_an_entry(store, tmp_path, shape):
    noise = np.random.default_rng(1).integers(0, 256, shape, np.uint8)
    assert take_in(store, write_scan(tmp_path / "odd.png", [noise]))[1] == []
    assert [page.state in ("unknown", "extra") for page in pile.settled(store)] == [True]


def test_a_fault_of_ours_on_one_page_does_not_stop_the_others(store, tmp_path, monkeypatch):
    monkeypatch.setattr(loose_pages, "judge", lambda grey: 1 / 0)
    write_scan(tmp_path / "scans/a.jpg", [fed(pile.loose_leaf())])
    write_scan(tmp_path / "scans/b.jpg", [fed(paper())])
    _, [message] = take_in(store, tmp_path / "scans")
    failed, read = store.pages()
    assert message.startswith("a.jpg, page 1: grader failed on this page (ZeroDivisionError")
    assert failed.image
    assert_read(read)


def test_scans_need_sheets(tmp_path):
    (tmp_path / "a.pdf").write_bytes(formats.pdf([]))
    with Store(tmp_path / "work") as store, pytest.raises(InputError, match="no sheets"):
        take_in(store, tmp_path / "a.pdf")
