"""Work waiting its turn: in order within a lane, with the lanes taking turns."""

from collections import deque
from collections.abc import Hashable
from itertools import islice
from typing import Generic, TypeVar

T = TypeVar("T")


class Lanes(Generic[T]):
    def __init__(self) -> None:
        self._items: dict[Hashable, deque[T]] = {}
        self._ready: deque[Hashable] = deque()
        self._size = 0

    def __len__(self) -> int:
        return self._size

    @property
    def any_ready(self) -> bool:
        return bool(self._ready)

    def add(self, lane: Hashable, item: T) -> None:
        if lane not in self._items:
            self._items[lane] = deque()
            self._ready.append(lane)
        self._items[lane].append(item)
        self._size += 1

    def next_up(self, count: int) -> list[T]:
        """What `take` will give next, at most one from each lane."""
        return [self._items[lane][0] for lane in islice(self._ready, count)]

    def take(self) -> tuple[Hashable, T]:
        """The next item. Its lane is held until `finish` or `retry`."""
        lane = self._ready.popleft()
        return lane, self._items[lane][0]

    def finish(self, lane: Hashable) -> None:
        self._items[lane].popleft()
        self._size -= 1
        if self._items[lane]:
            self._ready.append(lane)
        else:
            del self._items[lane]

    def retry(self, lane: Hashable) -> None:
        self._ready.append(lane)
