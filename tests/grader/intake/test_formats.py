"""Every kind of scan file gives the same page."""

import io
import struct
import sys
import zlib
from contextlib import closing

import cv2
import numpy as np
import pytest
from PIL import ExifTags, Image

from grader.intake import pictures
from grader.intake.jobs import Job, ScanInFile, open_scans
from grader.intake.pdf import holds_our_pages, is_scan
from grader.intake.sources import gather
from support import scan_formats as formats
from support.pile import assert_read, fed, loose_leaf, paper, sheets_pdf, take_in

LANDSCAPE = (842.04, 595.44)


def saved(image, kind, **options):
    file = io.BytesIO()
    (Image.fromarray(image) if isinstance(image, np.ndarray) else image).save(file, kind, **options)
    return file.getvalue()


def with_orientation(image, orientation):
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation] = orientation
    return saved(np.ascontiguousarray(image), "JPEG", exif=exif)


def compact(scan):
    background = cv2.resize(cv2.dilate(scan, np.ones((9, 9))), None, fx=0.3, fy=0.3)
    return formats.pdf([formats.jpeg(background), formats.stencil(scan)])


FILES = {
    "jpeg.pdf": lambda scan: formats.pdf([formats.jpeg(scan)]),
    "inverted.pdf": lambda scan: formats.pdf([formats.jpeg(255 - scan, "/Decode [1 0]")]),
    "flate.pdf": lambda scan: formats.pdf([formats.flate(scan)]),
    "ccitt.PDF": lambda scan: formats.pdf([formats.ccitt(scan)]),
    "jbig2.pdf": lambda scan: formats.pdf([formats.jbig2(scan)]),
    "compact.pdf": compact,
    "ocr.pdf": lambda scan: formats.pdf([formats.jpeg(scan)], drawn=formats.text("625", False)),
    "rotated.pdf": lambda scan: formats.pdf(
        [formats.ccitt(np.rot90(scan))], size=LANDSCAPE, page_entries="/Rotate 90"
    ),
    "flipped.pdf": lambda scan: formats.pdf(
        [formats.jpeg(scan[::-1])], matrix="595.44 0 0 -842.04 0 842.04"
    ),
    "page.PNG": lambda scan: saved(scan, "PNG", compress_level=0),
    "deep.tif": lambda scan: saved(scan.astype(np.uint16) * 257, "TIFF"),
    "transparent.png": lambda scan: saved(
        np.dstack([np.zeros_like(scan), 255 - scan]), "PNG", compress_level=0
    ),
    "fax.TIFF": lambda scan: saved(
        cv2.resize(scan, None, fx=2, fy=1) > 170, "TIFF", compression="group4", dpi=(400, 200)
    ),
    "colour.JPEG": lambda scan: saved(Image.fromarray(scan).convert("RGB"), "JPEG"),
    "exif.jpg": lambda scan: with_orientation(np.rot90(scan), 6),
    "mirrored.jpg": lambda scan: with_orientation(scan[:, ::-1], 2),
    "motion photo.jpg": lambda scan: formats.jpeg_bytes(scan) + b"a video follows",
    "jpeg by another name.pdf": formats.jpeg_bytes,
    "no suffix": formats.jpeg_bytes,
}


@pytest.fixture(scope="module")
def scan():
    return fed(paper())


def decode(path):
    with gather([path], path.parent) as inputs, closing(open_scans(*inputs.files)) as file:
        return file.scan(1)


def read_here(store, path):
    """As a worker does, without the cost of starting one."""
    job = Job(store.printing(), store.folder, store.images)
    with gather([path], store.folder) as inputs, closing(job):
        return job([ScanInFile(*inputs.files, 1)])[0]


@pytest.mark.parametrize("name", FILES)
def test_every_format_is_read(read, tmp_path, scan, name):
    (tmp_path / name).write_bytes(FILES[name](scan))
    assert_read(read(decode(tmp_path / name).grey))


def test_heic_is_read_with_the_extra(read, tmp_path, scan):
    heif = pytest.importorskip("pillow_heif")
    picture = heif.from_pillow(Image.fromarray(scan))
    picture.save(tmp_path / "IMG.HEIC", enc_params={"preset": "ultrafast"})
    assert_read(read(decode(tmp_path / "IMG.HEIC").grey))


def test_heic_without_the_extra_says_what_to_install(store, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "pillow_heif", None)
    (tmp_path / "IMG.HEIC").write_bytes(b"\0\0\0\x18ftypheic" + bytes(99))
    _, [message] = take_in(store, tmp_path / "IMG.HEIC")
    assert message.startswith("IMG.HEIC: ")
    assert "pip install pillow-heif" in message


def test_a_tiff_gives_all_its_pages(store, tmp_path):
    first, second = (Image.fromarray(fed(paper(sheet)) > 170) for sheet in (2, 1))
    first.save(tmp_path / "a.tif", save_all=True, append_images=[second], compression="group4")
    take_in(store, tmp_path / "a.tif")
    assert [(page.index, page.code.sheet) for page in store.pages()] == [(1, 2), (2, 1)]


