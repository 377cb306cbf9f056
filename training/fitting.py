"""The training loop. It can be stopped at any time and goes on from its checkpoint."""

import copy
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from grader.reading.alphabet import INDEX
from grader.reading.strip import HEIGHT, STRIDE, ink_of, stretch_for, strip_of
from training.network import Network
from training.pretrained import from_pp_ocr
from training.samples import Samples
from training.sources import Collected

BATCH = 12
POOL = 16  # batches drawn at once and sorted by width, so that little is padding
WARM_UP = 1500  # lines
# PP-OCR's layers come with their normalisation folded in, so their sizes differ a hundredfold.
# Each gets a step in proportion to its size.
RELATIVE_STEP = 0.0025
NEW_HEAD_STEP = 0.0015
AVERAGING = 0.995
SAVE_EVERY = 10 * POOL


def fit(collected: Collected, checkpoint: Path, lines: int) -> None:
    """Train until the checkpoint has seen `lines` lines."""
    torch.set_flush_denormal(True)
    network = from_pp_ocr().to(memory_format=torch.channels_last)  # type: ignore[call-overload]
    network.quick.stem.requires_grad_(False)  # it knows real ink, which ours only imitates
    average, steps = copy.deepcopy(network), _steps(network)
    halfway = copy.deepcopy(network)
    optimiser = torch.optim.Adam([{"params": [p]} for p in steps], betas=(0.9, 0.98), fused=True)
    parts: dict[str, Network | torch.optim.Optimizer] = {
        "network": network,
        "average": average,
        "halfway": halfway,
        "optimiser": optimiser,
    }
    seen, sources = 0, sorted(collected.sources)
    if checkpoint.exists():
        state = torch.load(checkpoint)
        for name, part in parts.items():
            part.load_state_dict(state[name])
        seen = state["seen"]
        if state["sources"] != sources:
            raise SystemExit(f"{checkpoint} was trained on other sources. Name a new checkpoint.")
    losses, started = [], time.monotonic()
    for strips, labels in _batches(Samples(collected, seed=seen)):
        if seen >= lines:
            return
        pace = min((seen + BATCH) / WARM_UP, 1, 0.02 + (1 - seen / lines) / 0.7)
        for group, step in zip(optimiser.param_groups, steps.values(), strict=True):
            group["lr"] = step * pace
        losses.append(_learn(network, optimiser, strips, labels))
        _follow(average, network, min(AVERAGING, seen / (seen + 10 * BATCH)))
        if seen <= lines / 2 < seen + BATCH:
            _follow(halfway, average, 0)
        seen += BATCH
        if len(losses) == SAVE_EVERY or seen >= lines:
            partial = checkpoint.with_suffix(".partial")
            states = {name: part.state_dict() for name, part in parts.items()}
            torch.save({"seen": seen, "sources": sources, **states}, partial)
            partial.replace(checkpoint)
            quick, careful = np.mean(losses, axis=0)
            rate = len(losses) * BATCH / (time.monotonic() - started)
            print(f"{seen} lines, {rate:.1f}/s, loss {quick:.3f} and {careful:.3f}", flush=True)
            losses, started = [], time.monotonic()


def averaged(checkpoint: Path) -> Network:
    """The mean of the weights at the end and at half time: it reads real ink better."""
    state, network, halfway = torch.load(checkpoint), Network(), Network()
    network.load_state_dict(state["average"])
    halfway.load_state_dict(state["halfway"])
    _follow(network, halfway, 0.5)
    return network.eval()


def _steps(network: Network) -> dict[Tensor, float]:
    steps: dict[Tensor, float] = {}
    for name, weights in network.named_parameters():
        if name.startswith("quick.head"):
            steps[weights] = NEW_HEAD_STEP
        elif weights.requires_grad:
            size = max(float(weights.detach().square().mean().sqrt()), 0.02)
            steps[weights] = RELATIVE_STEP * size * (1 if ".blocks." in name else 2)
    return steps


def _batches(samples: Samples) -> Iterator[tuple[Tensor, list[str]]]:
    while True:
        drawn = [samples.draw() for _ in range(BATCH * POOL)]
        pool = []
        for sample in drawn:
            stretch = stretch_for(sample.fill * samples.rng.uniform(0.85, 1.25))
            pool.append((strip_of(ink_of(sample.image), stretch), sample.label))
        pool.sort(key=lambda pair: pair[0].shape[1])
        for start in samples.rng.sample(range(0, len(pool), BATCH), POOL):
            batch = pool[start : start + BATCH]
            width = min(batch[-1][0].shape[1], int(batch[BATCH // 2][0].shape[1] * 1.15))
            width = -(-width // (2 * STRIDE)) * 2 * STRIDE
            strips = torch.ones(BATCH, 1, HEIGHT, width)
            for row, (strip, _) in zip(strips, batch, strict=True):
                fitted = torch.from_numpy(strip)[None, None]
                if strip.shape[1] > width:
                    fitted = functional.interpolate(fitted, (HEIGHT, width), mode="bilinear")
                row[:, :, : fitted.shape[3]] = fitted[0]
            yield strips, [label for _, label in batch]


def _learn(
    network: Network, optimiser: torch.optim.Optimizer, strips: Tensor, labels: list[str]
) -> tuple[float, float]:
    early, late = network(strips)
    quick, careful = _ctc(early, labels), _ctc(late, labels)
    # The careful head teaches the quick one column by column, which CTC alone does slowly.
    taught = functional.kl_div(early, late.detach(), reduction="batchmean", log_target=True)
    optimiser.zero_grad()
    torch.autograd.backward(careful + 0.3 * quick + 0.3 * taught)
    torch.nn.utils.clip_grad_norm_(network.parameters(), 10.0)
    optimiser.step()
    return quick.item(), careful.item()


def _ctc(scores: Tensor, labels: list[str]) -> Tensor:
    targets = torch.tensor([INDEX[char] for label in labels for char in label], dtype=torch.long)
    columns, lengths = (scores.shape[1],) * len(labels), tuple(map(len, labels))
    total = torch.ctc_loss(scores.transpose(0, 1), targets, columns, lengths, 0, 2, True)
    return total / len(labels)


@torch.no_grad()
def _follow(average: Network, network: Network, keep: float) -> None:
    for old, new in zip(average.state_dict().values(), network.state_dict().values(), strict=True):
        if old.is_floating_point():
            old.lerp_(new, 1 - keep)
