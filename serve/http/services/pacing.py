"""Shares one interpreter between usual calls and long work.

With the encoder, which releases the GIL, usual calls run in a thread for each core. Without it they run on
the event loop, where a thread would only add a wait; a batch then runs there too, a slice between one round
of requests and the next. Other long work goes to one thread, in turn.
"""

import asyncio
import time
from collections.abc import AsyncIterator, Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from joblib import cpu_count

from callcode.model.engine import Engine

LONG_NARRATIVE = 1_000
_SLICE_SECONDS = 0.004
T = TypeVar("T")


class Pacer:
    def __init__(self) -> None:
        self._thread = ThreadPoolExecutor(1, "long-work")
        self._encoding = ThreadPoolExecutor(cpu_count(), "encoder")
        self._turn = asyncio.Lock()

    async def aside(self, work: Callable[[], T]) -> T:
        return await asyncio.wrap_future(self._thread.submit(work))

    async def run(self, engine: Engine, narrative: str, work: Callable[[], T]) -> T:
        if len(narrative) > LONG_NARRATIVE:
            return await self.aside(work)
        return await asyncio.wrap_future(self._encoding.submit(work)) if engine.starter.encoder else work()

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
        for pool in (self._thread, self._encoding):
            pool.shutdown(wait=False, cancel_futures=True)
