"""What feeders, phones, staplers and students do to a page."""

import cv2
import numpy as np
import pytest
from PIL import Image

from grader.evidence import Doubt, Finding, PageCode, Reading
from grader.layout import Box, BoxKind, PageLayout
from grader.page_marks import code_rects, number_rect, ring_centres
from grader.simulation import Hand, black_and_white, fill_in, phone_photo
from support.pile import A4, EXAM, MM, area, assert_read, empty_paper, fed, loose_leaf, paper


def px(*millimetres):
    return tuple(round(length * MM) for length in millimetres)


def photo(image, seed=1):
    return phone_photo(image, np.random.default_rng(seed))


def tilted_photo(image):
    height, width = image.shape
    corners = np.float32([[0, 0], [width, 0], [width, height], [0, height]])
    seen = np.float32([[750, 300], [2050, 480], [2100, 2650], [250, 2400]])
    matrix = cv2.getPerspectiveTransform(corners, seen)
    return cv2.GaussianBlur(
        cv2.warpPerspective(image, matrix, (2400, 3000), borderValue=60), (3, 3), 0
    )


def in_shadow(image):
    shade = np.full(image.shape, 240, np.uint8)
    cv2.ellipse(shade, (1400, 1300), (500, 900), 30, 0, 360, 120, -1)
    return cv2.multiply(image, cv2.blur(shade, (41, 41)), scale=1 / 255)


def on_letter_paper(image):
    small = cv2.resize(image, None, fx=0.94, fy=0.94, interpolation=cv2.INTER_AREA)
    side = (1700 - small.shape[1]) // 2
    return np.pad(small, ((0, 1), (side, side)), constant_values=255)


def without_corner(image, corner=0, shade=255):
    flips = [np.s_[:, :], np.s_[:, ::-1], np.s_[::-1, ::-1], np.s_[::-1, :]][corner]
    turned = np.ascontiguousarray(image[flips])
    cv2.fillPoly(turned, [np.array([px(0, 0), px(38, 0), px(0, 38)])], shade)
    cv2.line(turned, px(38, 0), px(0, 38), 120, 2)
    return np.ascontiguousarray(turned[flips])


def stapled(image):
    return cv2.line(image, px(6, 14), px(14, 6), 40, 5)


def punched(image, thickness=-1):
    for y in (28.5, 108.5, 188.5, 268.5):
        cv2.circle(image, px(12, y), round(3 * MM), 30, thickness)
    return image


def streaked(image, x=114.0, shade=70, lean=0):
    return cv2.line(image, px(x, 0), px(x + lean, 298), shade, 2, cv2.LINE_AA)


def showing_through(image, other_side, share=0.16, blur=1.5):
    ghost = cv2.GaussianBlur(other_side[:, ::-1], (0, 0), blur)
    ghost = cv2.convertScaleAbs(ghost, alpha=share, beta=255 * (1 - share))
    return cv2.multiply(image, ghost, scale=1 / 255)


def scribbled(image, *rects):
    rng = np.random.default_rng(2)
    for x, y, width, height in rects:
        points = (rng.uniform((x, y), (x + width, y + height), (40, 2)) * MM).astype(np.int32)
        cv2.polylines(image, [points], False, 30, 4)
    return image


def faded(image, *rects, to=215):
    for rect in rects:
        image[area(*rect)] = to + image[area(*rect)] * (1 - to / 255)
    return image


def curled(image, millimetres):
    rows, columns = np.indices(image.shape, np.float32)
    bulge = np.sin(np.pi * columns / image.shape[1]) * np.float32(millimetres * MM)
    return cv2.remap(image, columns, rows + bulge, cv2.INTER_LINEAR, borderValue=255)


def without_rings(image, keep=()):
    for n, (x, y) in enumerate(ring_centres(A4)):
        if n not in keep:
            image[area(x - 4, y - 4, 8, 8)] = 255
    return image


def speckled(image):
    dots = np.random.default_rng(4).random(image.shape, np.float32) < 0.003
    return np.where(dots, np.uint8(0), black_and_white(image))


def dithered(image):
    return np.asarray(Image.fromarray(image).convert("1").convert("L"))


