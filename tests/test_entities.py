"""What the entities of a place show."""

import json
import logging
import re
import subprocess

import pytest
from homeassistant.generated.languages import NATIVE_ENTITY_IDS
from homeassistant.helpers import entity_registry as er
from homeassistant.util import slugify
from pytest_homeassistant_custom_component.components.diagnostics import (
    get_diagnostics_for_config_entry,
)
from skyfield.framelib import ecliptic_frame

from scripts.release import RELEASES
from scripts.server import INTEGRATION, ROOT
from tests import jpl
from tests.home import moment
from tests.integration_files import flat, read, skip_unless_translated
from tests.release import needs_release

BIRMINGHAM = (52.5, -1.9)


async def test_states_agree_with_jpl(moon):
    await moon.jump("2025-03-10T21:00Z")
    await moon.enable_all_entities()
    t = jpl.time(moon.now_s)
    ascension, declination, _ = jpl.geocentric(t).radec("date")
    phases = jpl.phases(moon.now_s - 2.5e6, moon.now_s + 2.5e6)
    last = {name: s for s, name in phases if s < moon.now_s}
    for key, value, step in (
        ("age", (moon.now_s - last["new_moon"]) / jpl.DAY_S, 0.01),
        ("illumination", jpl.illumination_percent(t), 0.1),
        ("elevation", jpl.refracted_deg(BIRMINGHAM, t), 0.1),
        ("azimuth", jpl.seen(BIRMINGHAM, t).altaz()[1].degrees, 0.1),
        ("distance", jpl.distance_km(t), 20),
        ("right_ascension", ascension.hours, 0.001),
        ("declination", declination.degrees, 0.01),
        ("ecliptic_longitude", jpl.longitude_deg(t), 0.01),
        ("ecliptic_latitude", jpl.geocentric(t).frame_latlon(ecliptic_frame)[0].degrees, 0.01),
        ("degree_in_sign", jpl.longitude_deg(t) % 30, 0.01),
    ):
        assert float(moon.state(key)) == pytest.approx(value, abs=step * 0.6), key
    for utc_s, name in phases:
        key = f"next_{name}" if utc_s > moon.now_s else f"previous_{name}"
        assert moon.instant_s(key) == pytest.approx(utc_s, abs=5)
    keys = ("phase", "zodiac_sign", "constellation", "full_moon_name", "binary_sensor.moon_waxing")
    assert [moon.state(key) for key in keys] == ["waxing_gibbous", "leo", "cancer", "worm", "on"]
    eclipse = moon.entity("next_lunar_eclipse").attributes
    assert (eclipse["kind"], eclipse["visible"]) == ("total", True)


