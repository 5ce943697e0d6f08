"""The Sun's days at a place, numbered by their noons, so no change of the clocks disturbs them."""

from datetime import date, datetime, time
from math import degrees

from .angles import signed_deg, to_angles
from .ephemeris import sun_km
from .horizon import sunrise_curve
from .search import crossings
from .site import Observer, Site
from .timescale import DAY_S, earth_rotation_rad

_SECONDS_PER_DEG = DAY_S / 360


def _solar_day(observer: Observer, utc_s: float) -> float:
    """Return days of mean solar time. They are whole at noon."""
    return (utc_s + _SECONDS_PER_DEG * observer.longitude_deg) / DAY_S - 0.5


def noon_s(observer: Observer, number: int) -> int:
    """Return when the Sun crosses the meridian: up to 17 minutes from the mean noon."""
    mean_s = (number + 0.5) * DAY_S - _SECONDS_PER_DEG * observer.longitude_deg
    sidereal_deg = degrees(earth_rotation_rad(mean_s)) + observer.longitude_deg
    hour_angle_deg = signed_deg(sidereal_deg - to_angles(sun_km(mean_s))[0])
    return round(mean_s - _SECONDS_PER_DEG * hour_angle_deg)


def last_noon(observer: Observer, utc_s: float) -> int:
    """Return the number of the last noon."""
    nearest = round(_solar_day(observer, utc_s))
    return nearest - (utc_s < noon_s(observer, nearest))


def noon_of(site: Site, day: date) -> int:
    """Return the number of a date's noon."""
    return round(_solar_day(site.observer, datetime.combine(day, time(12), site.zone).timestamp()))


def sunset_after_s(observer: Observer, noon: int) -> int | None:
    """Return the sunset between a noon and the next, if there is one."""
    start_s = noon_s(observer, noon)
    found = crossings(sunrise_curve(observer), start_s, start_s + DAY_S)
    return next((utc_s for utc_s, rising in found if not rising), None)


def evening_s(site: Site, day: date) -> int:
    """Return a date's sunset, which may be past midnight. Without one, six hours after noon."""
    noon = noon_of(site, day)
    return sunset_after_s(site.observer, noon) or noon_s(site.observer, noon) + DAY_S // 4


def morning_s(site: Site, day: date) -> int:
    """Return a date's sunrise. Without one, six hours before noon."""
    end_s = noon_s(site.observer, noon_of(site, day))
    found = crossings(sunrise_curve(site.observer), end_s - DAY_S, end_s)
    return next((utc_s for utc_s, rising in found if rising), end_s - DAY_S // 4)
