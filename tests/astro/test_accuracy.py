"""The engine against JPL. With `-s`, each test prints the worst error that it found."""

import numpy as np
import pytest
from skyfield import eclipselib
from skyfield.api import load_constellation_map, load_constellation_names
from skyfield.framelib import ecliptic_frame
from skyfield.trigonometry import position_angle_of

from custom_components.moon_tracker.astro.eclipses import ECLIPSE_KINDS, eclipses
from custom_components.moon_tracker.astro.ephemeris import ecliptic
from custom_components.moon_tracker.astro.events import events
from custom_components.moon_tracker.astro.moment import moment
from custom_components.moon_tracker.astro.phases import PRINCIPAL_PHASES
from custom_components.moon_tracker.astro.site import Observer, Site
from scripts.fit import jpl as de423
from tests import jpl
from tests.jpl import DAY_S

ANYWHERE = Site(Observer(0, 0))
each_era = pytest.mark.parametrize("era", jpl.ERAS, ids=["1900-71", "1972-2025", "2026-52"])


def check(name, errors, limit):
    worst = np.abs(errors).max()
    print(f"\n{name}: {worst:.3g} (limit {limit})")
    assert worst <= limit


def instants(era, count, seed=1):
    return np.sort(np.random.default_rng(seed).uniform(*era, count))


def wrapped(degrees):
    return (np.asarray(degrees) + 180) % 360 - 180


def apart_arcsec(ours, longitude_deg, latitude_deg):
    longitude, latitude = np.transpose(ours)
    across = wrapped(longitude - longitude_deg) * np.cos(np.radians(latitude))
    return np.hypot(across, latitude - latitude_deg) * 3600


def found(site, kinds, start_s, end_s):
    return [(e.utc_s, e.sign or e.kind) for e in events(site, kinds, start_s, end_s)]


@each_era
def test_geocentric(era):
    utc_s = instants(era, 6000)
    t = jpl.time(utc_s)
    ours = [moment(ANYWHERE, s) for s in utc_s.tolist()]
    theirs = jpl.geocentric(t)
    latitude, longitude, _ = theirs.frame_latlon(ecliptic_frame)
    on_ecliptic = [(m.longitude_deg, m.latitude_deg) for m in ours]
    check("ecliptic ″", apart_arcsec(on_ecliptic, longitude.degrees, latitude.degrees), 1)
    ra, dec, _ = theirs.radec("date")
    on_equator = [(15 * m.right_ascension_h, m.declination_deg) for m in ours]
    check("equatorial ″", apart_arcsec(on_equator, 15 * ra.hours, dec.degrees), 1)
    check("distance km", [m.distance_km for m in ours] - jpl.distance_km(t), 2)
    lit = [m.illumination_percent for m in ours]
    check("illumination", lit - jpl.illumination_percent(t), 0.01)

    sun_ra, sun_dec, _ = jpl.geocentric(t, jpl.SUN).radec("date")
    limb_deg = position_angle_of((dec, ra), (sun_dec, sun_ra)).degrees
    ours_deg = [m.orientation.bright_limb_position_angle_deg for m in ours]
    check("bright limb °", wrapped(ours_deg - limb_deg), 0.1)


def test_the_years_beyond_de421():
    """DE421 ends in 2053, so the rest is judged by DE423, between the fitted samples."""
    utc_s = np.arange(jpl.LAST_S, jpl.seconds("2151-01-01"), 3.3137 * DAY_S)
    theirs = de423.sample((utc_s + 69.184 - jpl.seconds("2000-01-01T12:00")) / DAY_S)
    ours = np.array([ecliptic(s) for s in utc_s.tolist()])
    errors = apart_arcsec(ours[:, :2], theirs.moon_longitude_deg, theirs.moon_latitude_deg)
    check("late ecliptic ″", errors, 1)
    check("late distance km", ours[:, 2] - theirs.moon_distance_km, 2)


@each_era
def test_topocentric(era):
    random = np.random.default_rng(2)
    sky, equator, zenith = [], [], []
    for seed, latitude in enumerate([-90, 90, *random.uniform(-90, 90, 10).tolist()]):
        observer = Observer(latitude, random.uniform(-180, 180), random.uniform(-430, 9000))
        utc_s = instants(era, 150, seed)
        ours = [moment(Site(observer), s) for s in utc_s.tolist()]
        theirs = jpl.seen(observer, jpl.time(utc_s))
        elevation, azimuth, _ = theirs.altaz()
        angles = [(m.direction.azimuth_deg, m.direction.geometric_elevation_deg) for m in ours]
        sky.extend(apart_arcsec(angles, azimuth.degrees, elevation.degrees))
        ra, dec, _ = theirs.radec("date")
        angles = [
            (15 * m.topocentric_right_ascension_h, m.topocentric_declination_deg) for m in ours
        ]
        equator.extend(apart_arcsec(angles, 15 * ra.hours, dec.degrees))
        hour_angle, dec, _ = theirs.hadec()
        h, d = hour_angle.radians, dec.radians
        angle = np.arctan2(
            np.sin(h), np.tan(np.radians(latitude)) * np.cos(d) - np.sin(d) * np.cos(h)
        )
        errors = wrapped([m.parallactic_angle_deg for m in ours] - np.degrees(angle))
        zenith.extend(errors[abs(elevation.degrees) < 85])
    check("elevation and azimuth ″", sky, 20)
    check("topocentric equatorial ″", equator, 1)
    check("parallactic angle °", zenith, 0.1)


