"""Our reader, PP-OCR and Tesseract on the same crops: accuracy, CPU time, and a plot.

Each FOLDER holds images and a labels.tsv (a header, then file name and text).
Needs rapidocr, matplotlib and the tesseract program.
"""

import argparse
import os
import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np
import pytesseract
from matplotlib.figure import Figure
from rapidocr import RapidOCR

from grader.reading.crop import Crop, Grey
from grader.reading.reader import Reader

Engine = Callable[[Grey], tuple[str, float]]  # text and confidence

SURE = 0.95
TOLERANCE = 0.01
RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


@dataclass(frozen=True)
class Outcome:
    right: bool
    same_mark: bool
    confidence: float


def ours() -> Engine:
    reader = Reader()

    def read(image: Grey) -> tuple[str, float]:
        (reading,) = reader.read_results([Crop(image)])
        return reading.text, 0.0 if reading.doubt else reading.confidence

    return read


def pp_ocr() -> Engine:
    threads = {"EngineConfig.onnxruntime.intra_op_num_threads": 1}
    engine = RapidOCR(params={"Global.log_level": "error", **threads})

    def read(image: Grey) -> tuple[str, float]:
        found = engine(cv2.cvtColor(image, cv2.COLOR_GRAY2BGR), use_det=False, use_cls=False)
        return (found.txts[0], found.scores[0]) if found.txts else ("", 0.0)

    return read


def tesseract() -> Engine:
    os.environ["OMP_THREAD_LIMIT"] = "1"

    def read(image: Grey) -> tuple[str, float]:
        table = pytesseract.image_to_data(image, config="--psm 7", output_type="dict")
        words = [(w, c) for w, c in zip(table["text"], table["conf"], strict=True) if w.strip()]
        return " ".join(w for w, _ in words), min((c / 100 for _, c in words), default=0.0)

    return read


def comparable(text: str, digits_only: bool) -> str:
    """Forgives spaces, the kind of decimal mark and zeros at the end of the decimals."""
    if digits_only:
        return re.sub(r"[-\s.,']", "", text)
    text = re.sub("[⁻⁰¹²³⁴-⁹]+", lambda power: "^" + power[0].translate(RAISED), text)
    text = "".join(text.translate(str.maketrans(",×*μ−", ".··µ-")).split())
    return re.sub(r"\.(\d*?)0*$", r".\1", text).removesuffix(".")


def same_mark(text: str, label: str) -> bool:
    """Whether the reading would be marked correct if the label were the expected answer."""
    read, written = (re.fullmatch(r"(-?\d+(?:\.\d+)?)(.*)", each) for each in (text, label))
    if not read or not written or read[2] != written[2]:
        return text == label
    return abs(float(read[1]) - float(written[1])) <= TOLERANCE * abs(float(written[1]))


def measure(
    engine: Engine, crops: list[tuple[Grey, str]], digits_only: bool
) -> tuple[list[Outcome], float]:
    """The outcomes, and milliseconds of CPU a crop, child processes included."""
    engine(crops[0][0])
    start = sum(os.times()[:4])
    readings = [engine(image) for image, _ in crops]
    milliseconds = 1000 * (sum(os.times()[:4]) - start) / len(crops)
    outcomes = []
    for (text, confidence), (_, label) in zip(readings, crops, strict=True):
        read, written = comparable(text, digits_only), comparable(label, digits_only)
        outcomes.append(Outcome(read == written, same_mark(read, written), confidence))
    return outcomes, milliseconds


def load(folder: Path, most: int | None) -> list[tuple[Grey, str]]:
    rows = (folder / "labels.tsv").read_text(encoding="utf-8").splitlines()[1:]
    rows = rows[:: max(1, len(rows) // (most or len(rows)))][:most]
    return [
        (np.asarray(cv2.imread(str(folder / name), cv2.IMREAD_GRAYSCALE), np.uint8), label)
        for name, label in (row.split("\t") for row in rows)
    ]


def plot(outcomes: dict[str, dict[str, list[Outcome]]], path: Path) -> None:
    figure = Figure(figsize=(3.2 * len(outcomes), 3.4), layout="constrained")
    panels = figure.subplots(1, len(outcomes), sharey=True, squeeze=False)[0]
    for panel, (folder, engines) in zip(panels, outcomes.items(), strict=True):
        for engine, crops in engines.items():
            wrong = [not crop.same_mark for crop in sorted(crops, key=lambda c: -c.confidence)]
            kept = np.arange(1, len(crops) + 1)
            sent, share = 100 - 100 * kept / len(crops), 100 * np.cumsum(wrong) / kept
            panel.plot(sent[sent <= 90], share[sent <= 90], label=engine)
        panel.set(title=folder, xlabel="Sent to a person, least sure first (%)", xlim=(0, 90))
        panel.set_yscale("symlog", linthresh=1)
        panel.set_yticks([0, 1, 3, 10, 30, 100], ["0", "1", "3", "10", "30", "100"])
        panel.set_ylim(-0.05, 110)
        panel.grid(alpha=0.3)
    panels[0].set_ylabel("Wrong marks among the rest (%)")
    figure.legend(*panels[0].get_legend_handles_labels(), loc="outside upper center", ncols=3)
    figure.savefig(path, dpi=110)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path, metavar="FOLDER")
    parser.add_argument("--crops", type=int, help="at most so many of each folder")
    parser.add_argument(
        "--digits-only",
        action="append",
        default=[],
        metavar="NAME",
        help="a folder whose labels leave out points and dashes",
    )
    parser.add_argument("--plot", type=Path, help="a PNG or SVG file to write")
    args = parser.parse_args()

    engines = {"grader": ours(), "PP-OCRv6 small": pp_ocr(), "Tesseract": tesseract()}
    outcomes: dict[str, dict[str, list[Outcome]]] = {}
    print("| Set | Crops | Reader | Right % | Sure % | Right when sure % | CPU ms a crop |")
    print("|---|---|---|---|---|---|---|")
    for folder in args.folders:
        crops = load(folder, args.crops)
        for name, engine in engines.items():
            found, milliseconds = measure(engine, crops, folder.name in args.digits_only)
            outcomes.setdefault(folder.name, {})[name] = found
            sure = [each.right for each in found if each.confidence >= SURE]
            right_when_sure = f"{100 * np.mean(sure):.1f}" if sure else "-"
            print(
                f"| {folder.name} | {len(crops)} | {name} "
                f"| {100 * np.mean([each.right for each in found]):.1f} "
                f"| {100 * len(sure) / len(crops):.1f} | {right_when_sure} | {milliseconds:.0f} |"
            )
    if args.plot:
        plot(outcomes, args.plot)


if __name__ == "__main__":
    main()
