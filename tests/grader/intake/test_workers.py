import errno
import os
import subprocess
import sys

import pytest
from filelock import FileLock

from grader.intake.workers import WorkerLostError, Workers
from support import stand_ins


def test_a_crash_costs_one_task_and_the_pool_goes_on():
    with Workers(1, stand_ins.obedient, 60) as workers:
        before, crash, after = map(workers.submit, ["work", "crash", "work"])
        with pytest.raises(WorkerLostError, match="crashed"):
            crash.result()
        assert len({before.result(), after.result(), os.getpid()}) == 3


def test_a_worker_that_hangs_is_ended():
    with (
        Workers(1, stand_ins.obedient, 0.3) as workers,
        pytest.raises(WorkerLostError, match="did not finish"),
    ):
        workers.submit("hang").result()


def test_an_error_in_a_worker_is_raised_in_the_parent():
    with Workers(1, stand_ins.obedient, 60) as workers, pytest.raises(OSError) as raised:
        workers.submit("fill the disk").result()
    assert (raised.value.errno, raised.value.filename) == (errno.ENOSPC, "pages")


UNGUARDED_SCRIPT = """
import sys
sys.path[:0] = {path!r}
from support import stand_ins
from grader.intake.workers import Workers

with Workers(1, stand_ins.lock_holder, 60) as workers:
    print(workers.submit({lock!r}).result(), flush=True)
    workers.submit("hang").result()
"""


def test_a_script_needs_no_main_guard_and_its_workers_die_with_it(tmp_path):
    script, lock = tmp_path / "script.py", str(tmp_path / "held by the worker")
    script.write_text(UNGUARDED_SCRIPT.format(path=sys.path, lock=lock), encoding="utf-8")
    with subprocess.Popen([sys.executable, script], stdout=subprocess.PIPE) as parent:
        assert parent.stdout.readline().strip() == b"True"
        parent.kill()
    with FileLock(lock, timeout=20) as freed:
        assert freed.is_locked
