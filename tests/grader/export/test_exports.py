import email
import email.policy
import json
import zipfile

import openpyxl
import pytest
import xlrd
import xlwt

import grader
from support.feedback import pdf_text
from support.typed_class import ANSWERS, GRADES, TOTALS, graded_class, read_csv, write_csv


@pytest.fixture(scope="module")
def rubric(tmp_path_factory):
    return graded_class(tmp_path_factory.mktemp("class"))


@pytest.fixture
def unfinished(tmp_path):
    return graded_class(tmp_path, [*ANSWERS[:2], ["2000002", "siehe Rückseite", "", ""]])


def changed_cells(before, after):
    return {
        (row, column): new
        for row, (old_row, new_row) in enumerate(zip(before, after, strict=True))
        for column, (old, new) in enumerate(zip(old_row, new_row, strict=True))
        if old != new
    }


def test_lists_hold_the_points_of_the_results_and_absent_is_not_zero(rubric):
    results = json.loads((rubric.with_suffix("") / "results.json").read_text(encoding="utf-8"))
    assert {s["id"]: s["points"] + s["bonus"] for s in results["students"]} == TOTALS
    book = openpyxl.load_workbook(grader.export_grades(rubric, "xlsx").path)
    tables = {
        "xlsx": list(book["Noten"].values),
        "csv": read_csv(grader.export_grades(rubric, "csv").path),
        "csv-de": read_csv(grader.export_grades(rubric, "csv-de").path, delimiter=";"),
    }
    for header, *rows in tables.values():
        *present, absent = (dict(zip(header, row, strict=True)) for row in rows)
        for column, expected in (("Gesamt", TOTALS), ("Note", GRADES)):
            got = {r["Matrikelnummer"]: float(str(r[column]).replace(",", ".")) for r in present}
            assert got == {student: float(value) for student, value in expected.items()}
        assert (absent["Status"], absent["Gesamt"] or None) == ("abwesend", None)


