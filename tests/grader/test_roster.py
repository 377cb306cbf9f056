import openpyxl
import pytest

from grader.roster import read_roster
from solutions.errors import InputError

LISTS = {
    "plain": "Matrikelnummer;Nachname;Vorname\n0123456;Müller;Jörg\n",
    "titled": "Klausur ME I;;\n;;\nName;Vorname;Matrikel-Nr.\nMüller;Jörg;0123456\n;;\n",
    "english": "Student ID (7 digits),First name,Last name\n 0123456 ,Jörg,Müller\n",
    "moodle": "ID,Vollständiger Name,Matrikelnummer\nTeilnehmer/in77,Jörg Müller,0123456\n",
    "moodle in English": "Identifier,Full name,ID number\nParticipant 77,Jörg Müller,0123456\n",
    "canvas": 'Student,ID,SIS User ID,Section\n Points Possible,,,\n"Müller, Jörg",77,0123456,A\n'
    '"Student, Test",78,,A\n',
    "tumonline": "FAMILY_NAME_OF_STUDENT;FIRST_NAME_OF_STUDENT;REGISTRATION_NUMBER\n"
    "Müller;Jörg;0123456",
    "kept as text": 'mtknr\tnachname\tvorname\n="0123456"\tMüller\tJörg\n',
    "twice, and a sum": "Matrikelnr.;Name\n0123456;Müller, Jörg\n123456;Müller, Jörg\nAnzahl: 1;\n",
}


def read(tmp_path, text, encoding="utf-8"):
    (tmp_path / "list.csv").write_text(text, encoding=encoding)
    return read_roster(tmp_path / "list.csv")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252", "utf-16"])
@pytest.mark.parametrize("form", LISTS)
def test_every_form_gives_the_same_student(tmp_path, form, encoding):
    [student] = read(tmp_path, LISTS[form], encoding)
    assert (student.id, student.first_name, student.last_name) == ("0123456", "Jörg", "Müller")


def test_a_his_workbook_ends_at_its_mark_and_keeps_its_other_cells(tmp_path):
    book = openpyxl.Workbook()
    for row in (
        ["Maschinenelemente I"],
        ["startHISsheet", None, "endHISsheet"],
        ["mtknr", "nachname", "bewertung"],
        [4123456, "Müller", 130],
        ["endHISsheet"],
        ["Unterschrift 1"],
    ):
        book.active.append(row)
    book.save(tmp_path / "his.xlsx")
    [student] = read_roster(tmp_path / "his.xlsx")
    assert student.columns == {"mtknr": "4123456", "nachname": "Müller", "bewertung": "130"}


@pytest.mark.parametrize(
    "spelled", ["4123456,00", "4123456.0", "4.123.456", "4 123 456", "'4123456"]
)
def test_what_a_spreadsheet_does_to_a_number_is_undone(tmp_path, spelled):
    assert read(tmp_path, f"Matrikelnummer;Name\n{spelled};A\n")[0].id == "4123456"


def test_bare_numbers_need_no_header(tmp_path):
    assert [student.id for student in read(tmp_path, "0123456\n4123456\n")] == [
        "0123456",
        "4123456",
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Name;Vorname\nA;B\n", "list.csv:1: no column holds student numbers"),
        ("ID,Vollständiger Name\nTeilnehmer/in77,A B\n", "with the ID number"),
        ("Matrikelnummer;Name\n", "holds no student numbers"),
        ("Matrikelnummer;Name\n4,12E+06;A\n", "list.csv:2: '4,12E\\+06' is no student number"),
        ("Matrikelnummer;Name\n0123;A\n123;B\n", "list.csv:3: B has the number 123, and so has A"),
    ],
)
def test_a_faulty_list_is_refused_with_the_place(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, text)
