"""Solar eclipses against JPL. With `-s`, the worst errors are printed."""

import numpy as np
import pytest

from custom_components.moon_tracker.astro.site import Observer
from custom_components.moon_tracker.astro.solar_eclipses import discs, solar_eclipses
from tests import jpl
from tests.astro.test_accuracy import check
from tests.jpl import DAY_S

# In the paths of totality or of the ring.
CENTRAL = [
    ("1919-05-29", (-3.69, -40.35), "total"),
    ("1999-08-11", (48.14, 11.58), "total"),
    ("2017-08-21", (36.87, -87.49), "total"),
    ("2023-10-14", (35.08, -106.65), "annular"),
    ("2026-08-12", (42.34, -3.70), "total"),
    ("2027-08-02", (25.69, 32.64), "total"),
    ("2028-01-26", (37.39, -5.99), "annular"),
    ("2028-07-22", (-33.87, 151.21), "total"),
]


def errors(place, eclipse):
    """Return our errors in the contacts and in the obscuration."""
    true = jpl.solar_eclipse(place, eclipse.greatest_s)
    contacts_s = sorted([*eclipse.partial, *(eclipse.central or ())])
    points = [
        discs(Observer(*place), utc_s).obscuration_percent - jpl.obscuration_percent(place, utc_s)
        for utc_s in np.linspace(*eclipse.partial, 7)
    ]
    greatest = eclipse.greatest.obscuration_percent - true.percent
    return [a - b for a, b in zip(contacts_s, true.contacts_s, strict=True)], [*points, greatest]


def test_contacts_and_obscuration():
    found = []
    for day, place, kind in CENTRAL:
        (eclipse,) = solar_eclipses(Observer(*place), jpl.seconds(day), jpl.seconds(day) + DAY_S)
        assert eclipse.greatest.kind == kind
        found.append(errors(place, eclipse))
    for place in np.random.default_rng(1).uniform((-80, -180), (80, 180), (12, 2)).tolist():
        years = jpl.seconds("2020-01-01"), jpl.seconds("2025-12-01")
        # A shallower one is near the edge of the shadow, where contacts are not sharp.
        deep = (e for e in solar_eclipses(Observer(*place), *years) if e.greatest.magnitude > 0.05)
        found += (errors(tuple(place), eclipse) for eclipse in deep)
    assert len(found) > 20
    check(f"Contacts of {len(found)} solar eclipses, s", [e for row, _ in found for e in row], 5)
    check("Obscuration, points", [e for _, row in found for e in row], 0.2)


@pytest.mark.parametrize(
    "place", [(52.5, -1.9), (-33.87, 151.21), (0, -78), (78.2, 15.6), (-90, 0)]
)
def test_none_is_missed_and_none_is_below_the_horizon(place):
    span_s = jpl.seconds("2026-01-01"), jpl.seconds("2036-01-01")
    true_s = []
    for new_s in (utc_s for utc_s, name in jpl.phases(*span_s) if name == "new_moon"):
        if jpl.discs_deg(place, jpl.time(new_s))[0] < 3:
            t = jpl.time(new_s + np.arange(-18000, 18000, 60))
            apart, sun, moon = jpl.discs_deg(place, t)
            up = jpl.seen(place, t, jpl.SUN).altaz()[0].degrees + sun > -34 / 60
            true_s += [new_s] * bool(any(up & (apart < sun + moon)))
    ours_s = [eclipse.greatest_s for eclipse in solar_eclipses(Observer(*place), *span_s)]
    assert true_s
    assert ours_s == pytest.approx(true_s, abs=18000, rel=0)