def test_names_stay_text_in_spreadsheets(rubric):
    cell = openpyxl.load_workbook(grader.export_grades(rubric, "xlsx").path)["Noten"]["B3"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
    german = grader.export_grades(rubric, "csv-de").path.read_bytes()
    assert german.startswith(b"\xef\xbb\xbf")
    assert b"\r\n2000002;'=1+1;<b>;;bewertet;3;0,25;3,25;4;2,0;" in german
    assert "Öztürk;Łukasz".encode() in german


def test_pending_answers_stop_an_export_unless_it_is_asked_for(unfinished):
    with pytest.raises(grader.InputError, match=r"2000002.*--allow-pending"):
        grader.export_grades(unfinished, "csv")
    header, done, waiting, *_ = read_csv(
        grader.export_grades(unfinished, "csv", allow_pending=True).path
    )
    sums = [header.index(name) for name in ("Punkte", "Gesamt", "Note", "Aufgabe beam")]
    assert [done[n] for n in sums] == ["4", "4", "1.0", "4"]
    assert [waiting[n] for n in sums] == [""] * 4


def worksheet(folder, maximum="4,00"):
    modified, feedback = "Zuletzt geändert (Bewertung)", "Feedback als Kommentar"
    header = ["ID", "Vollständiger Name", "E-Mail-Adresse", "Bewertung", "Bestwertung"]
    rows = [
        [*header, modified, feedback],
        ["Teilnehmer/in11", "Łukasz_Öztürk", "LUKASZ@example.org", "", maximum, "-", ""],
        ["Teilnehmer/in12", "<b> =1+1", "two@example.org", "1,00", maximum, "-", "Gut,\nweiter so"],
        ["Teilnehmer/in14", "Ab ../x", "other@example.org", "", maximum, "-", ""],
        ["Teilnehmer/in15", "Immer Fehlt", "five@example.org", "", maximum, "-", ""],
    ]
    return write_csv(folder / "worksheet.csv", rows, "utf-8-sig")


def test_moodle_worksheet_comes_back_with_only_grades_and_feedback_changed(rubric, tmp_path):
    template = worksheet(tmp_path)
    exported = grader.export_grades(rubric, "moodle", template=template)
    assert changed_cells(read_csv(template), read_csv(exported.path)) == {
        (1, 3): "4",
        (1, 6): "Ergebnis: 4 von 4 Punkten, Note 1,0 (vorläufig).",
        (2, 3): "3,25",
        (3, 3): "0",
        (3, 6): "Ergebnis: 0 von 4 Punkten, Note 5,0 (vorläufig).",
    }
    assert exported.path.read_bytes().startswith(b"\xef\xbb\xbf")
    notices = "\n".join(exported.notices)
    assert "by name alone, so check them (1): Ab ../x" in notices
    assert "no work here (1): Immer Fehlt" in notices
    assert "not found in worksheet.csv (1): 2000003" in notices


def test_a_pending_grade_is_emptied_in_the_systems_file(unfinished, tmp_path):
    template = worksheet(tmp_path)
    exported = grader.export_grades(unfinished, "moodle", template=template, allow_pending=True)
    assert [row[3] for row in read_csv(exported.path)[1:]] == ["4", "", "", ""]


def test_a_grade_that_moodle_would_skip_is_refused(rubric, tmp_path):
    with pytest.raises(grader.InputError, match=r"worksheet\.csv:2: .*maximum of 3,50"):
        grader.export_grades(rubric, "moodle", template=worksheet(tmp_path, "3,50"))


def test_the_template_is_never_overwritten(rubric, tmp_path):
    template = worksheet(tmp_path)
    with pytest.raises(grader.InputError, match="stays as it is"):
        grader.export_grades(rubric, "moodle", template=template, out=template)


def test_moodle_zip_gives_each_participant_their_own_report(rubric, tmp_path):
    exported = grader.export_grades(rubric, "moodle-zip", template=worksheet(tmp_path))
    with zipfile.ZipFile(exported.path) as bundle:
        assert bundle.namelist() == [
            "Łukasz Öztürk_11_assignsubmission_file/feedback.pdf",
            "b 1 1_12_assignsubmission_file/feedback.pdf",
            "Ab x_14_assignsubmission_file/feedback.pdf",
        ]
        text = pdf_text(bundle.read(bundle.namelist()[1]))
    assert "2000002" in text
    assert "3,25" in text


def test_ilias_zip_keeps_the_systems_folders_and_matches_no_namesake(rubric, tmp_path):
    top = "multi_feedback_Klausur_7"
    folders = ["Oeztuerk_Lukasz_l_oe_31", "x_Ab_a1_32", "x_Ab_a2_33", "Neu_Name_2000003_34"]
    with zipfile.ZipFile(tmp_path / "ilias.zip", "w") as structure:
        for folder in folders:
            structure.writestr(f"{top}/{folder}/", "")
    exported = grader.export_grades(rubric, "ilias", template=tmp_path / "ilias.zip")
    with zipfile.ZipFile(exported.path) as bundle:
        assert bundle.namelist() == [f"{top}/{folders[n]}/feedback.pdf" for n in (0, 3)]
        assert "0123456" in pdf_text(bundle.read(bundle.namelist()[0]))


@pytest.mark.parametrize(("delimiter", "points"), [(",", "3.25"), (";", "3,25")])
def test_canvas_gets_one_column(rubric, tmp_path, delimiter, points):
    rows = [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Quiz (1)", "Klausur (2)"],
        ["    Points Possible", "", "", "", "", "10", "4"],
        ["Öztürk, Łukasz", "7", "123456", "l_oe", "A", "9", ""],
        ["=1+1, <b>", "8", "", "two", "A", "8", ""],
        ["../x, Ab", "9", "2999999", "other", "A", "7", ""],
    ]
    template = write_csv(tmp_path / "canvas.csv", rows, delimiter=delimiter)
    with pytest.raises(grader.InputError, match=r"--column: Quiz \(1\), Klausur \(2\)"):
        grader.export_grades(rubric, "canvas", template=template)
    exported = grader.export_grades(rubric, "canvas", template=template, column="klausur")
    after = read_csv(exported.path, delimiter=delimiter)
    assert changed_cells(rows, after) == {(2, 6): "4", (3, 6): points}


def his_rows(number, grade):
    return [
        ["Festigkeit", "EXAM_CHECK_TOKEN", "a1b2"],
        ["startHISsheet", None, "endHISsheet"],
        [number, "nachname", grade],
        [123456, "Öztürk", None],
        ["2000002", "Zwei", None],
        ["2000005", "Fehlt", None],
        ["endHISsheet", None, None],
        ["2000003", "below the end", None],
    ]


@pytest.mark.parametrize(
    ("headers", "options", "expected"),
    [
        (("mtknr", "bewertung"), {}, [100, 200]),
        (("Matrikelnummer", "Leistung"), {}, ["1,0", "2,0"]),
        (("Matrikelnummer", "Leistung"), {"notation": "130", "absent": "NE"}, [100, 200, "NE"]),
    ],
)
def test_his_sheet_changes_in_its_grade_cells_only(rubric, tmp_path, headers, options, expected):
    book, rows = openpyxl.Workbook(), his_rows(*headers)
    for row in rows:
        book.active.append(row)
    book.save(tmp_path / "his.xlsx")
    exported = grader.export_grades(rubric, "his", template=tmp_path / "his.xlsx", **options)
    after = list(openpyxl.load_workbook(exported.path).active.values)
    assert changed_cells(rows, after) == {(3 + n, 2): grade for n, grade in enumerate(expected)}


def test_an_old_his_sheet_stays_in_its_format(rubric, tmp_path):
    book, rows = xlwt.Workbook(), his_rows("mtknr", "bewertung")
    sheet = book.add_sheet("First Sheet")
    for number, row in enumerate(rows):
        for column, value in enumerate(row):
            sheet.write(number, column, value)
    book.save(tmp_path / "his.xls")
    exported = grader.export_grades(rubric, "his", template=tmp_path / "his.xls")
    after = xlrd.open_workbook(exported.path).sheet_by_name("First Sheet")
    cells = [[cell.value or None for cell in row] for row in after.get_rows()]
    assert changed_cells(rows, cells) == {(3, 2): 100, (4, 2): 200}


@pytest.mark.parametrize("to", ["moodle", "moodle-zip", "ilias", "canvas", "his"])
def test_a_missing_or_wrong_template_is_named(rubric, to):
    with pytest.raises(grader.InputError, match="--template FILE"):
        grader.export_grades(rubric, to)
    with pytest.raises(grader.InputError, match=r"answers\.csv: this is not"):
        grader.export_grades(rubric, to, template=rubric.with_name("answers.csv"))


def test_mail_drafts_carry_the_students_own_report(rubric):
    folder = grader.export_grades(rubric, "eml").path
    (folder / "1.eml").write_bytes(b"an old draft")
    grader.export_grades(rubric, "eml")
    assert sorted(path.stem for path in folder.iterdir()) == list(TOTALS)
    draft = email.message_from_bytes(
        (folder / "2000002.eml").read_bytes(), policy=email.policy.default
    )
    [address] = draft["To"].addresses
    assert (address.display_name, address.addr_spec) == ("<b> =1+1", "two@example.org")
    assert "3,25 von 4 Punkten" in draft.get_body().get_content()
    assert "2000002" in pdf_text(next(draft.iter_attachments()).get_content())


def test_the_archive_holds_rubric_answers_and_marks(rubric):
    with zipfile.ZipFile(grader.export_grades(rubric, "archive").path) as archive:
        assert archive.read("rubric/exam.yaml") == rubric.read_bytes()
        assert [s["id"] for s in json.loads(archive.read("results.json"))["students"]] == list(
            TOTALS
        )
        assert len(json.loads(archive.read("typed.json"))) == len(TOTALS)
        assert json.loads(archive.read("decisions.json")) == []
        assert "reports/2000004.pdf" in archive.namelist()


def test_the_archive_holds_an_own_problem_that_is_used_without_its_suffix(tmp_path):
    problem = "given: {F: 2 kN}\nsteps: {R: {formula: F/2, unit: kN, points: 1}}\n"
    (tmp_path / "support.yaml").write_text(problem, encoding="utf-8")
    (tmp_path / "exam.yaml").write_text("tasks: [{id: a, use: support}]", encoding="utf-8")
    (tmp_path / "typed.csv").write_text("student;a.R\n2000001;1 kN\n", encoding="utf-8")
    grader.grade(tmp_path / "exam.yaml", tmp_path / "typed.csv")
    with zipfile.ZipFile(grader.export_grades(tmp_path / "exam.yaml", "archive").path) as archive:
        assert archive.read("rubric/support.yaml") == (tmp_path / "support.yaml").read_bytes()
