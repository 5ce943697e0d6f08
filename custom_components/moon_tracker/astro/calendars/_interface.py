"""What a calendar has to say about itself. `lunar_dates` works out all else."""

from collections.abc import Callable
from datetime import date
from typing import NamedTuple


class Month(NamedTuple):
    """It lasts until the next one begins."""

    year: int
    number: int
    leap: bool
    """It repeats the number of the month before it."""
    first_day: date


class Calendar(NamedTuple):
    """A rule that gives each lunation its month."""

    month: Callable[[int], Month]
    """For a number from `phases.lunation`. It begins within three days of that new moon."""
    years: range
    """Those in which the rule holds."""
    wording: str
    """How the keys of its words begin, under `common` in the translations."""
    has_leap_months: bool = False
    by_sighting: bool = False
    """Whether a site's `sighting` applies."""
