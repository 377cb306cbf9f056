"""Turns the paths that a user names into plain files: folders are walked and ZIPs unpacked."""

import hashlib
import lzma
import os
import shutil
import uuid
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path, PurePosixPath

from filelock import FileLock, Timeout

from grader.store.store import DATABASE
from solutions.errors import InputError

MAX_ZIP_DEPTH = 3
MAX_ZIP_ENTRIES = 50_000
MAX_UNPACKED_BYTES = 30 * 10**9
MAX_ZIP_RATIO = 100
# Uncompressed scans of white paper pack better than any ratio, so small archives are let through.
ALWAYS_UNPACKED_BYTES = 300 * 10**6


class Kind(StrEnum):
    IMAGE = "image"
    PDF = "pdf"
    TABLE = "table"
    TEXT = "text"


IMAGE_SUFFIXES = (".jpg", ".jpeg", ".png", ".tif", ".tiff", ".heic", ".heif", ".bmp", ".webp")
_KINDS = {
    ".pdf": Kind.PDF,
    **dict.fromkeys(IMAGE_SUFFIXES, Kind.IMAGE),
    **dict.fromkeys((".csv", ".tsv", ".xlsx", ".xls"), Kind.TABLE),
    **dict.fromkeys((".md", ".tex", ".txt"), Kind.TEXT),
}
_IMAGE_STARTS = (b"\xff\xd8\xff", b"\x89PNG", b"II*\x00", b"MM\x00*")
_CLUTTER = {"__macosx", "thumbs.db", "desktop.ini"}
_ZIP_DAMAGE = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, ValueError)


@dataclass(frozen=True, slots=True)
class Source:
    path: Path  # valid only inside `gather`
    name: str  # as shown to the user, with the folders and ZIPs that it came in
    digest: str
    kind: Kind


@dataclass(frozen=True, slots=True)
class Failure:
    file: str
    message: str  # names the file, the cause and the way out

    @classmethod
    def of(cls, file: str, cause: str) -> "Failure":
        return cls(file, f"{file}: {cause}")


@dataclass(frozen=True, slots=True)
class Inputs:
    files: tuple[Source, ...]
    failures: tuple[Failure, ...]
    skipped: tuple[str, ...]  # files of other kinds that lay in a folder or ZIP


@contextmanager
def gather(paths: Iterable[Path], work: Path) -> Iterator[Inputs]:
    """Every file under `paths`. What came out of a ZIP is deleted again when the block ends."""
    with ExitStack() as cleanup:
        gatherer = _Gatherer(work / ".unpacked", cleanup)
        for path in paths:
            gatherer.add(path)
        yield Inputs(tuple(gatherer.files), tuple(gatherer.failures), tuple(gatherer.skipped))


@dataclass(slots=True)
class _Allowance:
    """What a ZIP and all ZIPs inside it may still unpack."""

    size: int
    entries: int = MAX_ZIP_ENTRIES

    def spend(self, entries: list[zipfile.ZipInfo]) -> None:
        self.entries -= len(entries)
        self.size -= sum(entry.file_size for entry in entries)
        if self.entries < 0:
            raise InputError(f"a ZIP may hold {MAX_ZIP_ENTRIES:,} files. Split it.")
        if self.size < 0:
            raise InputError(
                f"a ZIP may unpack to {MAX_ZIP_RATIO} times its size, and to "
                f"{MAX_UNPACKED_BYTES // 10**9} GB at most. If you trust this one, unpack it "
                "yourself and name the folder."
            )


