"""What a calendar must define. `lunar_dates` calculates everything else from it."""

from collections.abc import Callable
from datetime import date
from typing import NamedTuple


class Month(NamedTuple):
    """A month, which lasts until the next one begins."""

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
    """The calendar's own years in which the rule holds."""
    wording: str
    """The prefix of its keys under `common` in the translations."""
    has_leap_months: bool = False
    by_sighting: bool = False
    """Whether a site's `sighting` applies."""
