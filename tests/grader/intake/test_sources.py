import io
import zipfile

import pytest

from grader.intake import sources
from grader.intake.sources import Kind, gather
from grader.store import Store


def zipped(files):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return file.getvalue()


def write(folder, files):
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)
    return folder


def gathered(path, work):
    with gather([path], work) as inputs:
        contents = {source.name: source.path.read_bytes() for source in inputs.files}
    return contents, [failure.message for failure in inputs.failures]


def test_folders_and_zips_are_opened_in_any_letter_case(tmp_path):
    inner = zipped({"Jörg/c.TXT": b"c", "__MACOSX/._c.TXT": b"?"})
    files = {
        "A.PDF": b"a",
        "x/y/b.Jpg": b"b",
        "x/All.ZIP": zipped({"in.zip": inner, "d.CSV": b"d"}),
    }
    folder = write(tmp_path / "in", {**files, ".DS_Store": b"?", "Thumbs.db": b"?", "n.docx": b"?"})
    with gather([folder], tmp_path / "work") as inputs:
        assert {source.name: source.kind for source in inputs.files} == {
            "A.PDF": Kind.PDF,
            "x/y/b.Jpg": Kind.IMAGE,
            "x/All.ZIP/d.CSV": Kind.TABLE,
            "x/All.ZIP/in.zip/Jörg/c.TXT": Kind.TEXT,
        }
    assert (inputs.failures, inputs.skipped) == ((), ("n.docx",))
    assert not any(path.is_file() for path in (tmp_path / "work").rglob("*"))


def test_a_work_folder_among_the_scans_is_left_out(tmp_path):
    Store(tmp_path / "work").close()
    write(tmp_path, {"a.pdf": b"a", "work/sheets.pdf": b"b", "work/pages/c.jpg": b"c"})
    assert gathered(tmp_path, tmp_path / "work") == ({"a.pdf": b"a"}, [])


def test_a_link_to_its_own_folder_ends(tmp_path):
    folder = write(tmp_path / "in", {"a.pdf": b"a"})
    try:
        (folder / "again").symlink_to(folder, target_is_directory=True)
    except OSError:
        pytest.skip("links need a privilege here")
    assert gathered(folder, tmp_path / "work") == ({"a.pdf": b"a"}, [])


def test_a_zip_writes_nothing_outside_its_folder(tmp_path):
    names = ["../../up.pdf", str(tmp_path / "absolute.pdf"), "..\\..\\back.pdf"]
    write(tmp_path, {"a.zip": zipped(dict.fromkeys(names, b"x"))})
    with gather([tmp_path / "a.zip"], tmp_path / "work") as inputs:
        assert len(inputs.files) == 3
        written = set(tmp_path.rglob("*.pdf"))
        assert written == {source.path for source in inputs.files}
        assert all(path.is_relative_to(tmp_path / "work") for path in written)


def nested(depth):
    return zipped({"in.zip": nested(depth - 1)} if depth > 1 else {"a.pdf": b"a"})


def locked():
    data = bytearray(zipped({"a.pdf": b"a"}))
    data[data.index(b"PK\x01\x02") + 8] |= 1
    return bytes(data)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (zipped({"a.pdf": bytes(2_000_000)}), "100 times its size"),
        (zipped({f"{n}.zip": zipped({"a.doc": bytes(400_000)}) for n in range(9)}), "100 times"),
        (nested(4), "nested 3 deep"),
        (zipped({"a.pdf": b"a"})[:40], "cut short"),
        (zipped({"a.pdf": b"abc" * 99}).replace(b"a.pdf", b"b.pdf", 1), "cannot be unpacked"),
        (locked(), "password"),
        (zipped({}), "holds no scans"),
    ],
    ids=["bomb", "nested bombs", "deep", "cut", "damaged", "locked", "empty"],
)
def test_a_bad_zip_is_refused_by_name(tmp_path, monkeypatch, data, cause):
    monkeypatch.setattr(sources, "ALWAYS_UNPACKED_BYTES", 1_000_000)
    contents, messages = gathered(write(tmp_path, {"bad.zip": data}) / "bad.zip", tmp_path / "work")
    assert not contents
    assert "bad.zip" in messages[0]
    assert cause in messages[0]


def test_what_a_killed_run_unpacked_is_removed_but_not_what_a_living_one_did(tmp_path):
    write(tmp_path, {"a.zip": nested(1), "work/.unpacked/left/over.pdf": b"x"})
    with gather([tmp_path / "a.zip"], tmp_path / "work") as living:
        gathered(tmp_path / "a.zip", tmp_path / "work")
        assert list(tmp_path.rglob("*.pdf")) == [living.files[0].path]


@pytest.mark.parametrize(
    ("name", "cause"), [("gone.pdf", "no such file"), ("talk.pptx", "this is no scan")]
)
def test_a_named_file_that_cannot_be_used_is_a_failure(tmp_path, name, cause):
    write(tmp_path, {"talk.pptx": b"PK"})
    _, [message] = gathered(tmp_path / name, tmp_path / "work")
    assert name in message
    assert cause in message
