"""Conventions and models: full moon names, the sidereal zodiac, moonlight and libration."""

from zoneinfo import ZoneInfo

import astronomy
import numpy as np
import pytest
from skyfield.api import Star

from custom_components.moon_tracker.astro.events import events, next_event
from custom_components.moon_tracker.astro.moment import moment
from custom_components.moon_tracker.astro.orientation import orientation
from custom_components.moon_tracker.astro.site import Observer, Site
from custom_components.moon_tracker.astro.zodiac import zodiac_longitude_deg
from tests import jpl
from tests.jpl import seconds

NEW_YORK = Site(Observer(40.7, -74), ZoneInfo("America/New_York"))
SYDNEY = Site(Observer(-33.9, 151.2), ZoneInfo("Australia/Sydney"))


def full_moons(site, year):
    found = events(site, ("full_moon",), seconds(f"{year}-01-01"), seconds(f"{year + 1}-01-01"))
    return {f"{site.local(event.utc_s):%m-%d}": event.full_moon for event in found}


@pytest.mark.parametrize(
    ("year", "autumn"),
    [
        (2024, {"09-17": "harvest", "10-17": "hunter", "11-15": "beaver", "12-15": "cold"}),
        (2025, {"09-07": "corn", "10-06": "harvest", "11-05": "hunter", "12-04": "cold"}),
    ],
)
def test_names_follow_the_month_except_harvest_and_hunter(year, autumn):
    names = {day: moon.name for day, moon in full_moons(NEW_YORK, year).items()}
    spring = ["wolf", "snow", "worm", "pink", "flower", "strawberry", "buck", "sturgeon"]
    assert list(names.values())[:8] == spring
    assert dict(list(names.items())[8:]) == autumn


def test_names_follow_the_southern_seasons():
    names = {day: moon.name for day, moon in full_moons(SYDNEY, 2025).items()}
    assert [names[day] for day in ("01-14", "03-14", "04-13", "07-11")] == [
        *("buck", "harvest", "hunter", "wolf")
    ]


@pytest.mark.parametrize(
    ("site", "year", "days"),
    [
        (NEW_YORK, 2018, ["01-31", "03-31"]),
        (NEW_YORK, 2023, ["08-30"]),
        (NEW_YORK, 2024, []),
        # The full moon of 2020-10-31 14:49 UTC fell on 1 November in Sydney.
        (NEW_YORK, 2020, ["10-31"]),
        (SYDNEY, 2020, ["11-30"]),
    ],
)
def test_a_blue_moon_is_the_second_of_a_local_month(site, year, days):
    assert [day for day, moon in full_moons(site, year).items() if moon.blue_moon] == days


def test_a_supermoon_is_nearer_than_360000_km():
    years = seconds("2015-01-01"), seconds("2025-01-01")
    instants_s = np.array([utc_s for utc_s, name in jpl.phases(*years) if name == "full_moon"])
    near = (jpl.distance_km(jpl.time(instants_s)) < 360_000).tolist()
    assert any(near)
    assert [e.full_moon.supermoon for e in events(NEW_YORK, ("full_moon",), *years)] == near


def test_the_sidereal_zodiac_has_lahiris_ayanamsa():
    utc_s = seconds("1956-03-21")
    ayanamsa_deg = jpl.longitude_deg(jpl.time(utc_s)) - zodiac_longitude_deg(utc_s, "sidereal")
    assert ayanamsa_deg % 360 == pytest.approx(23 + 15 / 60 + 0.658 / 3600, abs=1.5 / 3600)


@pytest.mark.parametrize("day", ["1920-05-01", "2025-03-10", "2050-01-01"])
def test_the_sidereal_zodiac_keeps_spica_opposite_its_start(day):
    spica = Star(ra_hours=(13, 25, 11.58), dec_degrees=(-11, 9, 40.8))
    t = jpl.time(seconds(day))
    from_spica_deg = jpl.longitude_deg(t) - jpl.longitude_deg(t, spica)
    at_deg = zodiac_longitude_deg(seconds(day), "sidereal") - from_spica_deg
    assert at_deg % 360 == pytest.approx(180, abs=0.03)


def overhead_lux(utc_s, zenith_distance_deg=0):
    """Return the moonlight where the Moon stands so far from the zenith, at its mean distance."""
    t = jpl.time(utc_s)
    ra, dec, distance = jpl.geocentric(t).radec("date")
    latitude_deg = dec.degrees - np.sign(dec.degrees) * zenith_distance_deg
    now = moment(Site(Observer(latitude_deg, (ra.hours - t.gast) * 15)), utc_s)
    return now.moonlight_lux * (distance.km / 384_400) ** 2


def test_moonlight_agrees_with_measured_magnitudes():
    """The full moon has magnitude −12.7 and a quarter −10.1; magnitude 0 is 2.54 µlx."""
    full_s, quarter_s = seconds("2024-12-15T09:02"), seconds("2024-12-08T15:27")
    for utc_s, magnitude in ((full_s, -12.7), (quarter_s, -10.1)):
        through_air_lux = 2.54e-6 * 10 ** (-0.4 * (magnitude + 0.172))
        assert overhead_lux(utc_s) == pytest.approx(through_air_lux, rel=0.1)
    # At 60° the ground gets half, through twice the air.
    slant = 0.5 * 10 ** (-0.4 * 0.172)
    assert overhead_lux(full_s, 59.2) / overhead_lux(full_s) == pytest.approx(slant, rel=0.03)
    assert overhead_lux(full_s, 95) == 0


def test_an_eclipse_puts_the_moonlight_out():
    eclipse = next_event(NEW_YORK, "lunar_eclipse", seconds("2025-03-01")).eclipse
    instants_s = np.linspace(eclipse.start_s, eclipse.greatest_s, 6).tolist()
    lux = [overhead_lux(utc_s) for utc_s in instants_s]
    assert lux == sorted(lux, reverse=True)
    assert lux[0] > 0.2
    assert lux[-1] == 0


def test_orientation_matches_the_worked_example_of_meeus():
    """Astronomical Algorithms, examples 48.a and 53.a, with the physical libration."""
    ours = orientation(seconds("1992-04-12") - 58.184)
    assert ours[:4] == pytest.approx((-1.23, 4.20, 15.08, 285.0), abs=0.06)


def test_libration_matches_astronomy_engine():
    for utc_s in np.linspace(seconds("1950-01-01"), seconds("2050-01-01"), 300).tolist():
        theirs = astronomy.Libration(astronomy.Time((utc_s - seconds("2000-01-01T12:00")) / 86400))
        assert orientation(utc_s)[:2] == pytest.approx((theirs.elon, theirs.elat), abs=0.1)
