import cv2
import numpy as np
import pytest

from grader.evidence import Doubt
from grader.reading.text_models import FOLDER_SETTING, TextModels, model_folder
from grader.reading.words import WordReader
from solutions.errors import InputError
from support.working import PX_PER_MM, handwritten, switch_on_text_models


@pytest.fixture
def read(monkeypatch):
    reader = WordReader(TextModels(switch_on_text_models(monkeypatch)))
    return lambda box: reader.read(box, PX_PER_MM)


def test_lines_are_read_in_order_even_in_pencil(read):
    reading = read(255 - (255 - handwritten("Nieten\nKleben", (100, 30))) // 3)
    assert (reading.text, reading.doubt) == ("Nieten\nKleben", None)


@pytest.mark.parametrize(("level", "doubt"), [(0.6, Doubt.WORDS), (1.15, None)])
def test_a_stroke_through_a_word_goes_to_a_person_and_one_below_it_does_not(read, level, doubt):
    box = handwritten("Klemmen", (100, 20))
    left, top, width, height = cv2.boundingRect((box < 128).astype(np.uint8))
    y = round(top + level * height)
    cv2.line(box, (left - 5, y + 1), (left + width + 5, y - 1), 40, 3)
    assert read(box).doubt is doubt


def test_an_arrow_goes_to_a_person(read):
    box = handwritten("Nieten", (100, 30))
    cv2.arrowedLine(box, (380, 210), (760, 170), 40, 3)
    assert read(box).doubt is Doubt.WORDS


def test_the_folder_is_a_setting_and_a_broken_model_is_named(tmp_path, monkeypatch):
    monkeypatch.setenv(FOLDER_SETTING, str(tmp_path))
    assert model_folder() is None
    for name in ("a_det.onnx", "a_rec.onnx"):
        (tmp_path / name).write_bytes(b"no model")
    with pytest.raises(InputError, match=r"a_det\.onnx: this model cannot be loaded"):
        WordReader(TextModels(model_folder())).read(handwritten("Nut", (60, 20)), PX_PER_MM)
