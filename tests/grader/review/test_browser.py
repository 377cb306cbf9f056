"""The app in a real Chromium, worked by keyboard as a tutor would."""

import os
import shutil
import threading
from contextlib import ExitStack
from dataclasses import replace

import pytest
from playwright.sync_api import expect, sync_playwright

from grader.evidence import Doubt, Finding, Reading, TypedWork
from grader.exam import Exam
from grader.own_paper.editing import list_boxes
from grader.own_paper.printer import OwnPaper, print_own_paper
from grader.review.access import Person
from grader.review.server import Server
from grader.sheets.printer import PrintOrder
from support.feedback import hand_in, html_text
from support.paper import OWN_PAPER
from support.review import RIGHT, SCRIPT_NAME, THREE, TWO, mark_of, misread, scan_with

PATIENCE_MS = 30_000
PEOPLE = [Person("examiner", examiner=True), Person("tutor A"), Person("tutor B")]


@pytest.fixture(scope="module")
def browser():
    names = ("chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("no Chromium on the PATH")
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


class Tab:
    def __init__(self, page):
        self.page = page

    def sees(self, text, where="main"):
        expect(self.page.locator(where)).to_contain_text(text)
        return self

    def press(self, *keys):
        # A person waits for the picture, too.
        expect(self.page.locator("main .screen > *").first).to_be_attached()
        self.page.evaluate("Promise.all([...document.images].map((image) => image.decode()))")
        for key in keys:
            self.page.keyboard.press(key)
        return self

    def type(self, text):
        self.press().page.keyboard.type(text)
        return self

    def home(self):
        return self.press("Escape").sees("answers marked")


@pytest.fixture
def visit(browser, exam):
    """Gives a tab for one of `PEOPLE`. Any error of a script or breach of the policy fails."""
    errors, servers = [], {}

    def on_console(message):
        if message.type == "error" and "status of 4" not in message.text:
            errors.append(message.text)

    def open_tab(person, exam=exam):
        if exam not in servers:
            servers[exam] = Server(exam, PEOPLE)
            thread = threading.Thread(target=servers[exam].run)
            thread.start()
            stack.callback(thread.join)
            stack.callback(servers[exam].stop)
        context = stack.enter_context(browser.new_context(viewport={"width": 1366, "height": 768}))
        context.add_init_script("localStorage.language ??= 'en'")
        page = context.new_page()
        page.on("pageerror", errors.append)
        page.on("console", on_console)
        page.goto(servers[exam].site.link(PEOPLE[person]))
        return Tab(page).sees("Spot check")

    with ExitStack() as stack:
        yield open_tab
    assert errors == []


def test_from_pending_answers_to_a_released_report_by_keyboard(exam, visit):
    misread(exam, 2, "student.7", "9")
    misread(exam, 2, "beam.M", "800 Nm", "600 Nm", doubt=Doubt.ILLEGIBLE)
    misread(exam, 1, "beam.sigma", "138.6 MPa", doubt=Doubt.FAINT)
    misread(exam, 1, "beam.holds=no", "x", "", doubt=Doubt.FAINT)
    misread(exam, 3, "quiz.fit", "1", doubt=Doubt.FAINT)
    for sheet in (1, 2):
        misread(exam, sheet, "quiz.sketch", doubt=Doubt.DRAWING)
    tab = visit(0).sees("7 things are left to do")
    assert "token" not in tab.page.url

    tab.press("Enter").sees("Who wrote sheet 2?")
    tab.type("o'bri").sees(TWO).press("Enter").sees("Every page has its place")
    tab.press("Enter").sees("600 Nm").press("Enter").sees("faint")
    tab.press("Control+z").sees("600 Nm").press("Space").sees("Close", "dialog").press("Escape")
    tab.press("ArrowDown", "Enter").sees("faint").type("188,6 MPa").press("Enter")
    tab.sees("What is ticked?").press("1", "Enter").sees("Which bearing?")
    tab.press("Delete", "Enter").sees("Nothing is left to read")
    tab.press("Enter").sees("A straight line").press("Enter").sees("Tick an item", "#toasts")
    tab.press("1", "c").type("No peak").press("Enter").sees("1 left")
    tab.press("a", "Enter").sees("Nothing is left to mark")
    tab.press("Enter").sees("provisional").press("Enter").sees("3 students?", "dialog")
    tab.press("Enter").sees("The results are released").press("Enter").sees("3 reports are in")

    marked = exam.mark()
    assert marked.released
    assert [script.total for script in marked.scripts] == [9, 8, 7]
    report = html_text((exam.work / "reports" / f"{TWO}.html").read_text(encoding="utf-8"))
    assert "600 Nm" in report and "provisional" not in report.lower()
    assert mark_of(exam, "sheet-1", "quiz.sketch").reason.comment == "No peak"
    served = tab.page.request.get(tab.page.url.partition("#")[0] + f"reports/{TWO}.html")
    assert html_text(served.text()) == report


def test_two_tutors_share_the_work_and_a_stale_write_is_refused(exam, visit):
    for sheet in (1, 2, 3):
        misread(exam, sheet, "beam.M", "500 Nm", doubt=Doubt.FAINT)
    misread(exam, 1, "quiz.fit", "6306", doubt=Doubt.FAINT)
    a = visit(1).press("Enter").sees("What is written?")
    b = visit(2).press("Enter").sees("Which bearing?")
    expect(b.page.locator("#menu")).not_to_contain_text("Tuning")
    b.press("Enter").sees("The rest is with tutor A")

    b.press("/").sees("O'Brien").type("ozt").press("Enter").sees("Cantilever").press("t")
    b.sees("What is written?", "dialog").type("550 Nm").press("Enter").sees("Read by tutor B")
    a.press("Enter").sees("tutor B has decided this meanwhile", "#toasts")

    assert mark_of(exam, "sheet-1", "beam.M").text == "550 Nm"
    a.sees("2 left").press("Enter").sees("1 left").press("Enter").sees("Nothing is left to read")
    assert [line.who for line in exam.store.log()] == ["tutor B"] * 2 + ["tutor A"] * 2


def test_tuning_shows_the_effect_before_it_saves(exam, visit):
    hand_in(exam, {f"410001{n}": RIGHT | {"beam.M": "250 Nm"} for n in range(3)})
    before = exam.rubric.path.read_text(encoding="utf-8")
    tab = visit(0).press("7").sees("3 students wrote 0.5 times their target")
    expect(tab.page.locator(".plot circle")).to_have_count(6)

    tab.press("Enter").type("wide").press("Enter").sees("exam.yaml", ".fault")
    tab.press("Control+a").type("25%").press("Enter").sees("O'Brien+2", ".effect")
    tab.press("Escape", "1").sees("known mistake", "dialog").type("Half the lever")
    tab.press("Tab").type("0.5").press("Enter").sees("4gain", ".effect")
    assert exam.rubric.path.read_text(encoding="utf-8") == before
    tab.press("Control+s").sees("Saved in exam.yaml", "#toasts")

    after = exam.rubric.path.read_text(encoding="utf-8")
    assert all(part in after for part in ("# at the wall", "tolerance: 25%", "Half the lever"))
    assert mark_of(exam, "typed-4100010", "beam.M").points == 0.5


def test_markup_in_names_and_answers_stays_text_on_every_screen(exam, visit):
    hand_in(exam, {"4100010": RIGHT | {"quiz.notches": SCRIPT_NAME}})
    tab = visit(0).press("Enter").sees(SCRIPT_NAME).press("0", "c").type("<i>").press("Enter")
    tab.sees("Nothing is left").press("/").sees(SCRIPT_NAME).type(THREE).press("Enter")
    tab.sees(SCRIPT_NAME, "main h1").press("o").sees("Reason", "dialog").type("1")
    tab.press("Enter").type("<b>").press("Enter").sees("Points set by examiner")
    tab.press("/").sees("Inspection day").page.get_by_role("checkbox").check()
    expect(tab.page.locator("body")).not_to_contain_text("O'Brien")
    tab.page.get_by_role("checkbox").uncheck()
    tab.home().press("6").sees(SCRIPT_NAME).sees("Points set to 1 · <b>")
    tab.press("u").sees("Before: Points set to 1")
    tab.page.get_by_role("button", name="DE", exact=True).click()
    tab.sees("Vorher: Punkte auf 1 gesetzt")
    assert tab.page.evaluate("window.ran") is None


def test_pages_are_placed_split_and_dropped_in(exam, visit):
    lost, twice, gone = (scan_with(exam, sheet, "beam.M") for sheet in (1, 2, 3))
    unknown = {"code": None, "finding": Finding.NO_CODE, "homography": None, "readings": {}}
    readings = {**twice.readings, "beam.M": Reading.certain("700 Nm")}
    copy = replace(twice, id="copy", file="second.pdf", readings=readings)
    exam.store.add_pages([replace(lost, **unknown), replace(gone, **unknown), copy])
    tab = visit(1).press("Enter").sees("Where does this page belong?")
    tab.type("1").sees("Missing: page 1").press("Enter").type("1").press("Enter")
    tab.sees(f"pile.pdf, p. {gone.index}", ".detail").press("x").sees("Different papers")
    tab.press("Enter")
    expect(tab.page.locator(".detail")).not_to_contain_text("second.pdf")
    assert mark_of(exam, "sheet-2-2", "beam.M").text == "700 Nm"

    data = list(exam.store.images.path(gone.image).read_bytes())
    drop = """(bytes) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(bytes)], "found.jpg"));
        dispatchEvent(new DragEvent("drop", { dataTransfer }));
    }"""
    tab.page.evaluate(drop, data)
    tab.sees("One page was taken in", "#toasts")
    assert [exam.mark().by_key[key].script.missing_pages for key in ("sheet-1", "sheet-3")] == [
        (),
        (),
    ]


def test_a_result_is_picked_from_typed_working_and_a_spot_check_is_made(exam, visit):
    working = "X = 2000 N * 0.25 m = 500 Nm\nY = 188.6 MPa"
    exam.store.add_typed_work([TypedWork("4100010", "typed", "a.txt", {}, working=working)])
    tab = visit(1).press("Enter").sees("found no result")
    tab.press("Shift+ArrowDown", "Enter").sees("3 left")
    tab.page.get_by_role("button", name="188.6 MPa").click()
    tab.sees("2 left")
    expect(tab.page.locator("#menu a", has_text="Readings")).to_contain_text("2")
    assert exam.mark().by_key["typed-4100010"].total == 4

    tab.home().press("5").sees("Check 18 boxes").press("Enter").sees("18 left").press("?")
    tab.sees("The program read something else", "dialog").press("y").sees("17 left")
    tab.home().press("5").sees("Errors found: 1")


@pytest.fixture
def own_exam(tmp_path):
    with Exam.open(OWN_PAPER / "exam.yaml", tmp_path / "own") as exam:
        own = OwnPaper(OWN_PAPER / "latex.pdf")
        print_own_paper(exam.rubric, exam.store, PrintOrder(students=1), own)
        yield exam


def test_boxes_on_the_lecturers_paper_are_drawn_moved_and_saved(own_exam, visit):
    def rect_of(key):
        return next(b.rect_mm for p in list_boxes(own_exam.store) for b in p.boxes if b.key == key)

    before = rect_of("beam.W")
    tab = visit(0, own_exam).press("Enter").sees("Every answer has its box")
    tab.page.locator('[data-key="beam.W"]').click()
    tab.press("Shift+ArrowLeft", "Shift+ArrowLeft", "ArrowUp", "Delete").sees("has no box")
    layer = tab.page.locator(".layer").first.bounding_box()
    scale, mouse = layer["width"] / 210, tab.page.mouse
    mouse.move(layer["x"] + 30 * scale, layer["y"] + 170 * scale)
    mouse.down()
    mouse.move(layer["x"] + 90 * scale, layer["y"] + 185 * scale, steps=3)
    mouse.up()
    tab.sees("Every answer has its box").press("Control+s").sees("are saved", "#toasts")

    assert rect_of("beam.W") == pytest.approx((before[0] - 1, *before[1:]), abs=0.02)
    assert rect_of("beam.M") == pytest.approx((30, 170, 60, 15), abs=0.6)
