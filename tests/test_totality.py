"""Notices and the calendar give the start, end and length of totality or annularity."""

import re

import pytest

from tests import jpl
from tests.home import moment
from tests.test_calendar import listed


async def descriptions(home, kind, day):
    """Return the notice and the calendar's description of a day's eclipse."""
    start, end = f"{day} 00:00", f"{day} 23:59"
    found = await home.call("get_events", start=start, end=end, events=kind, with_text=True)
    (entry,) = (entry for entry in await listed(home, start, end) if "eclipse" in entry["summary"])
    return found["events"][0]["text"], entry["description"]


@pytest.mark.parametrize(
    ("place", "zone", "near", "name"),
    [
        ((-33.87, 151.21), "Australia/Sydney", "2028-07-22T03:00", "Totality"),
        ((25.69, 32.64), "Africa/Cairo", "2027-08-02T10:00", "Totality"),
        ((35.08, -106.65), "America/Denver", "2023-10-14T17:00", "The annular phase"),
    ],
)
async def test_solar(moon, place, zone, near, name):
    await moon.move(*place, zone)
    true_s = jpl.solar_eclipse(place, jpl.seconds(near)).contacts_s[1:3]
    for text in await descriptions(moon, "solar_eclipse", near[:10]):
        found = re.search(rf"{name} lasts from (\S+) to (\S+) \((\d) min (\d+) s\)", text)
        start_s, end_s = (moment(f"{near[:10]}T{clock}").timestamp() for clock in found.group(1, 2))
        assert [start_s, end_s] == pytest.approx(true_s, abs=2, rel=0)
        assert int(found[3]) * 60 + int(found[4]) == end_s - start_s
        assert "Only part" not in text


@pytest.mark.parametrize(("longitude", "moon_sets_in_it"), [(-1.9, True), (-60, False)])
async def test_lunar(moon, longitude, moon_sets_in_it):
    """NASA: totality on 2025-03-14 is from 06:26 to 07:31 UT."""
    await moon.move(52.5, longitude)
    for text in await descriptions(moon, "lunar_eclipse", "2025-03-14"):
        assert "Totality lasts from 06:26 to 07:31 (65 min)" in text
        assert ("Only part of this phase is visible here" in text) == moon_sets_in_it


@pytest.mark.parametrize(
    ("place", "kind", "day"),
    [
        ((52.5, -1.9), "solar_eclipse", "2027-08-02"),
        # At these two, the central stage is after sunset or moonset.
        ((42.4, 5.0), "solar_eclipse", "2028-01-26"),
        ((52.5, 13.4), "lunar_eclipse", "2025-03-14"),
    ],
)
async def test_what_cannot_be_seen_is_not_named(moon, place, kind, day):
    await moon.move(*place)
    assert not [text for text in await descriptions(moon, kind, day) if "lasts from" in text]
