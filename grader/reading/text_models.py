"""The two networks of the extra `[text]`: one finds lines of writing, and one reads them.

They are PP-OCR's, from the files that the `rapidocr` package carries. That package's own code is
not used, because it downloads what it misses.
"""

import os
from functools import cached_property
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

import cv2
import numpy as np
from numpy.typing import NDArray

from grader.reading.crop import Grey
from grader.reading.search import Columns
from solutions.errors import InputError

if TYPE_CHECKING:
    from onnxruntime import InferenceSession

FOLDER_SETTING = "GRADER_TEXT_MODELS"
HOW_TO_INSTALL = "pip install rapidocr"
LINE_HEIGHT = 48
_WIDEST_LINE = 3200
_PATTERNS = ("*_det*.onnx", "*_rec*.onnx")


def model_folder() -> Path | None:
    """None if the models are not installed."""
    if setting := os.environ.get(FOLDER_SETTING):
        folder = Path(setting).expanduser()
    elif (package := find_spec("rapidocr")) and package.origin:
        folder = Path(package.origin).with_name("models")
    else:
        return None
    return folder if all(any(folder.glob(pattern)) for pattern in _PATTERNS) else None


class TextModels:
    def __init__(self, folder: Path) -> None:
        self._finder, self._reader = (max(folder.glob(pattern)) for pattern in _PATTERNS)

    def text_chance(self, grey: Grey) -> NDArray[np.float32]:
        """For each pixel, the chance that it lies in the core of a line."""
        height, width = grey.shape
        padded = np.pad(grey, ((0, -height % 32), (0, -width % 32)), constant_values=255)
        chance: NDArray[np.float32] = _run(self._finding, padded)[0, :height, :width]
        return chance

    def columns(self, line: Grey, alphabet: str, stretch: float = 1.0) -> Columns:
        """From left to right, the chance of each symbol. The first of them stands for nothing."""
        width = round(line.shape[1] * LINE_HEIGHT / line.shape[0] * stretch)
        size = (min(max(width, LINE_HEIGHT // 2), _WIDEST_LINE), LINE_HEIGHT)
        everything = _run(self._reading, cv2.resize(line, size, interpolation=cv2.INTER_AREA))
        known = [self._symbols.get(symbol, 0) for symbol in alphabet[1:]]
        columns = everything[:, [0, *known]] * np.array([1, *map(bool, known)], np.float32)
        # What other scripts would have had is shared out, so a smudge stays a doubtful letter.
        shared: Columns = columns / np.maximum(columns.sum(axis=1, keepdims=True), 1e-9)
        return shared

    @cached_property
    def _finding(self) -> "InferenceSession":
        return _open(self._finder)

    @cached_property
    def _reading(self) -> "InferenceSession":
        return _open(self._reader)

    @cached_property
    def _symbols(self) -> dict[str, int]:
        listed = self._reading.get_modelmeta().custom_metadata_map.get("character")
        if not listed:
            raise InputError(f"{self._reader}: this model lists no characters. {_ADVICE}")
        return {symbol: index for index, symbol in enumerate([*listed.splitlines(), " "], 1)}


_ADVICE = f"Install the extra again, or correct {FOLDER_SETTING}."


def _open(path: Path) -> "InferenceSession":
    from grader.reading.network import open_session  # `grade` asks for the folder on every run

    try:
        return open_session(path)
    except Exception as error:  # onnxruntime's errors share no base
        raise InputError(f"{path}: this model cannot be loaded. {_ADVICE}") from error


def _run(session: "InferenceSession", grey: NDArray[np.generic]) -> NDArray[np.float32]:
    picture = np.repeat(grey.astype(np.float32)[None, None] / 127.5 - 1, 3, axis=1)
    output: NDArray[np.float32] = session.run(None, {session.get_inputs()[0].name: picture})[0][0]
    return output
