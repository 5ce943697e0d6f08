"""The judge: JPL DE421 through Skyfield, under the definitions in docs/accuracy.md."""

from datetime import datetime
from functools import cache
from importlib.resources import files
from typing import NamedTuple

import numpy as np
from skyfield import almanac, nutationlib, timelib
from skyfield.api import load, load_file, wgs84
from skyfield.earthlib import refract
from skyfield.framelib import ecliptic_frame
from skyfield.searchlib import find_discrete

# The full theory of nutation would take most of the judge's time, to differ by 0.001″.
timelib.iau2000a_radians = nutationlib.iau2000b_radians

DE421 = load_file(str(files("skyfield_data") / "data/de421.bsp"))
EARTH, MOON, SUN = DE421["earth"], DE421["moon"], DE421["sun"]
DAY_S = 86400
TIMESCALE = load.timescale()
# Past its measurements Skyfield lets UT1 drift away, where UTC would get leap seconds.
STEADY_TIMESCALE = load.timescale(delta_t=69.184)


def seconds(text):
    """Return POSIX time for ISO 8601 text, UTC unless it has an offset."""
    parsed = datetime.fromisoformat(text)
    return parsed.timestamp() if parsed.tzinfo else seconds(f"{parsed.isoformat()}Z")


FIRST_S, LAST_S = seconds("1900-01-01"), seconds("2053-01-01")
UTC_BEGINS_S, STEADY_FROM_S = seconds("1972-01-01"), seconds("2026-01-01")
ERAS = [(FIRST_S, UTC_BEGINS_S), (UTC_BEGINS_S, STEADY_FROM_S), (STEADY_FROM_S, LAST_S)]


def time(utc_s):
    """Return Skyfield's time for one instant, or for many within one of the ERAS."""
    days, rest_s = np.divmod(utc_s, DAY_S)
    if np.min(utc_s) < UTC_BEGINS_S:
        return TIMESCALE.ut1(1970, 1, 1 + days, 0, 0, rest_s)
    scale = TIMESCALE if np.min(utc_s) < STEADY_FROM_S else STEADY_TIMESCALE
    return scale.utc(1970, 1, 1 + days, 0, 0, rest_s)


def posix(times):
    return np.array(
        [(t.ut1 - 2440587.5) * DAY_S if t.J < 1972 else t.utc_datetime().timestamp() for t in times]
    )


def geocentric(t, body=MOON):
    return EARTH.at(t).observe(body).apparent()


def longitude_deg(t, body=MOON):
    return geocentric(t, body).frame_latlon(ecliptic_frame)[1].degrees


def distance_km(t):
    return (MOON - EARTH).at(t).distance().km


def illumination_percent(t):
    return 100 * geocentric(t).fraction_illuminated(SUN)


@cache
def place(observer):
    return EARTH + wgs84.latlon(*observer)


def seen(observer, t, body=MOON):
    return place(observer).at(t).observe(body).apparent()


def limb_deg(observer, t):
    """Return the height of the upper limb above −34′."""
    elevation, _, distance = seen(observer, t).altaz()
    return elevation.degrees + np.degrees(1737.4 / distance.km) + 34 / 60


def refracted_deg(observer, t):
    return seen(observer, t).altaz(temperature_C=10, pressure_mbar=1010)[0].degrees


def changes(state, start_s, end_s, step_s):
    """Return (instant, new value) for each change of a function of Skyfield time."""

    def sampled(t):
        return state(t)

    sampled.step_days = step_s / DAY_S
    times, values = find_discrete(time(start_s), time(end_s), sampled, epsilon=0.02 / DAY_S)
    return list(zip(posix(times).tolist(), values.tolist(), strict=True))


def rises_and_sets(observer, start_s, end_s, step_s=1200):
    found = changes(lambda t: limb_deg(observer, t) > 0, start_s, end_s, step_s)
    return [(utc_s, "moonrise" if up else "moonset") for utc_s, up in found]


def clearance_deg(observer, points, t, body=MOON):
    """Return how far the refracted upper limb is above a skyline, with at most 34′ of lift."""
    elevation, azimuth, distance = seen(observer, t, body).altaz()
    limb = elevation.degrees + np.degrees((1737.4 if body is MOON else 696_000) / distance.km)
    lift = np.minimum(refract(np.maximum(limb, -0.9), 10, 1010) - np.maximum(limb, -0.9), 34 / 60)
    return limb + lift - np.interp(azimuth.degrees, *zip(*points, strict=True), period=360)


def appearances(observer, points, start_s, end_s, step_s=20, body=MOON):
    found = changes(lambda t: clearance_deg(observer, points, t, body) > 0, start_s, end_s, step_s)
    return [(utc_s, "appears" if clear else "disappears") for utc_s, clear in found]


def transits(observer, start_s, end_s):
    found = changes(lambda t: seen(observer, t).hadec()[0].hours > 0, start_s, end_s, DAY_S / 4)
    return [(utc_s, "transit") for utc_s, west in found if west]


def phases(start_s, end_s):
    names = ["new_moon", "first_quarter", "full_moon", "last_quarter"]
    found = changes(almanac.moon_phases(DE421), start_s, end_s, 5 * DAY_S)
    return [(utc_s, names[quarter]) for utc_s, quarter in found]


