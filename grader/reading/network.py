"""Runs the trained network, which comes in two halves: a quick one, and a careful one after it."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import onnxruntime
from numpy.typing import NDArray

from grader.reading.search import Columns
from grader.reading.strip import Ink


@dataclass(frozen=True, slots=True)
class Glance:
    columns: Columns
    features: NDArray[np.float32]  # what the careful half goes on from


class Network:
    def __init__(self, folder: Path) -> None:
        self._quick = open_session(folder / "quick.onnx")
        self._careful = open_session(folder / "careful.onnx")

    def glance(self, strip: Ink) -> Glance:
        scores, features = self._quick.run(None, {"strip": strip[None, None]})
        return Glance(np.exp(scores[0]), features)

    def study(self, glance: Glance) -> Columns:
        (scores,) = self._careful.run(None, {"features": glance.features})
        columns: Columns = np.exp(scores[0])
        return columns


def open_session(path: Path) -> onnxruntime.InferenceSession:
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1  # one reader per process
    options.enable_mem_pattern = False  # every strip has another width
    return onnxruntime.InferenceSession(path.read_bytes(), options, ["CPUExecutionProvider"])
