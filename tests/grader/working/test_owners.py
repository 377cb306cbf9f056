import pytest

from grader.evidence import Student
from grader.working.owners import Owners

ROSTER = [
    Student("0123456", "Müller", "Jörg", "jm@example.org"),
    Student("2000002", "Berg", "Anna"),
    Student("2000003", "Berg", "Anna Maria"),
    Student("2000004", "Roth", "Kim"),
    Student("2000005", "Roth", "Kim"),
]


@pytest.mark.parametrize(
    ("file", "student"),
    [
        ("123456.md", "0123456"),
        ("klausur_2026/2000002/aufgabe 1.pdf", "2000002"),
        ("Mueller_Joerg.pdf", "0123456"),
        ("JörgMüller-Lösung.tex", "0123456"),
        ("jm.txt", "0123456"),
        ("all.zip/Anna Maria Berg_77_assignsubmission_file_/a.pdf", "2000003"),
        ("all.zip/Anna Berg_2000004_assignsubmission_file/2000003.pdf", "2000002"),
        ("all.zip/Kim Roth_78_assignsubmission_file/a.pdf", None),
        ("all.zip/Kim Roth_78_assignsubmission_file/2000005.pdf", "2000005"),
        ("all.zip/Un Bekannt_79_assignsubmission_file/Anna Berg.pdf", None),
        ("2000002_2000003.pdf", None),
        ("Müller.pdf", None),
        ("9999999.pdf", "9999999"),
    ],
)
def test_with_a_class_list(file, student):
    assert Owners(ROSTER, 7).of_file(file) == student


@pytest.mark.parametrize(
    ("file", "student"),
    [
        ("loesung_1234567_2026.pdf", "1234567"),
        ("a.zip/Kim Roth_1234567_assignsubmission_file/a.pdf", "Kim Roth (1234567)"),
        ("scan.pdf", None),
    ],
)
def test_without_a_class_list(file, student):
    assert Owners([], 7).of_file(file) == student


def test_a_camera_s_number_is_no_submission():
    assert not Owners([], 7).is_handed_in("IMG_1234567.jpg")
    assert Owners([], 7).is_handed_in("1234567/IMG_1.jpg")
