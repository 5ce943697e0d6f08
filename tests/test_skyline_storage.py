"""What is stored is read exactly, and what cannot be read or shown is kept."""

import pytest
from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import issue_registry as ir
from hypothesis import given
from hypothesis import strategies as st

from custom_components.moon_tracker.places.stored_skyline import (
    StoredSkylineError,
    as_text,
    from_text,
)
from tests.test_skyline import ENTITIES, STORED, submit


@pytest.mark.parametrize(
    ("text", "points"),
    [
        ("", ()),
        ("0", ((0, 0),)),
        ("-0.25", ((0, -0.25),)),
        ("10 5\n20 5", ((10, 5), (20, 5))),
        (
            "0 -90\n51.428571 0.000001\n359.999999 90",
            ((0, -90), (51.428571, 1e-6), (359.999999, 90)),
        ),
    ],
)
def test_what_releases_stored(text, points):
    assert from_text(text) == points
    assert as_text(points) == text


@given(st.dictionaries(st.integers(0, 359_999_999), st.integers(-9 * 10**7, 9 * 10**7), min_size=2))
def test_any_points_read_back(millionths):
    points = tuple(sorted((a / 1e6, h / 1e6) for a, h in millionths.items()))
    assert from_text(as_text(points)) == points


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("20 5", 1),
        ("91", 1),
        ("0,5\n90,7", 1),
        ("az alt\n0 5\n90 7", 1),
        ("0 5\n90 7 oak", 2),
        ("0 5\n90 nan", 2),
        ("0 5\n360 5", 2),
        ("90 5\n90 7", 2),
        ("90 5\n0 7", 2),
        ("0 5\n\n90 7", 2),
        ([[0, 5], [90, 7]], 1),
    ],
)
def test_nothing_else_is_read(text, line):
    with pytest.raises(StoredSkylineError) as raised:
        from_text(text)
    assert raised.value.line == line


async def store(moon, **options):
    moon.hass.config_entries.async_update_entry(moon.entry, options=options)
    await moon.reload()


def repairs(moon):
    issues = ir.async_get(moon.hass).issues.values()
    return [i.translation_placeholders for i in issues if i.translation_key == "unreadable_skyline"]


async def test_an_unreadable_skyline_is_reported_and_kept(moon):
    await moon.set_skyline(STORED)
    await store(moon, skyline=(unreadable := "0 5\n90 tall\n"))
    assert moon.entry.state is ConfigEntryState.LOADED
    assert all(moon.state(key) != "unavailable" for key in ENTITIES)
    assert repairs(moon) == [{"place": moon.entry.title, "line": "2"}]
    await moon.set_options(zodiac="sidereal", horizon={"skyline": unreadable})
    assert (moon.entry.options["skyline"], moon.entry.options["zodiac"]) == (unreadable, "sidereal")
    await moon.set_skyline(STORED)
    assert repairs(moon) == []


async def test_the_form_offers_to_import_an_unreadable_skyline(moon):
    await store(moon, skyline="0;5\n90;7")
    step = await moon.set_options(horizon={"skyline": "0;5\n90;7"})
    assert repairs(moon)
    await submit(moon, step)
    assert (moon.entry.options["skyline"], repairs(moon)) == ("0 5\n90 7", [])


async def test_saving_the_form_keeps_what_a_newer_release_stored(moon):
    newer = {"planets": True, "calendar_extras": ["apsides", "comets"], "hijri_adjustment": 3}
    moon.hass.config_entries.async_update_entry(moon.entry, options=newer)
    await moon.set_options(calendar_extras=["sign_changes"], voice=False)
    assert moon.entry.options["calendar_extras"] == ["sign_changes", "comets"]
    kept = [moon.entry.options[key] for key in ("planets", "hijri_adjustment", "voice")]
    assert kept == [True, 3, False]
