"""Processor time to load rubrics, to draw variants, and to refuse what is no formula."""

import argparse
import json
import time
from collections.abc import Callable
from functools import partial

from rubrics.loader import parse_rubric
from rubrics.variants import draw_givens
from solutions.catalogue import problem_files
from solutions.errors import InputError

REFUSED = {
    "__import__": '__import__("os")',
    "9^9^9": "9^9^9",
    "10,000 brackets": "(" * 10_000 + "1" + ")" * 10_000,
}


def chain(steps: int) -> str:
    lines = [f"    s{n + 1}: {{formula: 1.001*s{n}, unit: N, points: 1}}" for n in range(steps)]
    head = "tasks:\n- id: t\n  given: {s0: {from: 1 N, to: 99 N, step: 1 N}}\n  steps:\n"
    return head + "\n".join(lines)


def refuse(text: str) -> None:
    try:
        parse_rubric(text)
    except InputError:
        return
    raise SystemExit(f"This was not refused: {text[:80]}")


def report(what: str, work: Callable[[], object]) -> None:
    start = time.process_time()
    work()
    print(f"{what:<50}{time.process_time() - start:8.3f} s")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sheets", type=int, default=2000)
    sheets = parser.parse_args().sheets
    report("first rubric of a process, 60 steps", partial(parse_rubric, chain(60)))
    for steps in (60, 600):
        report(f"a further rubric, {steps} steps", partial(parse_rubric, chain(steps)))
    tasks = [{"id": f"t{n}", "use": problem} for n, problem in enumerate(problem_files())]
    report(f"all {len(tasks)} problems", partial(parse_rubric, json.dumps({"tasks": tasks})))
    rubric = parse_rubric(chain(60))
    report(f"{sheets} variants, 60 steps", lambda: [draw_givens(rubric, n) for n in range(sheets)])
    for name, formula in REFUSED.items():
        text = json.dumps({"tasks": [{"id": "t", "steps": {"x": {"formula": formula}}}]})
        report(f"refusing {name}", partial(refuse, text))
    report("refusing YAML nested 10,000 deep", partial(refuse, "tasks: " + "[" * 10_000))


if __name__ == "__main__":
    main()
