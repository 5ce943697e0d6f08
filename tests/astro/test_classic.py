"""The classic methods against what their authors printed."""

from datetime import UTC, datetime, timedelta

import numpy as np
import pytest
from skyfield import almanac as sky_almanac
from skyfield.positionlib import position_of_radec

from custom_components.moon_tracker.astro.classic import almanac, avr, obyrne, schmitt
from custom_components.moon_tracker.astro.events import events
from custom_components.moon_tracker.astro.moment import moment
from custom_components.moon_tracker.astro.site import Observer, Site
from scripts.fit import jpl as de423
from tests import jpl
from tests.jpl import DAY_S, seconds

BIRMINGHAM = Observer(52.5, -1.91667)
ALMANAC_SAMPLE_S = seconds("1998-08-09T11:56")
# Each hour of 1997-04-13 at Birmingham: topocentric RA and declination, by Mooncalc and by D46.
ALMANAC_TABLE = [
    (6.218, 17.413, 6.228, 17.391),
    (6.258, 17.363, 6.268, 17.340),
    (6.301, 17.317, 6.311, 17.294),
    (6.346, 17.278, 6.355, 17.254),
    (6.391, 17.246, 6.401, 17.222),
    (6.438, 17.224, 6.447, 17.197),
    (6.484, 17.210, 6.493, 17.183),
    (6.530, 17.205, 6.539, 17.177),
    (6.575, 17.208, 6.584, 17.178),
    (6.618, 17.217, 6.627, 17.186),
    (6.658, 17.231, 6.667, 17.199),
    (6.697, 17.247, 6.706, 17.214),
    (6.733, 17.263, 6.742, 17.228),
    (6.766, 17.275, 6.775, 17.240),
    (6.797, 17.281, 6.806, 17.246),
    (6.826, 17.280, 6.835, 17.243),
    (6.853, 17.268, 6.862, 17.231),
    (6.880, 17.244, 6.888, 17.207),
    (6.905, 17.209, 6.914, 17.171),
    (6.932, 17.161, 6.940, 17.122),
    (6.959, 17.102, 6.967, 17.063),
    (6.987, 17.034, 6.995, 16.993),
    (7.017, 16.957, 7.026, 16.916),
    (7.050, 16.874, 7.058, 16.833),
    (7.085, 16.789, 7.093, 16.747),
]
each_hour = pytest.mark.parametrize(("hour", "row"), list(enumerate(ALMANAC_TABLE)))


def test_schmitt_sample():
    reading = schmitt.compute(seconds("2004-03-24T12:00"))
    assert (reading.phase, reading.constellation) == ("waxing_crescent", "aries")
    numbers = reading.age_days, reading.distance_earth_radii
    numbers += reading.latitude_deg, reading.longitude_deg
    assert [round(number, 2) for number in numbers] == [3.31, 62.87, -0.1, 44.92]


def test_schmitt_goes_through_its_phases_and_constellations_in_order():
    readings = [schmitt.compute(seconds("2000-01-06T15:00") + 3600 * hour) for hour in range(700)]
    assert list(dict.fromkeys(r.phase for r in readings)) == [
        *("new_moon", "waxing_crescent", "first_quarter", "waxing_gibbous"),
        *("full_moon", "waning_gibbous", "last_quarter", "waning_crescent"),
    ]
    assert list(dict.fromkeys(r.constellation for r in readings)) == [
        *("sagittarius", "capricornus", "aquarius", "pisces", "aries", "taurus"),
        *("gemini", "cancer", "leo", "virgo", "libra", "scorpius"),
    ]
    assert all(0 <= reading.longitude_deg < 360 for reading in readings)


def test_almanac_sample():
    """The printed run has its latitude and longitude swapped, and divides degrees by 24."""
    reading = almanac.compute(Observer(-1.91667, 52.5), ALMANAC_SAMPLE_S)
    to_three_places = [
        (reading.longitude_deg, 335.206),
        (reading.latitude_deg, -0.244),
        (reading.right_ascension_h, 22.475),
        (reading.declination_deg, -9.830),
        (reading.topocentric_right_ascension_h, 22.510),
        (reading.topocentric_declination_deg, -9.656),
    ]
    to_four_places = [
        (reading.parallax_deg, 0.9909),
        (reading.diameter_deg * 60, 32.4039),
        (reading.distance_earth_radii, 57.8223),
        (reading.obliquity_deg, 23.4395),
        (reading.sidereal_time_h * 15 / 24, 7.8865),
        (reading.topocentric_distance_earth_radii, 58.6530),
    ]
    for places, pairs in ((3, to_three_places), (4, to_four_places)):
        assert [round(ours, places) for ours, _ in pairs] == [printed for _, printed in pairs]