async def test_the_next_phase_and_the_sign_at_each_phase(moon):
    await moon.enable_all_entities()
    signs = read("translations/en.json")["entity"]["sensor"]["zodiac_sign"]["state"]
    for utc_s, phase in jpl.phases(moon.now_s, moon.now_s + 29 * jpl.DAY_S):
        sign = list(signs)[int(jpl.longitude_deg(jpl.time(utc_s)) // 30)]
        await moon.jump(utc_s - 10)
        coming = moon.entity("next_phase")
        assert (coming.state, coming.attributes["zodiac_sign"]) == (phase, sign)
        assert moment(coming.attributes["time"]).timestamp() == pytest.approx(utc_s, abs=5, rel=0)
        assert moon.entity(f"next_{phase}").attributes["zodiac_sign"] == sign
        await moon.run_for(20)
        assert moon.state("next_phase") != phase


async def test_the_sign_at_a_phase_follows_the_zodiac_option(moon):
    # The full moon of 2025-03-14 is at 173.9° of longitude: 149.7° from sidereal Aries.
    await moon.set_options(zodiac="sidereal")
    assert moon.entity("next_full_moon").attributes["zodiac_sign"] == "leo"


async def test_the_rarer_entities_start_disabled(moon):
    rows = er.async_entries_for_config_entry(er.async_get(moon.hass), moon.entry.entry_id)
    assert len({row.device_id for row in rows}) == 1
    assert {row.entity_id.partition(".moon_")[2] for row in rows if row.disabled} == {
        *("right_ascension", "declination", "ecliptic_longitude", "ecliptic_latitude"),
        *("degree_in_sign", "parallax", "angular_diameter", "parallactic_angle", "waxing"),
        *("previous_rising", "previous_setting", "previous_new_moon", "previous_first_quarter"),
        *("previous_full_moon", "previous_last_quarter"),
        *("next_perigee", "next_apogee", "next_sign_change", "next_phase"),
        *("next_visible_lunar_eclipse", "next_dark_night", "solar_obscuration", "bitmap"),
    }


@pytest.mark.parametrize(
    ("when", "north", "south"),
    [
        ("2025-03-03", "waxing-crescent", "waning-crescent"),
        ("2025-03-06T16:00", "first-quarter", "last-quarter"),
        ("2025-03-14T07:00", "full", "full"),
        ("2025-03-18", "waning-gibbous", "waxing-gibbous"),
        ("2025-03-29T11:00", "new", "new"),
    ],
)
async def test_the_icon_is_lit_on_the_side_that_one_sees(moon, when, north, south):
    await moon.jump(when)
    await moon.reload()
    assert moon.entity("phase").attributes["icon"] == f"mdi:moon-{north}"
    await moon.move(-33.9, 151.2)
    assert moon.entity("phase").attributes["icon"] == f"mdi:moon-{south}"


async def test_naming_options(moon):
    # 35 hours before full, at 157° of longitude: 133° from the sidereal Aries.
    await moon.jump("2025-03-12T20:00Z")
    assert (moon.state("phase"), moon.state("zodiac_sign")) == ("waxing_gibbous", "virgo")
    await moon.set_options(phase_naming="equal_parts", zodiac="sidereal")
    assert (moon.state("phase"), moon.state("zodiac_sign")) == ("full_moon", "leo")


async def test_the_full_moon_keeps_its_name_through_the_night(moon):
    await moon.jump("2025-03-15T11:59Z")
    assert moon.state("full_moon_name") == "worm"
    await moon.jump("2025-03-15T12:00Z")
    assert moon.state("full_moon_name") == "pink"


async def test_setup_and_unload_are_quiet(home, caplog):
    await home.add()
    await home.enable_all_entities()
    assert await home.hass.config_entries.async_unload(home.entry.entry_id)
    assert {state.state for state in home.hass.states.async_all("sensor")} == {"unavailable"}
    loud = [r.getMessage() for r in caplog.records if r.levelno >= logging.WARNING]
    assert [text for text in loud if "moon" in text and "has not been tested" not in text] == []


async def test_diagnostics_hide_the_place(home, hass_client):
    entry = await home.add("Cabin", 61.2345, 10.6789, 987)
    report = await get_diagnostics_for_config_entry(home.hass, hass_client, entry)
    assert report["moon"]["phase"] == "waxing_gibbous"
    hidden = dict.fromkeys(("latitude", "longitude", "height"), "**REDACTED**")
    assert report["data"] == {"follow_home": False, **hidden}
    assert not any(word in json.dumps(report) for word in ("Cabin", "elevation", "azimuth"))


@pytest.mark.parametrize(
    ("language", "names"),
    [
        ("en", {"calendar.moon": "Moon Calendar", "image.moon": "Moon Picture"}),
        ("de", {"calendar.mond": "Mond Kalender", "image.mond": "Mond Bild"}),
    ],
)
async def test_the_calendar_and_the_picture_have_a_name_but_a_short_id(home, language, names):
    skip_unless_translated(language, "entity.calendar.calendar.name", "entity.image.moon.name")
    await home.hass.config.async_update(language=language)
    await home.add()
    assert {entity_id: home.entity(entity_id).name for entity_id in names} == names


@pytest.mark.parametrize(
    ("language", "entity_id"),
    [
        ("en", "sensor.moon_next_rising"),
        ("de", "sensor.mond_nachster_aufgang"),
        # In Japanese, Home Assistant takes only the device's part of the id from that language.
        ("ja", "sensor.yue_next_rising"),
    ],
)
async def test_a_renamed_sensor_keeps_its_id_in_a_new_home(home, language, entity_id):
    await home.hass.config.async_update(language=language)
    await home.add()
    english, own = (flat(read(f"translations/{code}.json")) for code in ("en", language))
    assert english["entity.sensor.next_rising.name"] == "Next moonrise"
    assert home.entity(entity_id).name.endswith((english | own)["entity.sensor.next_rising.name"])


@needs_release
def test_ids_are_built_from_the_released_names_in_every_language():
    """To rename an entity, move its first name to `<key>_id` in translations/en.yaml."""
    folder = INTEGRATION / "translations"
    for language in NATIVE_ENTITY_IDS & {path.stem for path in folder.iterdir()}:
        command = ["git", "show", f"{RELEASES['1.1.0']}:{folder.relative_to(ROOT)}/{language}.json"]
        released = flat(json.loads(subprocess.check_output(command, cwd=ROOT)))
        texts = flat(read(f"translations/{language}.json"))
        for key, name in released.items():
            if re.fullmatch(r"(device|entity\.\w+)\.\w+\.name", key):
                today = texts.get(key.replace(".name", "_id.name")) or texts[key]
                assert slugify(today) == slugify(name), (language, key)
