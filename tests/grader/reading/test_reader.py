"""The shipped network on the demo's pen strokes, which it was not trained on."""

import numpy as np
import pytest

from grader.evidence import Doubt, Reading
from grader.reading.crop import Crop
from grader.reading.reader import Reader
from support.boxes import Box

SCANS = ["grey", "shadow", "1-bit"]


@pytest.fixture(scope="module")
def reader():
    return Reader()


def read(reader, box, scan="grey"):
    return reader.read_results([box.crop(scan)])[0]


@pytest.mark.parametrize(
    "text",
    ["20,1 MPa", "-113.5 kN", "4,993·10^-6 mm/N", "2651 mm^3", "82,4 µm", "12 %", "1450 1/min"],
)
@pytest.mark.parametrize("scan", SCANS)
def test_reads_results(reader, text, scan):
    reading = read(reader, Box().write(text, x=3), scan)
    assert (reading.text.replace(".", ","), reading.doubt) == (text.replace(".", ","), None)


def test_drops_the_name_before_the_value(reader):
    assert read(reader, Box().write("σ = 226 MPa")).text == "226 MPa"


def test_reads_a_stacked_unit_with_a_slash(reader):
    box = Box().write("235").write("N", 28, 6.5, 3.8).write("mm^2", 25, 12.5, 3.8)
    assert read(reader, box.line([(24, 7.5), (36, 7.5)])).text == "235 N/mm^2"


def test_reads_a_stacked_fraction(reader):
    box = Box().write("28", 10, 6, 4).write("11", 11, 13, 4).line([(9, 7.5), (18, 7.5)])
    assert read(reader, box).text == "28/11"


def test_a_crossed_out_value_alone_goes_to_a_person(reader):
    reading = read(reader, Box().write("46,2 kN", struck=True))
    assert (reading.text, reading.doubt) == ("", Doubt.ILLEGIBLE)


def test_an_underline_changes_nothing(reader):
    box = Box().write("480 N").line([(7, 11.3), (32, 11.5)]).line([(7, 12.3), (32, 12.4)])
    assert read(reader, box).text == "480 N"


@pytest.mark.parametrize(("x", "baseline"), [(8, 17), (8, 3), (-2, 10), (8, 15)])
def test_reads_writing_that_crosses_the_frame(reader, x, baseline):
    assert read(reader, Box().write("3725 Nm", x, baseline)).text == "3725 Nm"


def test_writing_that_leaves_the_crop_goes_to_a_person(reader):
    assert read(reader, Box().write("3725,4 kNm", x=62)).doubt == Doubt.ILLEGIBLE


@pytest.mark.parametrize("scan", SCANS)
def test_an_empty_box_is_blank_despite_dust(reader, scan):
    assert read(reader, Box().line([(30, 6), (30.2, 6.1)]), scan) == Reading.certain("")


def test_a_faint_value_is_not_blank(reader):
    assert read(reader, Box().write("480 N", shade=0.11)).doubt == Doubt.FAINT


def test_skips_a_crossed_out_value_beside_the_correction(reader):
    assert read(reader, Box().write("7305", struck=True).write("46,2 kN", x=32)).text == "46,2 kN"


def test_skips_a_crossed_out_value_above_the_correction(reader):
    box = Box().write("7305", baseline=6, digit_mm=4, struck=True).write("462", 9, 13, 4)
    reading = read(reader, box)
    assert (reading.text, reading.doubt) == ("462", None)


@pytest.mark.parametrize("second", [(45, 6), (9, 13)])
def test_two_values_go_to_a_person(reader, second):
    box = Box().write("125", baseline=6, digit_mm=4).write("137", *second, digit_mm=4)
    assert read(reader, box).doubt == Doubt.TWO_VALUES


def test_words_go_to_a_person(reader):
    assert read(reader, Box().write("siehe oben")).doubt == Doubt.WORDS


def test_a_doodle_goes_to_a_person(reader):
    box = Box()
    corners = np.array([(20, 3), (38, 11), (24, 12), (36, 2), (30, 13), (19, 7), (40, 6)], float)
    assert read(reader, box.line(box.hand.curve(corners))).doubt is not None


def test_alternatives_are_distinct_ranked_and_leave_a_remainder(reader):
    reading = read(reader, Box().write("1717,1 mm", digit_mm=2), "1-bit")
    chances = [each.probability for each in reading.alternatives]
    assert len({each.text.replace(".", ",") for each in reading.alternatives}) == len(chances) > 1
    assert chances == sorted(chances, reverse=True)
    assert sum(chances) < 1


def test_reads_digit_boxes(reader):
    crops = [Box(9, 12).write(digit, 2.5, 9).crop() for digit in "0123456789"]
    readings = reader.read_digits([*crops, Box(9, 12).crop()])
    assert [reading.text for reading in readings] == [*"0123456789", ""]


@pytest.mark.parametrize("text", ["H7/s6", "M12", "6306"])
def test_reads_designations(reader, text):
    assert reader.read_designations([Box().write(text).crop()])[0].text == text


def test_a_loose_crop_may_show_the_frame_or_not(reader):
    image = Box().write("480 N").crop().image
    readings = reader.read_results([Crop(image), Crop(image[50:130, 70:330])])
    assert [reading.text for reading in readings] == ["480 N", "480 N"]


@pytest.mark.parametrize("shape", [(1, 1), (2, 900), (900, 2), (40, 40), (20, 20_000)])
def test_no_sure_value_is_seen_in_noise_or_plain_colour(reader, shape):
    noise = np.random.default_rng(0).integers(0, 256, shape, np.uint8)
    for reading in reader.read_results(map(Crop, (noise, noise * 0, noise * 0 + 255))):
        assert not reading.text or reading.doubt or reading.confidence < 0.9
