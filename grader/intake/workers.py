"""A pool of processes that outlives the crash or hang of any of them.

`concurrent.futures` gives up the whole pool when one process dies and cannot end one that hangs,
and `multiprocessing` runs the caller's main script again in each. So these are fresh interpreters
that import only what the task needs, and speak pickle over their standard streams.
"""

import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
import traceback
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from typing import IO, Any, Generic, Self, TypeVar, cast

Task = TypeVar("Task")
Result = TypeVar("Result")

_ENVIRONMENT = {
    # The pool already fills the cores.
    "OMP_NUM_THREADS": "1",
    "OPENBLAS_NUM_THREADS": "1",
    "OPENCV_FOR_THREADS_NUM": "1",
    # Else glibc hands each page's buffers back to the system and faults them in again.
    "MALLOC_MMAP_THRESHOLD_": str(2**25),
    "MALLOC_TRIM_THRESHOLD_": str(2**26),
}


class WorkerLostError(Exception):
    """The process died, or was ended for taking too long. The next task gets a new one."""


def usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


class Workers(Generic[Task, Result]):
    """Each process calls `setup` once, and then what that returned for each of its tasks."""

    def __init__(
        self, count: int, setup: Callable[[], Callable[[Task], Result]], patience_seconds: float
    ) -> None:
        message = pickle.dumps(setup)
        self._all = [_Worker(message, patience_seconds) for _ in range(count)]
        self._idle: queue.SimpleQueue[_Worker] = queue.SimpleQueue()
        for worker in self._all:
            self._idle.put(worker)
        self._threads = ThreadPoolExecutor(count)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
        for worker in self._all:
            worker.dismiss()
        self._threads.shutdown()
        for worker in self._all:
            worker.reap()

    def submit(self, task: Task) -> Future[Result]:
        return self._threads.submit(self._run, task)

    def _run(self, task: Task) -> Result:
        worker = self._idle.get()
        try:
            return cast(Result, worker.call(task))
        finally:
            self._idle.put(worker)


class _Worker:
    def __init__(self, setup: bytes, patience_seconds: float) -> None:
        self._setup = setup
        self._patience_seconds = patience_seconds
        self._process: subprocess.Popen[bytes] | None = None
        self._starting = threading.Lock()
        self._dismissed = False

    def call(self, task: object) -> object:
        with self._starting:
            if self._dismissed:
                raise WorkerLostError("was stopped")
            greeting = b"" if self._process else self._setup
            process = self._process = self._process or _start()
        requests, replies = cast(IO[bytes], process.stdin), cast(IO[bytes], process.stdout)
        deadline = threading.Timer(self._patience_seconds, process.kill)
        deadline.daemon = True
        deadline.start()
        try:
            requests.write(greeting + pickle.dumps(task))
            requests.flush()
            result, error = pickle.load(replies)
        except (EOFError, OSError, pickle.UnpicklingError) as broken:
            in_time = deadline.is_alive()
            self.reap()
            late = f"did not finish within {self._patience_seconds:g} seconds"
            raise WorkerLostError("crashed" if in_time else late) from broken
        finally:
            deadline.cancel()
        if error is not None:
            raise error
        return result

    def dismiss(self) -> None:
        with self._starting:
            self._dismissed = True
            if process := self._process:
                process.kill()

    def reap(self) -> None:
        process, self._process = self._process, None
        if process:
            process.kill()
            with suppress(OSError), process:  # closes the pipes and waits
                pass


def _start() -> subprocess.Popen[bytes]:
    return subprocess.Popen(
        [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,  # decoders grumble here about damage that we report by name
        env=os.environ | _ENVIRONMENT | {"PYTHONPATH": os.pathsep.join(map(str, sys.path))},
    )


def serve() -> None:
    """The life of a worker."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's business
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # a library that prints must not write into the replies
    tasks: queue.SimpleQueue[Any] = queue.SimpleQueue()
    setup = pickle.load(requests)
    threading.Thread(target=_listen, args=(requests, tasks), daemon=True).start()
    handle = None
    while True:
        task = tasks.get()
        try:
            handle = handle or setup()
            reply = pickle.dumps((handle(task), None))
        except Exception as error:  # noqa: BLE001  # raised again in the parent
            error.add_note(traceback.format_exc())
            reply = pickle.dumps((None, error))
        replies.write(reply)
        replies.flush()


def _listen(requests: IO[bytes], tasks: queue.SimpleQueue[Any]) -> None:
    """The pipe closes when the parent dies, however it dies, and this process goes with it."""
    try:
        while True:
            tasks.put(pickle.load(requests))
    finally:
        os._exit(1)