@each_hour
def test_almanac_table(hour, row):
    reading = almanac.compute(BIRMINGHAM, seconds("1997-04-13") + 3600 * hour)
    ours = reading.topocentric_right_ascension_h, reading.topocentric_declination_deg
    assert ours == pytest.approx(row[2:], abs=0.001)


@pytest.mark.parametrize("observer", [BIRMINGHAM, Observer(-33.9, 151.2), Observer(0, -78.5)])
def test_almanac_elevation_and_azimuth(observer):
    for utc_s in np.linspace(seconds("2000-01-01"), seconds("2025-01-01"), 60).tolist():
        reading = almanac.compute(observer, utc_s)
        elevation, azimuth, _ = jpl.seen(observer, jpl.time(utc_s)).altaz()
        ours = position_of_radec(reading.azimuth_deg / 15, reading.elevation_deg)
        theirs = position_of_radec(azimuth.degrees / 15, elevation.degrees)
        assert ours.separation_from(theirs).degrees < 0.4


@each_hour
def test_engine_against_mooncalc_table(hour, row):
    now = moment(Site(BIRMINGHAM), seconds("1997-04-13") + 3600 * hour)
    assert now.topocentric_right_ascension_h == pytest.approx(row[0], abs=0.001)
    assert now.topocentric_declination_deg == pytest.approx(row[1], abs=0.005)


def test_engine_against_mooncalc_sample():
    """Mooncalc states no accuracy. Against JPL its place is good to 30″, and its times to 5 s."""
    site = Site(BIRMINGHAM)
    now = moment(site, ALMANAC_SAMPLE_S)
    assert now.right_ascension_h == pytest.approx(22.481, abs=0.001)
    assert now.declination_deg == pytest.approx(-(9 + 54 / 60 + 31 / 3600), abs=0.003)
    assert now.illumination_percent == pytest.approx(97.41, abs=0.02)
    assert now.age_days * 24 == pytest.approx(406.19, abs=0.03)
    assert now.distance_km == pytest.approx(368_652.93, abs=15)
    assert now.diameter_deg / 2 == pytest.approx(0.270, abs=0.0005)
    # Its elevation is geocentric, so only the azimuth compares. That is itself 44″ from JPL's.
    true_deg = jpl.seen(BIRMINGHAM, jpl.time(ALMANAC_SAMPLE_S)).altaz()[1].degrees
    assert now.direction.azimuth_deg == pytest.approx(328.781, abs=abs(328.781 - true_deg))
    assert now.direction.azimuth_deg == pytest.approx(true_deg, abs=20 / 3600)
    moonset, moonrise = events(
        site, ("moonrise", "moonset"), *site.day_s(site.local(now.utc_s).date())
    )
    assert moonset.utc_s == pytest.approx(seconds("1998-08-09T06:14:09"), abs=10)
    assert moonrise.utc_s == pytest.approx(seconds("1998-08-09T20:29:33"), abs=10)


@pytest.fixture(scope="module")
def lit_fractions():
    """Return instants of 1900–2149, and JPL's lit fraction under O'Byrne's rule for ΔT."""
    utc_s = np.arange(seconds("1900-01-01"), seconds("2150-01-01"), 0.9137 * DAY_S)
    tt_s = utc_s + 45 + 50 * utc_s / (36525 * DAY_S)
    at = de423.sample((tt_s - seconds("2000-01-01T12:00")) / DAY_S)
    east = np.radians(at.moon_longitude_deg - at.sun_longitude_deg)
    apart = np.arccos(np.cos(np.radians(at.moon_latitude_deg)) * np.cos(east))
    phase_angle = np.arctan2(
        at.sun_distance_km * np.sin(apart), at.moon_distance_km - at.sun_distance_km * np.cos(apart)
    )
    return utc_s.tolist(), (1 + np.cos(phase_angle)) / 2


@pytest.mark.parametrize(
    ("terms", "claimed"),
    list(enumerate([0.085961, 0.036612, 0.020229, 0.010333, 0.004811, 0.003269, 0.002875])),
)
def test_obyrne_accuracy(lit_fractions, terms, claimed):
    instants_s, theirs = lit_fractions
    ours = np.array([obyrne.compute(s, terms).illumination_percent / 100 for s in instants_s])
    errors = np.abs(ours - theirs).round(6)
    assert 0.97 * claimed < errors[np.array(instants_s) >= 0].max() <= claimed
    # Her table says 1900 and her listing 1970. JPL puts two figures a little higher before 1970.
    assert errors.max() <= {4: 0.00487, 6: 0.00295}.get(terms, claimed)