@each_era
def test_phases(era):
    era = era[0], era[1] - DAY_S
    ours = found(ANYWHERE, PRINCIPAL_PHASES, *era)
    check("phases s", jpl.worst_lag_s(ours, jpl.phases(*era)), 5)


@each_era
def test_rise_set_and_transit(era):
    random = np.random.default_rng(3)
    lags_s = []
    for latitude in [-60, 60, *random.uniform(-60, 60, 6).tolist()]:
        observer = Observer(latitude, random.uniform(-180, 180), random.uniform(0, 3000))
        start_s = random.uniform(era[0], era[1] - 31 * DAY_S)
        month = start_s, start_s + 30 * DAY_S
        theirs = sorted(jpl.rises_and_sets(observer, *month, 3600) + jpl.transits(observer, *month))
        ours = found(Site(observer), ("moonrise", "moonset", "transit"), *month)
        lags_s.append(jpl.worst_lag_s(ours, theirs))
    check("rise, set and transit s", lags_s, 3)


@pytest.mark.parametrize("latitude", [-90, -89.5, -77.8, 66.6, 72, 80, 85, 88.5, 89.95, 90])
def test_no_polar_rise_or_set_is_missed_or_invented(latitude):
    observer = Observer(latitude, 3 * latitude % 180)
    start_s = jpl.seconds("2020-05-01") + 9 * latitude * DAY_S
    months = start_s, start_s + 56 * DAY_S
    ours = found(Site(observer), ("moonrise", "moonset"), *months)
    assert jpl.worst_lag_s(ours, jpl.rises_and_sets(observer, *months, 300)) < 30


@each_era
def test_apsides(era):
    era = era[0], era[1] - DAY_S
    ours = list(events(ANYWHERE, ("perigee", "apogee"), *era))
    theirs = jpl.apsides(*era)
    check("apsides s", jpl.worst_lag_s([event[:2] for event in ours], theirs), 300)
    theirs_km = jpl.distance_km(jpl.time(np.array([utc_s for utc_s, _ in theirs])))
    check("apsides km", [event.distance_km for event in ours] - theirs_km, 2)


def test_sign_changes():
    years = jpl.seconds("2023-01-01"), jpl.seconds("2026-01-01")
    check(
        "signs s", jpl.worst_lag_s(found(ANYWHERE, ("sign_change",), *years), jpl.signs(*years)), 3
    )


@each_era
def test_eclipses(era):
    times, kinds, details = eclipselib.lunar_eclipses(jpl.time(era[0]), jpl.time(era[1]), jpl.DE421)
    ours = list(eclipses(*era))
    check("eclipses s", [eclipse.greatest_s for eclipse in ours] - jpl.posix(times), 10)
    for eclipse, kind in zip(ours, kinds, strict=True):
        # Skyfield calls the five-minute totality of this one partial; see NASA's figures below.
        if abs(eclipse.greatest_s - jpl.seconds("2015-04-04T12:00")) > 60:
            assert eclipse.kind == ECLIPSE_KINDS[kind]
    # Skyfield's own magnitudes leave out the Sun's aberration, so only its radii are used.
    apart = np.pi - jpl.geocentric(times).separation_from(jpl.geocentric(times, jpl.SUN)).radians
    moon = details["moon_radius_radians"]
    for zone in ("umbra", "penumbra"):
        theirs = (details[f"{zone}_radius_radians"] + moon - apart) / (2 * moon)
        check(f"{zone}l", [getattr(e, f"{zone}l_magnitude") for e in ours] - theirs, 0.001)


@pytest.mark.parametrize(
    ("greatest", "penumbral", "umbral", "minutes"),
    [
        ("2013-04-25T20:07:30", 0.9866, 0.0148, [247.7, 27.0]),
        ("2015-04-04T12:00:15", 2.0792, 1.0008, [357.5, 209.0, 4.7]),
        ("2018-07-27T20:21:43", 2.6792, 1.6087, [373.8, 234.5, 103.0]),
        ("2023-05-05T17:22:52", 0.9636, -0.0457, [257.5]),
        ("2025-03-14T06:58:41", 2.2595, 1.1784, [362.6, 218.3, 65.4]),
    ],
)
def test_eclipse_contacts(greatest, penumbral, umbral, minutes):
    """Figures from the Five Millennium Catalog of Lunar Eclipses (Espenak and Meeus, NASA)."""
    greatest_s = jpl.seconds(greatest)
    (eclipse,) = eclipses(greatest_s - 10, greatest_s + 10)
    assert eclipse[1:3] == pytest.approx((umbral, penumbral), abs=0.002)
    assert [(end - start) / 60 for start, end in eclipse.stages] == pytest.approx(minutes, abs=1)
    for start_s, end_s in eclipse.stages:
        assert (start_s + end_s) / 2 == pytest.approx(greatest_s, abs=15)


@each_era
def test_constellations(era):
    utc_s = instants(era, 4000)
    names = dict(load_constellation_names())
    constellation_at = load_constellation_map()
    # Skyfield's grid includes the nutation of 1875, which shifts a boundary by some seconds.
    theirs = [constellation_at(jpl.geocentric(jpl.time(utc_s + lag_s))) for lag_s in (-90, 0, 90)]
    ours = [moment(ANYWHERE, s).constellation for s in utc_s.tolist()]
    for name, *around in zip(ours, *theirs, strict=True):
        assert name in [names[short].lower() for short in around]
    assert {"ophiuchus", "cetus", "orion", "sextans", "auriga"} <= set(ours)
