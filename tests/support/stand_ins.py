"""Work for worker processes that misbehaves on request."""

import errno
import os
import time
from dataclasses import replace

from filelock import FileLock

from grader.evidence import Finding


def obedient():
    return obey


def obey(order):
    print("noise on the standard output")  # noqa: T201
    if order == "crash":
        os._exit(9)
    if order == "hang":
        time.sleep(60)
    if order == "fill the disk":
        raise OSError(errno.ENOSPC, "No space left on device", "pages")
    return os.getpid()


def lock_holder():
    """Takes the lock that it is told to, which only the death of the process frees."""
    held = []

    def hold(path):
        if path == "hang":
            return obey(path)
        held.append(FileLock(path))
        held[-1].acquire()
        return True

    return hold


class CrashingJob:
    """Gives every page an entry, but dies on the third of a file."""

    def __init__(self, *printing_and_folders):
        pass

    def __call__(self, scans):
        if any(scan.index == 3 for scan in scans):
            os._exit(9)
        return [replace(scan.unread(), finding=Finding.BLANK) for scan in scans]
