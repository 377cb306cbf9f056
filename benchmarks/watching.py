"""Time and memory of a command, with all the processes that it starts."""

import subprocess
import time
from contextlib import suppress

import psutil


def watch(run: subprocess.Popen[bytes]) -> tuple[float, int]:
    """Seconds until a command that has just started ends, and bytes at its peak.

    Resident sizes are added up, which counts shared libraries once for each process.
    """
    start, peak = time.perf_counter(), 0
    while run.poll() is None:
        with suppress(psutil.NoSuchProcess):
            main = psutil.Process(run.pid)
            family = (main, *main.children(recursive=True))
            peak = max(peak, sum(process.memory_info().rss for process in family))
        time.sleep(0.1)
    if run.returncode:
        raise SystemExit(f"{run.args!r} failed")
    return time.perf_counter() - start, peak
