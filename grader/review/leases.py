"""Who is working on what, so that no two people are handed the same answers."""

import threading
import time
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass

LEASE_SECONDS = 300.0


@dataclass(frozen=True, slots=True)
class _Lease:
    who: str
    keys: frozenset[str]
    ends: float


class Leases:
    """A lease belongs to one browser tab, and lapses when that tab is left alone."""

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._lock = threading.Lock()
        self._by_tab: dict[tuple[str, str], _Lease] = {}

    def take(self, who: str, tab: str, wanted: Iterable[str], count: int) -> list[str]:
        """The first keys that no other tab holds. They replace what this tab held."""
        with self._lock:
            others = {key for lease in self._others(who, tab) for key in lease.keys}
            keys: list[str] = []
            for key in wanted:
                if len(keys) == count:
                    break
                if key not in others and key not in keys:
                    keys.append(key)
            self._by_tab[who, tab] = _Lease(who, frozenset(keys), self._clock() + LEASE_SECONDS)
            return keys

    def release(self, who: str, tab: str) -> None:
        with self._lock:
            self._by_tab.pop((who, tab), None)

    def holders(self, who: str, tab: str, is_open: Callable[[str], bool]) -> Counter[str]:
        """How many open keys each person holds in other tabs."""
        with self._lock:
            leases = self._others(who, tab)
        return Counter(lease.who for lease in leases for key in lease.keys if is_open(key))

    def _others(self, who: str, tab: str) -> list[_Lease]:
        now = self._clock()
        self._by_tab = {held: lease for held, lease in self._by_tab.items() if lease.ends > now}
        return [lease for held, lease in self._by_tab.items() if held != (who, tab)]
