"""Starts the network from the weights of PP-OCRv6, which the `rapidocr` package carries."""

from collections.abc import Iterator
from importlib.metadata import distribution

import onnx
import torch
from onnx.numpy_helper import to_array
from torch import Tensor, nn

from grader.reading.alphabet import ALPHABET, NOTHING
from training.network import Network

MODEL = "rapidocr/models/PP-OCRv6_rec_small.onnx"
LOOKALIKES = {"µ": "μ", "⌀": "Ø"}


def from_pp_ocr() -> Network:
    model = onnx.load(str(distribution("rapidocr").locate_file(MODEL)))
    *weights, symbol_weights, symbol_biases = _weights_in_order(model)
    weights[0] = weights[0].sum(1, keepdim=True)  # three colours to grey
    network = Network()
    *careful, symbols = network.careful.children()
    layers = nn.ModuleList([network.quick.stem, network.quick.blocks, *careful])
    targets = [tensor for tensor in layers.state_dict().values() if tensor.is_floating_point()]
    for target, weight in zip(targets, weights, strict=True):
        target.copy_(weight.reshape(target.shape))
    known = [NOTHING, *model.metadata_props[0].value.splitlines(), " "]
    rows = [0 if s == NOTHING else known.index(LOOKALIKES.get(s, s), 1) for s in ALPHABET]
    symbols.load_state_dict({"weight": symbol_weights[rows], "bias": symbol_biases[rows]})
    return network


def _weights_in_order(model: onnx.ModelProto) -> Iterator[Tensor]:
    stored = {tensor.name: to_array(tensor) for tensor in model.graph.initializer}
    for node in model.graph.node:
        if node.op_type == "Identity" and node.input[0] in stored:
            stored[node.output[0]] = stored[node.input[0]]
            continue
        for array in (stored[name] for name in node.input if name in stored):
            if array.dtype.kind == "f" and array.size > 1:
                yield torch.tensor(array.T if node.op_type == "MatMul" else array)