CODES = code_rects(A4)
SURVIVED = {
    "upside down": lambda: fed(paper(), upside_down=True),
    "turned left": lambda: np.rot90(fed(paper())).copy(),
    "turned right": lambda: np.rot90(fed(paper()), -1).copy(),
    "1-bit": lambda: black_and_white(fed(paper())),
    "1-bit at 150 dpi": lambda: black_and_white(fed(paper(dpi=150))),
    "speckled": lambda: speckled(fed(paper())),
    "dithered": lambda: dithered(fed(paper())),
    "400 dpi": lambda: fed(paper(dpi=400)),
    "shrunk on Letter": lambda: fed(on_letter_paper(paper())),
    "photo": lambda: photo(paper()),
    "steep photo": lambda: tilted_photo(paper()),
    "photo in shadow": lambda: in_shadow(photo(paper())),
    "photo without a corner": lambda: photo(without_corner(paper(), 1, shade=90)),
    "staple": lambda: fed(stapled(paper())),
    **{f"corner {n} cut off": lambda n=n: fed(without_corner(paper(), n)) for n in range(4)},
    "three rings left": lambda: fed(without_rings(paper(), keep=(1, 2, 5))),
    "no rings left": lambda: fed(without_rings(paper())),
    "punched": lambda: fed(punched(paper())),
    "streak through boxes": lambda: streaked(fed(paper())),
    "straightened streak": lambda: streaked(fed(paper()), x=140, shade=0, lean=5),
    "streak on a turned page": lambda: np.rot90(streaked(fed(paper()), x=143)).copy(),
    "streak through rings and code": lambda: streaked(streaked(paper(), x=10), x=188),
    "show-through": lambda: fed(showing_through(paper(), paper(2, 2, writer=4))),
    "thin paper": lambda: fed(showing_through(paper(), paper(2), 0.28, 0.5)),
    "weak toner": lambda: fed(faded(paper(), (0, 0, 210, 21), (0, 276, 210, 21))),
    "one code scribbled over": lambda: fed(scribbled(paper(), CODES[0])),
    "both codes scribbled over": lambda: fed(scribbled(paper(), *CODES)),
    "the same in 1-bit at 150 dpi": lambda: black_and_white(
        fed(cv2.resize(scribbled(paper(), *CODES), None, fx=0.75, fy=0.75, interpolation=3))
    ),
    "the same in a photo": lambda: photo(scribbled(paper(), *CODES)),
    "half of each code spoilt": lambda: fed(
        scribbled(paper(), (182, 7, 12, 5), (16, 285, 12, 5), number_rect(A4))
    ),
    "curled": lambda: fed(curled(paper(), 1.2)),
}


@pytest.mark.parametrize("damage", SURVIVED)
def test_a_page_is_read_in_spite_of(read, damage):
    assert_read(read(SURVIVED[damage]()))


def slipped(image):
    start, slip = px(60, 7)
    image[start + slip :] = image[start:-slip].copy()
    return image


NOT_READ = {
    "slipped in the feeder": lambda: fed(slipped(paper())),
    "bent": lambda: fed(curled(paper(), 6)),
    "only its top in the picture": lambda: fed(paper())[:700].copy(),
    "two sheets at once": lambda: fed(np.vstack([paper(1)[:1500], paper(2)[1500:]])),
}


@pytest.mark.parametrize("damage", NOT_READ)
def test_a_poor_alignment_is_detected_and_not_read(read_all, damage):
    page = read_all(NOT_READ[damage]())[0]
    assert (page.finding, page.code) == (Finding.POORLY_ALIGNED, PageCode(EXAM, 1, 2))
    assert not page.readings
    assert "Scan it again" in page.note


def test_a_hidden_box_is_doubtful_and_not_blank(read):
    image = paper()
    image[area(100, 105, 95, 25)] = 250
    page = read(fed(image))
    assert page.readings["t.M"].doubt is Doubt.POOR_ALIGNMENT
    assert page.readings["t.holds=yes"].text == "x"


def test_a_streak_that_could_hide_a_comma_makes_a_number_doubtful(read):
    image = fed(paper())
    image[area(142, 0, 1.5, 300)] = 20
    readings = read(image).readings
    assert readings["t.M"].doubt is Doubt.ILLEGIBLE
    assert (readings["t.W"], readings["t.holds=no"].text) == (Reading.certain(""), "")


