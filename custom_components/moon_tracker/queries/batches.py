"""Divides a search of a long range into batches of little work, and limits its size."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import batched
from math import sqrt, sumprod
from typing import Final

from ..astro.search import Interval
from ..astro.site import Site
from ..astro.timescale import DAY_S
from ..errors import invalid

type RangeSearch[T] = Callable[[int, int], Iterable[T]]
"""Yields the results from a start up to an end. They do not depend on where the range starts."""

MAX_RANGE_S: Final = 3653 * DAY_S
MAX_RESULTS: Final = 100_000

_BATCH_SIZE = 32
_STEP_S = 32 * DAY_S
# The Moon can pass behind each corner of a skyline, which makes a day as much work as a month.
_DETAILED_SKYLINE_CORNERS = 300
_MIN_SAMPLE_DAYS = 32
_MAX_SAMPLE_FRACTION = 0.1
# Its multiples spread evenly over a range, and keep in step with no month or year.
_GOLDEN_RATIO = (sqrt(5) - 1) / 2
# An estimate is lowered by both, so that a search near the limit is left to the exact count.
_STANDARD_ERRORS = 4
_SAFETY_FACTOR = 0.9


def check_count(count: float) -> None:
    """Raise a translated error if a search has too many results."""
    if count > MAX_RESULTS:
        raise invalid("too_many_results")


def _check_estimate(search: RangeSearch[object], start_s: int, end_s: int) -> Iterator[tuple[()]]:
    """Count the results of days all over the range, and raise if the total is clearly too large.

    It yields an empty batch after each day.
    """
    days = (end_s - start_s) / DAY_S
    counts = []
    for size in range(1, max(_MIN_SAMPLE_DAYS, int(days * _MAX_SAMPLE_FRACTION)) + 1):
        day_s = start_s + int(size * _GOLDEN_RATIO % 1 * (days - 1) * DAY_S)
        counts.append(sum(1 for _ in search(day_s, day_s + DAY_S)))
        yield ()
        if size >= _MIN_SAMPLE_DAYS:
            mean = sum(counts) / size
            if mean * days <= MAX_RESULTS:
                return
            standard_error = sqrt((sumprod(counts, counts) / size - mean**2) / size)
            check_count(_SAFETY_FACTOR * (mean - _STANDARD_ERRORS * standard_error) * days)


def in_batches[T](
    search: RangeSearch[T], site: Site, start_s: int, end_s: int
) -> Iterator[Sequence[T]]:
    """Yield the results in order, with empty batches while nothing is found.

    If results come fast enough to pass the limit, their number is estimated. A search that is far
    beyond it then raises a translated error, without the work of getting there.
    """
    detailed = site.skyline and len(site.skyline.azimuths_deg) > _DETAILED_SKYLINE_CORNERS
    step_s = DAY_S if detailed else _STEP_S
    count, estimated = 0, False
    for from_s in range(start_s, end_s, step_s):
        to_s = min(from_s + step_s, end_s)
        for batch in batched(search(from_s, to_s), _BATCH_SIZE, strict=False):
            count += len(batch)
            yield batch
        yield ()
        if not estimated and count * (end_s - start_s) > MAX_RESULTS * (to_s - start_s):
            estimated = True
            yield from _check_estimate(search, start_s, end_s)


def until_count[T](batches: Iterable[Sequence[T]], count: int) -> Iterator[Sequence[T]]:
    """Stop a search as soon as it has at least this many results."""
    for batch in batches:
        yield batch
        if (count := count - len(batch)) <= 0:
            return


def join_intervals(batches: Iterable[Sequence[Interval]]) -> Iterator[Sequence[Interval]]:
    """Join the intervals that `in_batches` has cut at the end of a step."""
    last: list[Interval] = []
    for batch in batches:
        intervals = [*last, *batch]
        if last and batch and last[0][1] == batch[0][0]:
            intervals[:2] = [(last[0][0], batch[0][1])]
        last = intervals[-1:]
        yield intervals[:-1]
    yield last
