from dataclasses import replace

import pytest

from grader.evidence import Finding, Reading
from support.review import ONE, TWO, mark_of, misread, scan_with


def placed(page, state, /, **where):
    return {"id": page["id"], "decision": page["decision"], "state": state, **where}


def left(team):
    return team.a.get("/api/status")["to_do"]["pages"]


def lose_code(exam, sheet):
    scan = scan_with(exam, sheet, "beam.M")
    bare = replace(scan, code=None, finding=Finding.NO_CODE, homography=None, readings={})
    exam.store.add_pages([bare])
    return scan


def test_an_unknown_page_is_read_once_it_is_placed(exam, team):
    scan = lose_code(exam, 2)
    ends = team.a.get("/api/pages")
    [page], [missing] = ends["unknown"], ends["missing"]
    assert (page["after"], missing["sheet"], missing["page"]) == (1, 2, scan.code.page)
    assert team.a.lots("readings") == []

    reply = team.a.post("/api/place", pages=[placed(page, "placed", sheet=2, page=scan.code.page)])

    assert (reply["unread"], left(team)) == (0, 0)
    assert exam.store.page(scan.id).readings["beam.holds=no"].text == "x"
    assert team.b.refusal("/api/place", pages=[placed(page, "discarded")])["who"] == "tutor A"


@pytest.mark.parametrize(
    ("where", "code"),
    [({"sheet": 9, "page": 1}, "no_sheet"), ({"sheet": 2, "page": 9}, "no_page"), ({}, "no_sheet")],
)
def test_a_page_goes_only_where_one_was_printed(exam, team, where, code):
    lose_code(exam, 2)
    [page] = team.a.get("/api/pages")["unknown"]
    assert team.a.refusal("/api/place", pages=[placed(page, "placed", **where)])["refused"] == code


def test_a_page_that_was_not_handed_in_is_blank(exam, team):
    scan = lose_code(exam, 2)
    [page] = team.a.get("/api/pages")["unknown"]
    team.a.post("/api/place", pages=[placed(page, "discarded")])
    assert mark_of(exam, "sheet-2", "beam.M").status == "pending"
    team.a.post("/api/not-handed-in", script="sheet-2", page=scan.code.page)
    assert (mark_of(exam, "sheet-2", "beam.M").status, left(team)) == ("blank", 0)
    [aside] = team.a.get("/api/pages/aside", state="discarded")["pages"]
    assert aside["id"] == scan.id


def test_a_photocopied_sheet_is_split_into_two_students(exam, team):
    scan = scan_with(exam, 1, "beam.M")
    readings = {**scan.readings, "beam.M": Reading.certain("700 Nm")}
    exam.store.add_pages([replace(scan, id="copy", file="second.pdf", readings=readings)])
    [conflict] = team.a.get("/api/pages")["conflicts"]
    first, second = (placed(p, "placed", sheet=1, page=p["page"]) for p in conflict["pages"])
    assert team.a.refusal("/api/place", pages=[first, second])["refused"] == "page_twice"

    team.a.post("/api/place", pages=[first, second | {"sheet_copy": 2}])

    texts = [mark_of(exam, script, "beam.M").text for script in ("sheet-1", "sheet-1-2")]
    assert texts == ["500 Nm", "700 Nm"]
    rest = [
        page["page"] for each in team.a.get("/api/pages")["conflicts"] for page in each["pages"]
    ]
    assert scan.code.page not in rest


def test_a_loose_leaf_is_offered_to_its_neighbour(exam, team):
    last = exam.store.pages()[-1]
    leaf = replace(last, id="leaf", index=99, code=None, finding=Finding.WRITING, readings={})
    exam.store.add_pages([replace(leaf, homography=None)])
    [page] = team.a.get("/api/pages")["extra"]
    assert page["sheet"] == 3
    assert "leaf" not in str(team.a.get("/api/student", script="sheet-3", inspection=True))
    team.a.post("/api/place", pages=[placed(page, "extra", sheet=1)])
    assert team.a.get("/api/student", script="sheet-1")["pages"][-1]["id"] == "leaf"
    assert left(team) == 0


def test_one_student_does_not_get_two_sheets(exam, team):
    misread(exam, 2, "student.7", "9")
    [sheet] = team.a.get("/api/pages")["unnamed"]
    naming = {"script": sheet["script"], "decision": None}
    assert TWO in team.a.get("/api/identity", script=sheet["script"])["candidates"]

    refusal = team.a.refusal("/api/name", **naming, student=f"0{ONE}")

    assert (refusal["refused"], refusal["sheet"]) == ("has_sheet", 1)
    team.a.post("/api/name", **naming, student=f" {TWO} ")
    assert (exam.mark().by_key["sheet-2"].script.identity.student, left(team)) == (TWO, 0)


def test_a_spare_sheet_leaves_the_results_until_that_is_undone(exam, team):
    made = team.a.post("/api/name", script="sheet-2", decision=None, student=None)
    assert "sheet-2" not in exam.mark().by_key
    assert team.a.get("/api/log")["lines"][0]["said"] == {"kind": "naming", "student": None}
    team.a.post("/api/undo", decisions=made["decisions"])
    assert "sheet-2" in exam.mark().by_key


def test_a_dropped_scan_fills_the_gap(exam, team):
    scan = lose_code(exam, 2)
    data = exam.store.images.path(scan.image).read_bytes()
    taken = team.a.http.post("/api/files", params={"name": "../Seite 2.JPG"}, content=data).json()
    assert (taken["pages"], taken["failures"]) == (1, [])
    assert team.a.get("/api/pages")["missing"] == []
    assert "Seite 2.JPG" in {page.file for page in exam.store.pages()}


def test_a_bad_file_is_named_and_tutors_add_only_scans(team):
    taken = team.a.http.post("/api/files", params={"name": "empty.pdf"}, content=b"").json()
    assert "empty.pdf" in taken["failures"][0]
    table = {"params": {"name": "a.csv"}, "content": b"student,beam.M\n7,500 Nm\n"}
    assert team.a.http.post("/api/files", **table).json()["refused"] == "scans_only"
    assert team.examiner.http.post("/api/files", **table).json()["typed"] == 1
