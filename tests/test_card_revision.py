"""An open card fetches its calendar again after any change, also from −1 to −2."""

import pytest

from tests.test_card_websocket import news, send

CHANGES = {
    "adjustment": lambda home, n: home.set_options(
        lunar_calendars={"calendars": ["umm_al_qura"], "hijri_adjustment": str(n)}
    ),
    "longitude": lambda home, n: home.move(52.5, n),
    "skyline": lambda home, n: home.set_skyline(f"0 {n}\n90 5\n180 -3\n270 5"),
}


@pytest.mark.parametrize("change", CHANGES.values(), ids=CHANGES)
async def test_the_revision_changes(moon, hass_ws_client, change):
    async def revision():
        client = await hass_ws_client(moon.hass)
        await send(client, "subscribe")
        return (await news(client))["sky"]["revision"]

    await change(moon, -1)
    before = await revision()
    assert await revision() == before
    await change(moon, -2)
    assert await revision() != before