def test_a_page_without_codes_and_number_goes_to_a_person(read):
    assert read(fed(scribbled(paper(), *CODES, number_rect(A4)))).finding is Finding.NO_CODE


def test_a_form_with_its_margins_cut_off_is_no_loose_leaf(read):
    assert read(fed(paper()[area(15, 21, 180, 255)].copy())).finding is Finding.NO_CODE


def test_a_page_of_another_exam_is_named_as_such(read):
    page = read(fed(paper(exam="OTHER2")))
    assert page.finding is Finding.OTHER_EXAM
    assert "another exam (OTHER2)" in page.note
    assert not page.readings


def test_the_printed_number_of_another_exam_is_not_taken_for_ours(read):
    assert read(fed(scribbled(paper(exam="OTHER2"), *CODES))).finding is Finding.NO_CODE


def folded(image):
    return cv2.line(image, px(0, 148), px(210, 150), 170, 3)


def dusty(image):
    for x, y in np.random.default_rng(3).uniform((0, 0), A4, (60, 2)):
        cv2.circle(image, px(x, y), 2, 40, -1)
    return image


BACKS = {
    "clean": fed,
    "show-through": lambda back: fed(showing_through(back, paper())),
    "speckled": lambda back: speckled(fed(back)),
    "dithered": lambda back: dithered(fed(back)),
    "thin paper": lambda back: fed(showing_through(back, paper(), 0.28, 0.5)),
    "black holes": lambda back: fed(punched(back)),
    "rims of holes": lambda back: fed(punched(back, thickness=2)),
    "staple and cut corner": lambda back: fed(without_corner(stapled(back), 1)),
    "streaks": lambda back: streaked(streaked(fed(back)), x=30, lean=-3),
    "fold and dust": lambda back: black_and_white(fed(dusty(folded(back)))),
    "photo": lambda back: in_shadow(photo(back)),
}


@pytest.mark.parametrize("damage", BACKS)
def test_damage_is_no_writing_and_hides_none(read, damage):
    assert read(BACKS[damage](empty_paper())).finding is Finding.BLANK
    assert read(BACKS[damage](loose_leaf("x = 5"))).finding is Finding.WRITING


def test_light_pencil_on_a_back_is_writing(read):
    assert read(fed(faded(loose_leaf(), (0, 0, *A4), to=190))).finding is Finding.WRITING


def test_a_black_picture_is_not_blank(read):
    assert read(np.zeros((1100, 800), np.uint8)).finding is Finding.NO_CODE


@pytest.mark.parametrize("turns", [0, 1])
def test_a_booklet_gives_both_its_pages(read_all, turns):
    spread = np.rot90(fed(np.hstack([paper(2), paper(1)])), turns).copy()
    first, second = read_all(spread)
    assert_read(first, sheet=1)
    assert_read(second, sheet=2)
    assert first.id != second.id


@pytest.mark.parametrize(("facing", "finding"), [(loose_leaf, "writing"), (empty_paper, "blank")])
def test_the_other_half_of_a_booklet_is_a_page_too(read_all, facing, finding):
    printed, other = read_all(fed(np.hstack([facing(), paper()])))
    assert_read(printed)
    assert other.finding == finding


def test_an_answer_written_beside_its_box_is_not_taken_for_blank(read):
    image = paper(answers={"t.holds": "yes"})
    beside = PageLayout(1, 2, A4, (Box("t.W", BoxKind.RESULT, (80, 137, 24, 12)),))
    fill_in(image, beside, {"t.W": "2651"}, Hand(1))
    readings = read(fed(image)).readings
    assert readings["t.W"].doubt is Doubt.WORKING_BESIDE
    assert readings["t.why"] == Reading.certain("")


def test_writing_for_a_person_is_told_from_a_printed_figure(read):
    readings = read(fed(paper(answers={"t.why": "Kerbe", "t.sketch": "any"}))).readings
    assert readings["t.why"].doubt is Doubt.WORDS
    assert readings["t.sketch"].doubt is Doubt.DRAWING
    assert readings["t.working"].text == ""
