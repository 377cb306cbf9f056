"""Writes the two halves of the network as ONNX."""

import io
from pathlib import Path

import numpy as np
import onnx
import torch
from onnx import TensorProto, helper, numpy_helper
from torch import Tensor, nn

from grader.reading.strip import HEIGHT
from training.network import Network


def export(network: Network, folder: Path) -> None:
    strip = torch.ones(1, 1, HEIGHT, 96)
    _, features = network.quick(strip)
    folder.mkdir(parents=True, exist_ok=True)
    _write(network.quick, strip, "strip", ["scores", "features"], folder / "quick.onnx")
    _write(network.careful, features, "features", ["scores"], folder / "careful.onnx")


def _write(half: nn.Module, example: Tensor, name: str, outputs: list[str], path: Path) -> None:
    axes = {"strip": {3: "width"}, "features": {3: "columns"}, "scores": {1: "columns"}}
    exported = io.BytesIO()
    torch.onnx.export(
        half,
        (example,),
        exported,  # type: ignore[arg-type]
        input_names=[name],
        output_names=outputs,
        dynamic_axes={key: axes[key] for key in (name, *outputs)},
        opset_version=17,
        dynamo=False,
    )
    model = onnx.load_from_string(exported.getvalue())
    _store_at_half_size(model.graph)
    onnx.save(model, path)


def _store_at_half_size(graph: onnx.GraphProto) -> None:
    """Weights are stored in 16 bits and widened once, when the model is loaded."""
    for tensor in graph.initializer:
        weights, name = numpy_helper.to_array(tensor), tensor.name
        if weights.dtype == np.float32 and weights.size > 1000:
            tensor.CopyFrom(numpy_helper.from_array(weights.astype(np.float16), f"{name}.half"))
            graph.node.insert(
                0, helper.make_node("Cast", [tensor.name], [name], to=TensorProto.FLOAT)
            )
