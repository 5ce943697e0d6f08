"""At each minute of an eclipse or a full moon, voice, card and entities agree with the sky."""

from datetime import datetime

import pytest
from homeassistant.util import dt as dt_util

from tests import jpl

STAGES = {
    "penumbral": "The Moon is in the penumbra until",
    "partial": "The partial phase lasts until",
    "total": "Totality lasts until",
}
AHEAD = {"partial": "The partial phase begins at", "total": "Totality begins at"}


@pytest.fixture
async def card(ask, moon, hass_ws_client):
    """Return a function that gives the latest data of a card."""
    client = await hass_ws_client(moon.hass)

    async def latest():
        await client.send_json_auto_id({"type": "moon_tracker/subscribe"})
        number = (await client.receive_json())["id"]
        sky = (await client.receive_json())["event"]["sky"]
        await client.send_json_auto_id({"type": "unsubscribe_events", "subscription": number})
        assert (await client.receive_json())["success"]
        return sky

    return latest


async def minutes(moon, start, end):
    await moon.jump(start)
    await moon.enable_all_entities()
    for utc_s in range(int(jpl.seconds(start)), int(jpl.seconds(end)), 60):
        await moon.jump(utc_s)
        yield utc_s


def clock(utc_s):
    local = datetime.fromtimestamp(utc_s, dt_util.get_default_time_zone())
    return f"{local.hour % 12 or 12}:{local.minute:02}"


def check_stage(eclipse, speech, stages, contacts_s, passed):
    """Check the card and the answer, between two contacts."""
    stage, coming = stages[passed : passed + 2]
    ahead = coming if passed < len(contacts_s) / 2 else None
    assert (eclipse["stage"], eclipse["stage_ahead"]) == (stage, ahead)
    assert eclipse["until_s"] == pytest.approx(contacts_s[passed], abs=15)
    assert f"{AHEAD[ahead] if ahead else STAGES[stage]} {clock(eclipse['until_s'])}" in speech


async def test_a_total_lunar_eclipse(ask, moon, card):
    # NASA's contacts, in UT. At Honolulu the Moon is up throughout.
    clocks = ("08:44:22", "09:50:00", "11:04:26", "12:02:45", "13:17:10", "14:22:59")
    contacts_s = [jpl.seconds(f"2026-03-03T{clock}") for clock in clocks]
    stages = ["none", "penumbral", "partial", "total", "partial", "penumbral", "none"]
    await moon.move(21.3, -157.86, "Pacific/Honolulu")
    async for utc_s in minutes(moon, "2026-03-03T08:30:40Z", "2026-03-03T14:35Z"):
        sky, speech = await card(), await ask("when is the lunar eclipse")
        state, calendar = moon.state("lunar_eclipse"), moon.entity("calendar.moon")
        # NASA enlarges the shadow by another rule, which moves a contact by seconds.
        assert state in {stages[sum(s <= utc_s + lag_s for s in contacts_s)] for lag_s in (-15, 15)}
        passed = next(
            n for n, s in enumerate(stages) if s == state and utc_s < [*contacts_s, 2e9][n] + 15
        )
        assert (calendar.state == "on") == ("under way" in speech) == (state != "none")
        assert moon.state("full_moon_name") == sky["principal_phase"]["name"] == "worm"
        highlight = (await moon.call("get_night"))["highlight"]
        if passed == len(contacts_s):
            assert (sky["eclipse"], highlight["event"]) == (None, "full_moon")
            assert speech.startswith("The next one is a partial lunar eclipse")
            continue
        assert calendar.attributes["message"] == "Total lunar eclipse"
        assert (sky["eclipse"]["kind"], highlight["stage"] or "none") == ("total", state)
        if passed:
            check_stage(sky["eclipse"], speech, stages, contacts_s, passed)
            stage_end = moon.entity("lunar_eclipse").attributes["stage_end"]
            assert jpl.seconds(stage_end) == sky["eclipse"]["until_s"]
        else:
            assert f"You can see it from {clock(contacts_s[0])} tonight" in speech


async def test_a_full_moon_night(ask, moon, card):
    place = (52.52, 13.4)
    ((full_s, _),) = jpl.phases(jpl.seconds("2026-12-23"), jpl.seconds("2026-12-25"))
    (rise_s, _), (set_s, _) = jpl.rises_and_sets(place, full_s - 50000, full_s + 40000)
    await moon.move(*place, "Europe/Berlin")
    async for utc_s in minutes(moon, "2026-12-23T13:30Z", "2026-12-24T08:45Z"):
        sky, speech = await card(), await ask("is it a full moon")
        name, up = moon.entity("full_moon_name"), rise_s < utc_s < set_s
        assert name.state == sky["principal_phase"]["name"] == "cold"
        assert name.attributes["supermoon"] is sky["principal_phase"]["supermoon"] is True
        assert jpl.seconds(name.attributes["time"]) == pytest.approx(full_s, abs=5)
        assert sky["principal_phase"]["time_s"] == pytest.approx(full_s, abs=5)
        tense = "is" if utc_s < full_s else "was"
        assert speech.startswith(f"Yes. The Moon {tense} full at {clock(full_s)} ")
        assert speech.endswith("It's the Cold Moon, and a supermoon.")
        assert (
            sky["above_horizon"] == (moon.state("binary_sensor.moon_above_horizon") == "on") == up
        )
        # The calendar and the "next" sensors look ahead.
        coming = moon.entity("calendar.moon").attributes
        assert (coming["message"] == "Full moon") == (utc_s < full_s)
        assert (moon.instant_s("next_full_moon") < full_s + 5) == (utc_s < full_s)


async def test_a_total_solar_eclipse(ask, moon, card):
    place = (25.69, 32.64)
    contacts_s = jpl.solar_eclipse(place, jpl.seconds("2027-08-02T10:00")).contacts_s
    stages = [None, "partial", "total", "partial", None]
    await moon.move(*place, "Africa/Cairo")
    async for utc_s in minutes(moon, "2027-08-02T08:30Z", "2027-08-02T11:35Z"):
        sky, speech = await card(), await ask("when is the solar eclipse")
        passed, calendar = sum(s <= utc_s for s in contacts_s), moon.entity("calendar.moon")
        under_way = stages[passed] is not None
        assert (calendar.state == "on") == ("under way" in speech) == under_way
        assert ("/sun_" in sky["picture"]) == under_way
        assert speech.endswith("without a solar filter.")
        true = pytest.approx(jpl.obscuration_percent(place, utc_s), abs=0.2)
        assert float(moon.state("solar_obscuration")) == true
        assert sky["solar_obscuration"] == true
        assert (moon.state("solar_obscuration") == "100.0") == (stages[passed] == "total")
        if under_way:
            assert calendar.attributes["message"] == "Total solar eclipse"
            check_stage(sky["eclipse"], speech, stages, contacts_s, passed)
        elif passed:
            assert sky["eclipse"] is None
        else:
            assert sky["eclipse"]["visible_s"] == pytest.approx(contacts_s[::3], abs=5, rel=0)