class _Gatherer:
    def __init__(self, scratch_root: Path, cleanup: ExitStack) -> None:
        self.files: list[Source] = []
        self.failures: list[Failure] = []
        self.skipped: list[str] = []
        self._scratch_root = scratch_root
        self._scratch: Path | None = None
        self._cleanup = cleanup

    def add(self, path: Path) -> None:
        before = len(self.files) + len(self.failures)
        if not path.exists():
            self._fail(str(path), "there is no such file or folder. Check the path.")
        elif path.is_dir():
            self._add_folder(path)
        elif not self._add_file(path, _printable(path.name)):
            self._fail(
                _printable(path.name),
                "this is no scan, table or typed work. Give a PDF, JPEG, PNG, TIFF or HEIC file, "
                "a .csv or .xlsx table, a .md, .tex or .txt file, or a folder or ZIP of them.",
            )
        if len(self.files) + len(self.failures) == before:
            self._fail(str(path), "this holds no scans, tables or typed work. Check the path.")

    def _fail(self, name: str, cause: str) -> None:
        self.failures.append(Failure.of(name, cause))

    def _add_folder(self, root: Path) -> None:
        def refused(error: OSError) -> None:
            self._fail(str(error.filename), f"{error.strerror}. Check its permissions.")

        seen = set()
        for place, folders, names in os.walk(root, onerror=refused, followlinks=True):
            folder = Path(place)
            # A work folder holds the empty sheets and our own copy of every page.
            if folder.resolve() in seen or DATABASE in names:
                folders.clear()
                continue
            seen.add(folder.resolve())
            folders[:] = sorted(name for name in folders if not _is_clutter(name))
            for path in (folder / name for name in sorted(names) if not _is_clutter(name)):
                name = _printable(path.relative_to(root).as_posix())
                if not self._add_file(path, name):
                    self.skipped.append(name)

    def _add_file(
        self, path: Path, name: str, depth: int = 0, allowance: _Allowance | None = None
    ) -> bool:
        """False if the file is of no kind that we take."""
        if path.exists() and not path.is_file():
            return False
        if _suffix(name) == ".zip":
            self._add_zip(path, name, depth + 1, allowance)
            return True
        try:
            with path.open("rb") as file:
                start = file.read(8)
                kind = _kind(name, start)
                if kind is None:
                    return False
                file.seek(0)
                digest = hashlib.file_digest(file, "sha256").hexdigest()
        except OSError as error:
            self._fail(name, f"{error.strerror}. Check that the file can be opened.")
            return True
        if start:
            self.files.append(Source(path, name, digest, kind))
        else:
            self._fail(name, "the file is empty. Copy or scan it again.")
        return True

    def _add_zip(self, path: Path, name: str, depth: int, allowance: _Allowance | None) -> None:
        try:
            if depth > MAX_ZIP_DEPTH:
                raise InputError(f"ZIPs may be nested {MAX_ZIP_DEPTH} deep. Unpack the outer one.")
            with _open_zip(path) as archive:
                usual = max(MAX_ZIP_RATIO * path.stat().st_size, ALWAYS_UNPACKED_BYTES)
                allowance = allowance or _Allowance(min(usual, MAX_UNPACKED_BYTES))
                allowance.spend(archive.infolist())
                for entry in sorted(archive.infolist(), key=lambda entry: entry.filename):
                    parts = _entry_parts(entry)
                    if entry.is_dir() or not parts or any(map(_is_clutter, parts)):
                        continue
                    inner = "/".join((name, *parts))
                    unpacked = self._unpack(archive, entry, inner)
                    if unpacked and not self._add_file(unpacked, inner, depth, allowance):
                        self.skipped.append(inner)
        except InputError as error:
            self._fail(name, str(error))

    def _unpack(self, archive: zipfile.ZipFile, entry: zipfile.ZipInfo, name: str) -> Path | None:
        # The name in the archive never becomes a path, so no entry can leave the folder.
        suffix = _suffix(name) if _suffix(name) in _KINDS else ""
        target = self._scratch_folder() / f"{uuid.uuid4().hex}{suffix}"
        if entry.flag_bits & 1:
            self._fail(name, "the ZIP needs a password. Unpack it yourself and name the folder.")
            return None
        try:
            with archive.open(entry) as packed, target.open("wb") as file:
                shutil.copyfileobj(packed, file)
        except (*_ZIP_DAMAGE, NotImplementedError, OSError) as error:
            if isinstance(error, OSError) and error.errno:  # a full disk, not a damaged stream
                raise
            self._fail(name, "this cannot be unpacked. Pack the ZIP again, or name the folder.")
            return None
        return target

    def _scratch_folder(self) -> Path:
        if self._scratch is None:
            self._scratch = self._cleanup.enter_context(_scratch_folder(self._scratch_root))
        return self._scratch


@contextmanager
def _scratch_folder(root: Path) -> Iterator[Path]:
    """A folder of our own. Those that killed runs left behind go first; a lock tells which."""
    root.mkdir(parents=True, exist_ok=True)
    for left in root.glob("*/"):
        with suppress(Timeout), FileLock(left.with_suffix(".lock"), timeout=0):
            shutil.rmtree(left, ignore_errors=True)
    folder = root / uuid.uuid4().hex
    with FileLock(folder.with_suffix(".lock")):
        folder.mkdir()
        try:
            yield folder
        finally:
            shutil.rmtree(folder, ignore_errors=True)
    folder.with_suffix(".lock").unlink(missing_ok=True)


def _open_zip(path: Path) -> zipfile.ZipFile:
    try:
        return zipfile.ZipFile(path)
    except (*_ZIP_DAMAGE, NotImplementedError, OSError) as error:
        raise InputError("this ZIP is damaged or cut short. Copy or download it again.") from error


def _entry_parts(entry: zipfile.ZipInfo) -> list[str]:
    name = entry.filename
    if not entry.flag_bits & 0x800:  # macOS writes UTF-8 names without saying so
        with suppress(UnicodeError):
            name = name.encode("cp437").decode("utf-8")
    parts = _printable(name).replace("\\", "/").split("/")
    return [part for part in parts if part not in ("", ".", "..")]


def _kind(name: str, start: bytes) -> Kind | None:
    if start.startswith(b"%PDF-"):
        return Kind.PDF
    if start.startswith(_IMAGE_STARTS):
        return Kind.IMAGE
    return _KINDS.get(_suffix(name))


def _suffix(name: str) -> str:
    return PurePosixPath(name).suffix.lower()


def _is_clutter(name: str) -> bool:
    return name.startswith((".", "~$")) or name.lower() in _CLUTTER


def _printable(name: str) -> str:
    """Bytes that are no UTF-8 and control characters would break the store and the terminal."""
    return "".join(c if c.isprintable() or c in "\xa0\u202f" else "\ufffd" for c in name)