@pytest.mark.parametrize("name", ["jpeg.pdf", "ocr.pdf"])
def test_a_jpeg_in_a_pdf_is_stored_as_it_is(store, tmp_path, scan, name):
    (tmp_path / name).write_bytes(FILES[name](scan))
    page = read_here(store, tmp_path / name)
    assert store.images.path(page.image).read_bytes() == formats.jpeg_bytes(scan)


@pytest.mark.parametrize("name", ["exif.jpg", "rotated.pdf"])
def test_a_stored_page_is_cut_where_it_was_read(store, tmp_path, scan, name):
    (tmp_path / name).write_bytes(FILES[name](scan))
    page = read_here(store, tmp_path / name)
    straight = pictures.straighten(pictures.load(store.images, page), page, (210, 297), 2)
    written = cv2.resize(paper(), straight.shape[::-1], interpolation=cv2.INTER_AREA)
    assert np.corrcoef(straight.ravel(), written.ravel())[0, 1] > 0.9


@pytest.mark.parametrize(
    "sideways",
    [
        lambda leaf: with_orientation(leaf, 6),
        lambda leaf: formats.pdf([formats.jpeg(leaf)], size=LANDSCAPE, page_entries="/Rotate 90"),
        lambda leaf: formats.pdf([formats.jpeg(leaf)], matrix="0 -842.04 595.44 0 0 842.04"),
    ],
)
def test_a_loose_leaf_is_kept_the_way_up_that_its_file_says(store, tmp_path, sideways):
    (tmp_path / "leaf").write_bytes(sideways(np.rot90(loose_leaf())))
    shown = pictures.load(store.images, read_here(store, tmp_path / "leaf"))
    assert np.abs(shown - loose_leaf().astype(int)).max() < 90


def huge_png():
    header = b"IHDR" + struct.pack(">IIBBBBB", 60_000, 60_000, 8, 0, 0, 0, 0)
    chunks = (header, b"IDAT" + zlib.compress(bytes(1000)))
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
        for chunk in chunks
    )


def test_bad_files_are_named_and_the_rest_goes_on(store, tmp_path, scan):
    picture, whole = formats.jpeg_bytes(scan), FILES["jpeg.pdf"](scan)
    huge = formats.jpeg(np.broadcast_to(0, (60_000, 60_000)), data=picture)
    bad = {
        "cut.jpg": (picture[:50_000], "cut short"),
        "cut.pdf": (whole[:50_000], "cut short"),
        "damaged page.pdf": (formats.pdf([formats.jpeg(scan, data=b"junk")]), "damaged"),
        "empty.pdf": (b"", "empty"),
        "huge.pdf": (formats.pdf([huge]), "120 megapixels"),
        "huge.png": (huge_png(), "120 megapixels"),
        "locked.pdf": (formats.locked_pdf(), "password"),
        "words.png": (b"not a picture", "no image"),
    }
    (folder := tmp_path / "scans").mkdir()
    for name, (data, _) in {**bad, "good.pdf": (whole, "")}.items():
        (folder / name).write_bytes(data)
    for _ in range(2):
        _, messages = take_in(store, folder)
        for name, (_, cause) in bad.items():
            assert any(text.startswith(name) and cause in text for text in messages), name
    findings = {page.file: page.finding for page in store.pages()}
    assert findings.pop("good.pdf") == "aligned"
    assert set(findings.values()) == {"unreadable"}
    assert {"cut.jpg", "damaged page.pdf", "huge.pdf"} <= findings.keys()


def test_a_tiff_cut_short_gives_what_it_has_and_says_so(store, tmp_path, scan):
    page = Image.fromarray(scan > 170)
    data = saved(page, "TIFF", save_all=True, append_images=[page], compression="group4")
    (tmp_path / "cut.tif").write_bytes(data[: len(data) * 3 // 4])
    _, messages = take_in(store, tmp_path / "cut.tif")
    assert_read(store.pages()[0])
    assert "cut.tif: the file is cut short" in messages[0]


@pytest.mark.parametrize(
    ("data", "scanned", "ours"),
    [
        (lambda scan: formats.pdf([], drawn=formats.text("M = 600 Nm", True)), False, False),
        (lambda scan: FILES["ocr.pdf"](scan), True, True),
        (lambda scan: FILES["ocr.pdf"](loose_leaf()), True, False),
        (lambda scan: sheets_pdf(), True, True),
        (lambda scan: b"%PDF-1.4 and no more", True, False),
    ],
)
def test_typed_work_is_told_from_scans(tmp_path, scan, data, scanned, ours):
    (path := tmp_path / "work.pdf").write_bytes(data(scan))
    assert (is_scan(path), holds_our_pages(path)) == (scanned, ours)
