"""The network: PP-OCRv6's small recogniser with our alphabet and a second, early way out.

`Quick` is the first third with a small head of its own. `Careful` goes on from its features.
Layers are declared in the order in which PP-OCR's graph uses them; `pretrained` relies on that.
"""

from torch import Tensor, cat, nn
from torch.nn import functional

from grader.reading.alphabet import ALPHABET

NECK = 120
HEADS = 8


class Stem(nn.Module):
    """Takes the line to a quarter of its height and width."""

    def __init__(self) -> None:
        super().__init__()
        self.first = nn.Conv2d(1, 48, 3, stride=2, padding=1)
        self.narrow = nn.Conv2d(48, 24, 2)
        self.widen = nn.Conv2d(24, 48, 2)
        self.second = nn.Conv2d(96, 48, 3, stride=2, padding=1)
        self.out = nn.Conv2d(48, 96, 1)

    def forward(self, lines: Tensor) -> Tensor:
        x = functional.pad(self.first(lines).relu_(), (0, 1, 0, 1))
        side = self.widen(functional.pad(self.narrow(x).relu_(), (0, 1, 0, 1))).relu_()
        x = cat([functional.max_pool2d(x, 2, stride=1), side], dim=1)
        return functional.relu(self.out(self.second(x).relu_()))


class Gate(nn.Module):
    """Squeeze and excitation."""

    def __init__(self, channels: int) -> None:
        super().__init__()
        self.squeeze = nn.Conv2d(channels, channels // 4, 1)
        self.excite = nn.Conv2d(channels // 4, channels, 1)

    def forward(self, x: Tensor) -> Tensor:
        summary = self.squeeze(x.mean((2, 3), keepdim=True)).relu()
        return x * functional.hardsigmoid(self.excite(summary))


class Block(nn.Module):
    """Mixes neighbours, then channels. One that widens the channels halves the height."""

    def __init__(self, channels: int, *, gated: bool = False, widens: bool = False) -> None:
        super().__init__()
        self.widens = widens
        stride = (2, 1) if widens else (1, 1)
        self.local = nn.Conv2d(channels, channels, 3, stride, padding=1, groups=channels)
        self.gate = Gate(channels) if gated else nn.Identity()
        self.expand = nn.Conv2d(channels, 2 * channels, 1)
        self.project = nn.Conv2d(2 * channels, 2 * channels if widens else channels, 1)

    def forward(self, x: Tensor) -> Tensor:
        x = self.gate(self.local(x))
        mixed: Tensor = self.project(functional.gelu(self.expand(x)))
        return mixed if self.widens else x + mixed


class Attention(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.norm = nn.LayerNorm(NECK)
        self.qkv = nn.Linear(NECK, 3 * NECK)
        self.out = nn.Linear(NECK, NECK)
        self.mix = nn.Sequential(
            nn.LayerNorm(NECK), nn.Linear(NECK, 2 * NECK), nn.SiLU(), nn.Linear(2 * NECK, NECK)
        )

    def forward(self, x: Tensor) -> Tensor:
        heads = self.qkv(self.norm(x)).reshape(x.shape[0], -1, 3, HEADS, NECK // HEADS)
        query, key, value = heads.permute(2, 0, 3, 1, 4)
        weights = (query @ key.transpose(2, 3) * (NECK // HEADS) ** -0.5).softmax(-1)
        x = x + self.out((weights @ value).transpose(1, 2).flatten(2))
        mixed: Tensor = x + self.mix(x)
        return mixed


def along(inputs: int, outputs: int, width: int = 1, groups: int = 1, step: int = 1) -> nn.Module:
    """A convolution along the line."""
    padding = step * (width // 2)
    return nn.Sequential(
        nn.Conv1d(inputs, outputs, width, 1, padding, step, groups, bias=False),
        nn.BatchNorm1d(outputs),
        nn.SiLU(),
    )


class QuickHead(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.reduce = along(192 * 4, 160)
        self.context = nn.ModuleList(along(160, 160, 3, step=step) for step in (1, 2, 3))
        self.symbols = nn.Linear(160, len(ALPHABET))

    def forward(self, features: Tensor) -> Tensor:
        x = self.reduce(features.flatten(1, 2))
        for layer in self.context:
            x = x + layer(x)
        return functional.log_softmax(self.symbols(x.transpose(1, 2)), -1)


class Quick(nn.Module):
    """Lines (batch, 1, 32, width) to log probabilities (batch, width / 4, symbol) and features."""

    def __init__(self) -> None:
        super().__init__()
        self.stem = Stem()
        self.blocks = nn.Sequential(
            Block(96, gated=True),
            Block(96),
            Block(96),
            Block(96, widens=True),
            Block(192, gated=True),
        )
        self.head = QuickHead()

    def forward(self, lines: Tensor) -> tuple[Tensor, Tensor]:
        features = self.blocks(self.stem(lines))
        return self.head(features), features


class Careful(nn.Module):
    """The features of `Quick` to log probabilities."""

    def __init__(self) -> None:
        super().__init__()
        self.blocks = nn.Sequential(
            *(Block(192, gated=number % 2 == 1) for number in range(5)),
            Block(192, widens=True),
            Block(384, gated=True),
            Block(384),
        )
        self.skip = along(384, NECK)
        self.reduce = along(384, NECK)
        self.local = along(NECK, NECK, 7, groups=NECK)
        self.attention = nn.Sequential(Attention(), Attention(), nn.LayerNorm(NECK, eps=1e-6))
        self.symbols = nn.Linear(NECK, len(ALPHABET))

    def forward(self, features: Tensor) -> Tensor:
        columns = self.blocks(features).mean(2)
        x = self.reduce(columns)
        x = self.attention((x + self.local(x)).transpose(1, 2))
        return functional.log_softmax(self.symbols(x + self.skip(columns).transpose(1, 2)), -1)


class Network(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.quick = Quick()
        self.careful = Careful()

    def forward(self, lines: Tensor) -> tuple[Tensor, Tensor]:
        early, features = self.quick(lines)
        return early, self.careful(features)
