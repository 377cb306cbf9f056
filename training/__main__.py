"""python -m training DATA: trains, exports and calibrates the reader."""

import argparse
from pathlib import Path

from grader.reading.reader import MODELS
from training.calibration import calibrate
from training.export import export
from training.fitting import averaged, fit
from training.sources import collect


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m training", description=__doc__)
    parser.add_argument("data", type=Path, help="folder of .npz and .jsonl.gz handwriting")
    parser.add_argument(
        "--without",
        action="append",
        default=[],
        metavar="NAME",
        help="leave out the files whose names begin so, such as unipen; may be repeated",
    )
    parser.add_argument("--lines", type=int, default=140_000, help="lines to train on")
    parser.add_argument("--calibration-lines", type=int, default=2000)
    parser.add_argument(
        "--checkpoint",
        type=Path,
        default=Path("build/reader.pt"),
        help="training goes on from this file if it exists",
    )
    parser.add_argument("--out", type=Path, default=MODELS, help="default: the package's own")
    args = parser.parse_args()

    names = [path.name for path in args.data.glob("*")]
    for name in args.without:
        if not any(each.startswith(name) for each in names):
            parser.error(f"--without {name}: no file in {args.data} begins so")
    collected = collect(args.data, held_out=False, without=args.without)
    if not collected.writers_of_digits:
        parser.error(f"{args.data} holds no digits; docs/model-card.md describes the files")
    args.checkpoint.parent.mkdir(parents=True, exist_ok=True)
    fit(collected, args.checkpoint, args.lines)
    export(averaged(args.checkpoint), args.out)
    held_out = collect(args.data, held_out=True, without=args.without)
    calibrate(held_out, args.out, args.calibration_lines)
    print(f"The models are in {args.out}. Next: python benchmarks/reader.py FOLDER...")


if __name__ == "__main__":
    main()
