"""Shares one interpreter between usual calls and long work.

A usual call runs on the event loop: a thread would only add a wait for the GIL. A batch runs there too, a
slice between one round of requests and the next. What cannot be sliced goes to one thread, in turn.
"""

import asyncio
import time
from collections.abc import AsyncIterator, Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

LONG_NARRATIVE = 1_000
_SLICE_SECONDS = 0.004
T = TypeVar("T")


class Pacer:
    def __init__(self) -> None:
        self._thread = ThreadPoolExecutor(1, "long-work")
        self._turn = asyncio.Lock()

    async def aside(self, work: Callable[[], T]) -> T:
        return await asyncio.wrap_future(self._thread.submit(work))

    async def run(self, narrative: str, work: Callable[[], T]) -> T:
        return await self.aside(work) if len(narrative) > LONG_NARRATIVE else work()

    async def sliced(self, items: Iterable[T]) -> AsyncIterator[T]:
        """However many batches run, a round of requests waits for one slice."""
        ends = 0.0
        for item in items:
            if time.perf_counter() > ends:
                async with self._turn:
                    await asyncio.sleep(0)
                ends = time.perf_counter() + _SLICE_SECONDS
            yield item

    def close(self) -> None:
        self._thread.shutdown(wait=False, cancel_futures=True)
