"""The same work, done the usual way in each other library."""

from collections.abc import Callable
from datetime import UTC, datetime
from functools import cache
from importlib.resources import files
from typing import Any, NamedTuple

import astronomy
import ephem
import numpy as np
from skyfield import almanac
from skyfield.api import load, load_file, wgs84

from .core import LATITUDE_DEG, LONGITUDE_DEG


class Rival(NamedTuple):
    """Instants are POSIX seconds."""

    count_rises_and_sets: Callable[[float, float], int]
    look: Callable[[range], object]
    """Computes elevation, azimuth and illumination at each instant."""


def _ephem_date(utc_s: float) -> float:
    return 25567.5 + utc_s / 86400


@cache
def _ephem() -> tuple[Any, Any]:
    observer = ephem.Observer()
    observer.lat, observer.lon = str(LATITUDE_DEG), str(LONGITUDE_DEG)
    observer.pressure, observer.horizon = 0, "-0:34"
    return observer, ephem.Moon()


def ephem_next_rise_and_set(utc_s: float) -> object:
    """Search for one rise and one set."""
    (observer, moon), date = _ephem(), _ephem_date(utc_s)
    return observer.next_rising(moon, date), observer.next_setting(moon, date)


def _ephem_count(start_s: float, end_s: float) -> int:
    (observer, moon), count = _ephem(), 0
    for search in (observer.next_rising, observer.next_setting):
        date = _ephem_date(start_s)
        while (date := search(moon, date + 0.01)) < _ephem_date(end_s):
            count += 1
    return count


def _ephem_look(instants_s: range) -> object:
    (observer, moon), found = _ephem(), []
    for utc_s in instants_s:
        observer.date = _ephem_date(utc_s)
        moon.compute(observer)
        found.append((moon.alt, moon.az, moon.phase))
    return found


_MOON, _OBSERVER = astronomy.Body.Moon, astronomy.Observer(LATITUDE_DEG, LONGITUDE_DEG)


def _astronomy_time(utc_s: float) -> Any:
    return astronomy.Time(utc_s / 86400 - 10957.5)


def _astronomy_count(start_s: float, end_s: float) -> int:
    count, end = 0, _astronomy_time(end_s)
    for way in astronomy.Direction:
        time = _astronomy_time(start_s)
        while (time := astronomy.SearchRiseSet(_MOON, _OBSERVER, way, time.AddDays(0.01), 3)) < end:
            count += 1
    return count


def _astronomy_look(instants_s: range) -> object:
    found = []
    for time in map(_astronomy_time, instants_s):
        place = astronomy.Equator(_MOON, time, _OBSERVER, True, True)
        seen = astronomy.Horizon(time, _OBSERVER, place.ra, place.dec, astronomy.Refraction.Normal)
        found.append((seen, astronomy.Illumination(_MOON, time)))
    return found


_DE421, _TIMESCALE = load_file(str(files("skyfield_data") / "data/de421.bsp")), load.timescale()
_PLACE = _DE421["earth"] + wgs84.latlon(LATITUDE_DEG, LONGITUDE_DEG)


def _skyfield_count(start_s: float, end_s: float) -> int:
    ends = [_TIMESCALE.from_datetime(datetime.fromtimestamp(s, UTC)) for s in (start_s, end_s)]
    searches = almanac.find_risings, almanac.find_settings
    return sum(len(search(_PLACE, _DE421["moon"], *ends)[0]) for search in searches)


def _skyfield_look(instants_s: range) -> object:
    days, rest_s = np.divmod(instants_s, 86400)
    seen = _PLACE.at(_TIMESCALE.utc(1970, 1, 1 + days, 0, 0, rest_s)).observe(_DE421["moon"])
    return seen.apparent().altaz(), seen.fraction_illuminated(_DE421["sun"])


PEERS = {
    "PyEphem": Rival(_ephem_count, _ephem_look),
    "Astronomy Engine": Rival(_astronomy_count, _astronomy_look),
    "Skyfield": Rival(_skyfield_count, _skyfield_look),
}
