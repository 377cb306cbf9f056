"""Page images, named by their content so that writing one twice does no harm."""

import hashlib
import re
from collections.abc import Set
from dataclasses import dataclass
from pathlib import Path

from grader.files import write_atomically

_NAME = re.compile(r"[0-9a-f]{32}\.[a-z0-9]{2,4}")


@dataclass(frozen=True, slots=True)
class ImageFolder:
    folder: Path

    def put(self, data: bytes, suffix: str) -> str:
        """Keep an encoded image and give its name."""
        name = f"{hashlib.sha256(data).hexdigest()[:32]}.{suffix.lstrip('.').lower()}"
        path = self.path(name)
        if not path.exists() or path.stat().st_size != len(data):
            write_atomically(path, data, durable=True)
        return name

    def path(self, name: str) -> Path:
        if not _NAME.fullmatch(name):
            raise ValueError(f"{name!r} is not the name of a stored image")
        return self.folder / name[:2] / name

    def keep_only(self, names: Set[str]) -> None:
        for path in self.folder.glob("*/*"):
            if path.name not in names:
                path.unlink()
