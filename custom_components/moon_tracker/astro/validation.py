"""Checks of the arguments of the entry points. Each raises a ValueError that names the cause."""

from collections.abc import Callable, Collection, Iterable, Iterator
from math import ceil

from .timescale import DAY_S, END_S, FIRST_S, FIRST_YEAR, LAST_YEAR

# A local date, or a trigger's offset, can reach some days beyond the supported years.
_MARGIN_S = 10 * DAY_S
_FIRST_S, _LAST_S = FIRST_S - _MARGIN_S, END_S + _MARGIN_S


def out_of_range(utc_s: float) -> ValueError:
    """Return the error for an instant that is outside the supported years."""
    return ValueError(f"POSIX time {utc_s:.0f} is outside the years {FIRST_YEAR} to {LAST_YEAR}")


def check_instant(utc_s: float) -> None:
    """Raise unless an instant is in the supported years, or within ten days of them."""
    if not _FIRST_S <= utc_s <= _LAST_S:
        raise out_of_range(utc_s)


def checked_search[T](
    search: Callable[[int], Iterable[T]], start_s: float, end_s: float
) -> Iterator[T]:
    """Run a search that takes the end of its range, and stop it at the last supported instant.

    A start out of range raises at once. An end out of range raises only when the search gets
    there, so that a caller who wants the first result may pass a distant end.
    """
    check_instant(start_s)

    def search_then_raise() -> Iterator[T]:
        yield from search(int(_LAST_S))
        raise out_of_range(end_s)

    return iter(search(ceil(end_s))) if end_s <= _LAST_S else search_then_raise()


def unknown_name(what: str, name: object, known: Collection[str]) -> ValueError:
    """Return the error for a name that does not exist."""
    return ValueError(f"Unknown {what} {name!r}; choose from {', '.join(known)}")


def checked_names(what: str, names: Collection[str], known: Collection[str]) -> Collection[str]:
    """Return the names if all of them exist. A plain string is one name."""
    if isinstance(names, str):
        names = (names,)
    for name in names:
        if name not in known:
            raise unknown_name(what, name, known)
    return names