def signs(start_s, end_s):
    names = (
        "aries taurus gemini cancer leo virgo libra scorpio sagittarius capricorn aquarius pisces"
    )
    found = changes(lambda t: (longitude_deg(t) // 30).astype(int), start_s, end_s, DAY_S)
    return [(utc_s, names.split()[index]) for utc_s, index in found]


def apsides(start_s, end_s):
    def receding(t):
        moon = (MOON - EARTH).at(t)
        return (moon.position.km * moon.velocity.km_per_s).sum(axis=0) > 0

    found = changes(receding, start_s, end_s, 3 * DAY_S)
    return [(utc_s, "perigee" if away else "apogee") for utc_s, away in found]


def twilights(observer, start_s, end_s, sun_deg=-6):
    found = changes(
        lambda t: seen(observer, t, SUN).altaz()[0].degrees > sun_deg, start_s, end_s, 1200
    )
    return [(utc_s, "dawn" if light else "dusk") for utc_s, light in found]


def discs_deg(observer, t):
    """Return the separation of the Sun and the Moon, and their radii."""
    sun, moon = seen(observer, t, SUN), seen(observer, t)
    radii = (np.arcsin(km / body.distance().km) for km, body in ((696_000, sun), (1737.4, moon)))
    return sun.separation_from(moon).degrees, *map(np.degrees, radii)


def obscuration_percent(observer, utc_s):
    """Add up the covered part of thin rings of the Sun, which is not how the engine does it."""
    apart, sun, moon = discs_deg(observer, time(utc_s))
    rings = (np.arange(4000) + 0.5) / 4000 * sun
    covered = np.arccos(np.clip((rings**2 + apart**2 - moon**2) / (2 * rings * apart), -1, 1))
    return 100 * np.average(covered, weights=rings) / np.pi


class SolarEclipse(NamedTuple):
    contacts_s: list[float]
    """Two or four, whether or not the Sun is up."""
    greatest_s: float
    percent: float


def solar_eclipse(observer, new_moon_s):
    def contacts_s(limit, start_s, end_s, step_s):
        found = changes(lambda t: limit(*discs_deg(observer, t)), start_s, end_s, step_s)
        return [utc_s for utc_s, _ in found]

    outer_s = contacts_s(lambda d, a, b: d < a + b, new_moon_s - 18000, new_moon_s + 18000, 300)
    instants_s = np.arange(*outer_s, 10)
    near_s = instants_s[np.argmin(discs_deg(observer, time(instants_s))[0])] + np.arange(
        -10, 10, 0.5
    )
    greatest_s = float(near_s[np.argmin(discs_deg(observer, time(near_s))[0])])
    inner_s = contacts_s(lambda d, a, b: d < abs(a - b), greatest_s - 480, greatest_s + 480, 10)
    percent = obscuration_percent(observer, greatest_s)
    return SolarEclipse(sorted(outer_s + inner_s), greatest_s, percent)


def worst_lag_s(ours, theirs):
    """Check that two lists of (instant, name) have the same names, and compare the instants."""
    assert theirs
    assert [name for _, name in ours] == [name for _, name in theirs]
    return max(abs(a - b) for (a, _), (b, _) in zip(ours, theirs, strict=True))


def lower_transits(observer, start_s, end_s):
    found = changes(lambda t: seen(observer, t).hadec()[0].hours > 0, start_s, end_s, DAY_S / 4)
    return [(utc_s, "lower_transit") for utc_s, west in found if not west]


def sunrises_and_sets(observer, start_s, end_s):
    found = changes(
        lambda t: seen(observer, t, SUN).altaz()[0].degrees > -50 / 60, start_s, end_s, 1200
    )
    return [(utc_s, "sunrise" if up else "sunset") for utc_s, up in found]


def tithi(t):
    return ((longitude_deg(t) - longitude_deg(t, SUN)) % 360 // 12).astype(int) + 1


def nakshatra(t):
    """Count from Lahiri's origin on the ecliptic of the day that defines it."""
    x, y, _ = ecliptic_frame.rotation_at(TIMESCALE.tt(1956, 3, 21)) @ geocentric(t).position.km
    origin_deg = 23 + 15 / 60 + 0.658 / 3600
    return ((np.degrees(np.arctan2(y, x)) - origin_deg) % 360 // (360 / 27)).astype(int) + 1


def yallop(observer, sunset_s):
    """Return the best time after a sunset and q, or None if the Moon is down."""
    set_s, kind = rises_and_sets(observer, sunset_s, sunset_s + DAY_S)[0]
    if kind != "moonset":
        return None
    t = time(best_s := sunset_s + 4 / 9 * (set_s - sunset_s))
    frame = wgs84.latlon(*observer)
    moon, sun = geocentric(t), geocentric(t, SUN)
    arc_of_vision_deg = moon.frame_latlon(frame)[0].degrees - sun.frame_latlon(frame)[0].degrees
    radius_arcmin = 60 * np.degrees(1737.4 / seen(observer, t).distance().km)
    width = radius_arcmin * (1 - np.cos(moon.separation_from(sun).radians))
    return best_s, (arc_of_vision_deg - np.polyval([-0.1018, 0.7319, -6.3226, 11.8371], width)) / 10
