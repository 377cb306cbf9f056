import datetime

import openpyxl
import pytest

from grader.typed.tables import read_typed_table
from solutions.errors import InputError
from support.marking import marker_for


@pytest.fixture
def read(tmp_path):
    def read(content, encoding="utf-8", rubric=None):
        path = tmp_path / "answers.csv"
        if isinstance(content, str):
            path.write_bytes(content.encode(encoding))
        else:
            content.save(path)  # the content decides the format, not the name
        return read_typed_table(path, "digest", rubric or marker_for().rubric)

    return read


def texts(works):
    return {w.student: {box: a.reading.text for box, a in w.answers.items()} for w in works}


def workbook(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


@pytest.mark.parametrize(
    ("content", "encoding"),
    [
        ('student,beam.M,beam.W\n17,"500,0 Nm",2651 mm³\n', "utf-8"),
        ("student;beam.M;beam.W\r\n17;500,0 Nm;2651 mm³\r\n", "utf-8-sig"),
        ("student;beam.M;beam.W\r\n17;500,0 Nm;2651 mm³", "cp1252"),
        ("student;beam.M;beam.W\r\n17;500,0 Nm;2651 mm³", "cp850"),
        ("student\tbeam.M\tbeam.W\r17\t500,0 Nm\t2651 mm³\r", "utf-16"),
        ("student\tbeam.M\tbeam.W\n17\t500,0 Nm\t2651 mm³\n", "utf-16-be"),
        ("sep=|\nstudent|beam.M|beam.W\n17|500,0 Nm|2651 mm³\n", "utf-8"),
        (
            "Köln, Teil 1\n\n;;\n Student ;BEAM.m;beam.W;\n\n17.0; 500,0 Nm ;2651 mm³;\n;;\n",
            "utf-8",
        ),
        ('beam.W, Matrikelnummer, beam.M\n2651 mm³, 17, "500,0 Nm"\n', "utf-8"),
    ],
)
def test_a_table_reads_the_same_however_it_was_saved(read, content, encoding):
    works, notices = read(content, encoding)
    assert (texts(works), notices) == ({"17": {"beam.M": "500,0 Nm", "beam.W": "2651 mm³"}}, [])


def test_numbers_and_formats_of_a_workbook(read):
    book = workbook(
        ["Exam"], [], ["student", "sheet", "beam.S", "beam.M", "beam.W", "beam.holds", "beam.sigma"]
    )
    book.active.append([4123456, 3, 1.06, 500, 9.027, True, "=A1*2"])
    book.active["C4"].number_format = "0%"
    book.active["D4"].number_format = '0.0 "Nm"'
    (work,), _ = read(book)
    assert (work.student, work.sheet) == ("4123456", 3)
    assert list(texts([work])["4123456"].values()) == ["106 %", "500 Nm", "9.027", "true", "=A1*2"]
    assert work.answers["beam.W"].stored_as_number
    assert marker_for().mark({}, work.answers).marks["beam.sigma"].status == "pending"


@pytest.mark.parametrize(
    "date", [datetime.datetime(2026, 5, 22), "22. Mai", "28-Nov", "Jan 33", "01.06.2026"]
)
def test_a_number_turned_into_a_date_is_pending(read, date):
    (work,), _ = read(workbook(["student", "beam.S"], [1, date]))
    assert (
        marker_for().mark({}, work.answers).marks["beam.S"].reason.pending.doubt
        == "spreadsheet_date"
    )


def test_worksheets_are_joined_and_others_are_named(read):
    book = workbook(["student", "beam.M"], [1, "500 Nm"])
    second = book.create_sheet("Two")
    second.append(["student", "shaft.A"])
    second.append([1, "3 kN"])
    book.create_sheet("Notes").append(["Room 12"])
    works, (notice,) = read(book)
    assert texts(works) == {"1": {"beam.M": "500 Nm", "shaft.A": "3 kN"}}
    assert "[Notes]" in notice


def test_an_unknown_column_is_named_and_the_step_it_may_mean_is_not_blank(read):
    (work,), notices = read("student;beam.M;beam.sigam;Raum;\n1;500 Nm;188 MPa;H1;stray\n")
    assert len(notices) == 3
    assert all(word in " ".join(notices) for word in ("beam.sigam", "Raum", "column 5"))
    assert marker_for().mark({}, work.answers).marks["beam.sigma"].status == "pending"


def test_a_student_listed_twice_is_named_and_neither_row_wins(read):
    (work,), (notice,) = read("student;beam.M;beam.S\n012;500 Nm;1,06\n12;600 Nm;1,06\n")
    assert "answers.csv:3" in notice and "answers.csv:2" in notice and "12" in notice
    marks = marker_for().mark({}, work.answers).marks
    assert (marks["beam.M"].status, marks["beam.S"].status) == ("pending", "correct")


def test_rows_without_a_student_are_named(read):
    works, notices = read("student;beam.M\n1;\n;500 Nm\nSumme;500\n")
    assert texts(works) == {"1": {"beam.M": ""}}
    assert [notice.split(": ")[0] for notice in notices] == ["answers.csv:3", "answers.csv:4"]


def test_letter_case_is_only_forgiven_where_one_step_fits(read):
    rubric = marker_for(
        "tasks: [{id: t, steps: {ab: {formula: 1, points: 1}, AB: {formula: 2, points: 1}}}]"
    ).rubric
    assert texts(read("student;T.AB;T.ab\n1;2;1\n", rubric=rubric)[0]) == {
        "1": {"t.AB": "2", "t.ab": "1"}
    }
    with pytest.raises(InputError, match="letter case"):
        read("student;t.Ab\n1;2\n", rubric=rubric)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "no column is headed 'student'"),
        ("name;beam.M\nA;1\n", "no column is headed 'student'"),
        ("Matrikelnummer;Nachname\n1;A\n", "--roster"),
        ("student;beam.M;beam.m\n1;2;3\n", ":1: there are two columns for beam.M"),
        ("student,beam.M,beam.W\n1,500,5 Nm,2651\n", ":2: this row has more cells"),
        ("student,beam.M,beam.W\n1,500,5 Nm,\n", ":2: this row has more cells"),
        ('student,beam.M\n1,"500 Nm\n2,600 Nm\n', ":2: a quotation mark"),
        ("student;beam.M\n4,12346E+06;1\n", ":2: a spreadsheet has turned"),
        ("student;sheet\n1;A\n", ":2: sheet 'A'"),
        ("PK\x03\x04 cut off", "cannot be opened"),
        ("student\x00\x01 and other bytes than text", "neither a text table"),
    ],
)
def test_faults_are_named_with_their_place(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)