@pytest.mark.parametrize("year", [1905, 1969, 1970, 2024])
def test_obyrne_waxing_also_before_1970(year):
    for utc_s, name in jpl.phases(seconds(f"{year}-01-01"), seconds(f"{year}-12-31")):
        waxes_after = name in ("new_moon", "first_quarter")
        assert obyrne.compute(utc_s + 3 * 3600).waxing == waxes_after


def mean_moon_lag_s(utc_s):
    """Work out the AVR text's rule afresh: the mean Moon trails by 24 hours a lunation."""
    since_full = datetime.fromtimestamp(utc_s, UTC) - datetime(2000, 1, 21, 4, 40, tzinfo=UTC)
    lunation = timedelta(seconds=2_551_443)
    return (since_full % lunation / lunation - 0.5) * DAY_S


@pytest.mark.parametrize(
    ("lunations", "phase", "elongation_deg"),
    [(0.25, -50, 270), (0.5, 0, 0), (0.75, 50, 90), (0.99, 98, 176.4), (-1000.25, 50, 90)],
)
def test_avr_phase(lunations, phase, elongation_deg):
    utc_s = seconds("2000-01-21T04:40") + lunations * 2_551_443
    assert avr.moon_phase(utc_s) == pytest.approx(phase, abs=1e-6)
    assert avr.compute(BIRMINGHAM, utc_s).elongation_deg == pytest.approx(elongation_deg, abs=1e-6)


@pytest.mark.parametrize("observer", [BIRMINGHAM, Observer(-36.85, 174.76), Observer(21, -157.9)])
@pytest.mark.parametrize("day", ["1975-02-03", "2004-06-25", "2024-09-29", "2025-11-08"])
@pytest.mark.parametrize("hour", [1, 9, 14, 22])
def test_avr_is_the_sun_of_jpl_delayed(observer, day, hour):
    midnight_s = seconds(day) - observer.longitude_deg * 240
    utc_s, whole_day = midnight_s + 3600 * hour, (jpl.time(midnight_s + n * DAY_S) for n in (0, 1))
    sun = jpl.place(observer), jpl.SUN, *whole_day
    (sunrise_s,), (sunset_s,), (noon_s,) = (
        jpl.posix(sky_almanac.find_risings(*sun)[0]),
        jpl.posix(sky_almanac.find_settings(*sun)[0]),
        jpl.posix(sky_almanac.find_transits(*sun)),
    )
    reading = avr.compute(observer, utc_s)
    # The declination at noon stands for the whole day's, which costs up to 40 s.
    assert reading.moonrise_s == pytest.approx(sunrise_s + mean_moon_lag_s(sunrise_s), abs=60)
    assert reading.moonset_s == pytest.approx(sunset_s + mean_moon_lag_s(sunset_s), abs=60)

    hour_angle = np.radians((utc_s - noon_s - mean_moon_lag_s(utc_s)) / 240)
    dec = jpl.geocentric(jpl.time(utc_s), jpl.SUN).radec("date")[1].radians
    lat = np.radians(observer.latitude_deg)
    up = np.sin(lat) * np.sin(dec) + np.cos(lat) * np.cos(dec) * np.cos(hour_angle)
    from_north = np.arccos((np.sin(dec) - up * np.sin(lat)) / np.sqrt(1 - up**2) / np.cos(lat))
    azimuth_deg = np.degrees(-from_north if np.sin(hour_angle) > 0 else from_north) % 360
    assert (reading.hour_angle_deg - np.degrees(hour_angle) + 180) % 360 == pytest.approx(
        180, abs=0.02
    )
    assert reading.elevation_deg == pytest.approx(np.degrees(np.arcsin(up)), abs=0.03)
    assert reading.azimuth_deg == pytest.approx(azimuth_deg, abs=0.2)


@pytest.mark.parametrize("latitude", [69.65, -78, 90])
@pytest.mark.parametrize("day", ["2024-06-21", "2024-12-21"])
def test_avr_has_no_rise_or_set_where_the_sun_has_none(latitude, day):
    reading = avr.compute(Observer(latitude, 19), seconds(day))
    assert (reading.moonrise_s, reading.moonset_s) == (None, None)
