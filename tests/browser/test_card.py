"""The card in the real frontend. By JPL the Moon next rises at 00:20:29."""

import re

import pytest
from playwright.sync_api import expect

from scripts.browser import call_ws, logged_in, show_cards
from scripts.screenshots import open_dashboard
from scripts.server import log_in
from tests.manual import examples

LAYOUTS = [{"layout": name} for name in ("full", "compact", "horizon", "calendar")]
NEXT_RISE = "tomorrow, 00:20"


def card(page, part=""):
    return page.locator(f"moon-tracker-card {part}")


def errors_on(page):
    """Return a list that collects the page's errors, but for those of the missing internet."""
    found = []

    def note(message):
        if message.type == "error" and "ERR_NAME_NOT_RESOLVED" not in message.text:
            found.append(f"{message.text} {message.location}")

    page.on("console", note)
    page.on("pageerror", lambda error: found.append(error.stack))
    return found


def open_editor(page):
    show_cards(page, {})
    page.goto("/moon-cards?edit=1")
    page.locator("hui-card-edit-mode").click()
    return page.locator("hui-dialog-edit-card")


@pytest.mark.parametrize("load", range(10))
def test_a_cold_load_draws_every_layout_and_the_editor(page, load):
    errors = errors_on(page)
    open_dashboard(page)
    assert card(page, "img").evaluate_all("all => all.every((img) => img.naturalWidth > 0)")
    expect(page.locator("hui-error-card")).to_have_count(0)
    expect(open_editor(page).get_by_role("checkbox", name="Illumination")).to_be_checked()
    assert [error for error in errors if re.search("moon.?tracker", error, re.IGNORECASE)] == []


def test_full(page):
    show_cards(page, {})
    quarter = "Last quarter · tomorrow, 23:17"
    expect(card(page, ".hero")).to_have_text(f"Waning gibbous{quarter}Down until {NEXT_RISE}")
    expect(card(page, ".events .fact")).to_have_text(
        [
            re.compile("Moonrise00:20tomorrow · ESE"),
            re.compile(r"Moonset10:0\dtomorrow · WSW"),
            "New moonin 8 days9 Feb, 22:59",
            "Full moonin 23 days24 Feb, 12:30",
        ]
    )
    card(page, ".fact").first.click()
    expect(page.locator("ha-more-info-dialog")).to_contain_text("Illumination")


def test_horizon(page):
    show_cards(page, {"layout": "horizon"})
    chart = page.get_by_role("slider", name="The Moon's path today")
    chart.hover()
    expect(card(page, ".reading")).to_contain_text("12:00 · −")
    chart.press("Home")
    chart.press("PageUp")
    expect(chart).to_have_attribute("aria-valuetext", re.compile("^01:00"))


def test_calendar(page):
    show_cards(page, {"layout": "calendar"})
    expect(card(page, ".day img")).to_have_count(29)
    page.get_by_role("option", name=re.compile("24 February.*Full moon")).click()
    expect(card(page, ".details")).to_contain_text("12:30Full moon Snow Moon")
    card(page, ".days").press("PageDown")
    card(page, ".days").press("ArrowRight")
    expect(card(page, ".details")).to_contain_text(re.compile("06:01Penumbral.*07:00Full"))
    page.get_by_role("button", name="Previous month").click()
    expect(card(page, ".heading")).to_have_text("February 2024")


def test_the_editor_saves(page):
    dialog = open_editor(page)
    dialog.get_by_text("Distance").click()
    expect(dialog.locator(".brief")).to_contain_text(" km")
    dialog.get_by_role("button", name="Save").click()
    expect(dialog.locator(".hero")).to_be_hidden()
    (view,) = call_ws(page, "lovelace/config", url_path="moon-cards")["views"]
    assert {"age", "distance"} <= set(view["sections"][0]["cards"][0]["rows"])


def test_the_picker_shows_a_preview(page):
    show_cards(page, {"type": "markdown", "content": "Hello"})
    page.goto("/moon-cards?edit=1")
    page.locator("hui-grid-section button.add").click()
    page.get_by_role("tab", name="By card").click()
    page.locator("hui-card-picker input").fill("Moon Tracker")
    expect(page.locator("hui-card-picker .hero")).to_contain_text("Waning gibbous")


def test_a_user_who_is_no_admin_gets_their_own_formats(browser, server, page):
    show_cards(page, {"rows": ["distance", "rise_and_set"]}, {"layout": "calendar"})
    user = call_ws(page, "config/auth/create", name="Guest", group_ids=["system-users"])["user"]
    login = {"username": "guest", "password": "guest"}
    call_ws(page, "config/auth_provider/homeassistant/create", user_id=user["id"], **login)
    settings = {"locale": "de", "timezone_id": "Asia/Tokyo"}
    with logged_in(browser, server, log_in(server.url, **login), **settings) as guest:
        guest.goto("/moon-cards")
        expect(card(guest, ".hero")).to_contain_text("Unterm Horizont bis morgen, 09:20")
        locale = {"language": "en", "time_format": "12", "time_zone": "local"}
        locale |= {"number_format": "decimal_comma", "first_weekday": "saturday"}
        call_ws(guest, "frontend/set_user_data", key="language", value=locale)
        call_ws(page, "config/core/update", unit_system="us_customary")
        try:
            guest.reload()
            expect(card(guest, ".events")).to_contain_text(re.compile(r"Moonrise9:20\sAM"))
            expect(card(guest, ".brief")).to_contain_text(re.compile(r"24\d\.\d00 mi"))
            expect(card(guest, ".weekdays small").first).to_have_text("Sat")
        finally:
            call_ws(page, "config/core/update", unit_system="metric")


def test_a_place_name_stays_text_and_a_removed_place_is_explained(server, page):
    name = "<img src=x onerror=window.injected=1>"
    entry_id = server.add_place(name, 70, 7)
    show_cards(page, *(layout | {"config_entry_id": entry_id} for layout in LAYOUTS))
    expect(card(page, "ha-card")).to_contain_text([name] * 4)
    assert page.evaluate("window.injected") is None
    server.api(f"config/config_entries/entry/{entry_id}", method="DELETE")
    expect(card(page, ".problem")).to_contain_text(["There is no Moon Tracker place"] * 4)


def test_it_survives_a_reconnect_and_ignores_other_states(server, page):
    entry_id = server.add_place("Before", 10, 10)
    show_cards(page, {"config_entry_id": entry_id})
    call_ws(page, "config_entries/update", entry_id=entry_id, pref_disable_polling=True)
    expect(card(page, ".events")).to_have_count(2)
    page.evaluate("""() => new Promise((done) => {
        const { connection } = document.querySelector('home-assistant').hass;
        connection.addEventListener('ready', () => done());
        connection.reconnect();
    })""")
    call_ws(page, "config_entries/update", entry_id=entry_id, title="After")
    expect(card(page, ".hero")).to_contain_text("After")

    card(page, ".hero b").evaluate("(phase) => { phase.textContent = 'Untouched'; }")
    server.api("states/sensor.other", {"state": "1"})
    page.wait_for_function("document.querySelector('home-assistant').hass.states['sensor.other']")
    page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")
    assert card(page, ".hero b").text_content() == "Untouched"
    server.api(f"config/config_entries/entry/{entry_id}", method="DELETE")


def test_nothing_sticks_out_at_300_px(page):
    page.set_viewport_size({"width": 316, "height": 1400})
    show_cards(page, *LAYOUTS)
    expect(card(page, ".day img")).to_have_count(29)
    widths = card(page, "ha-card").evaluate_all(
        "all => all.map(e => [e.scrollWidth, e.clientWidth])"
    )
    assert all(content <= frame <= 300 for content, frame in widths)


def test_a_mistake_is_named(page):
    show_cards(page, {"layout": "big"})
    expect(page.get_by_role("alert")).to_contain_text("layout: “big” is not one of: compact")


@pytest.mark.parametrize("config", examples("type"))
def test_the_cards_in_the_manual(page, config):
    show_cards(page, config)
    picture = page.locator("hui-section img").first
    expect(picture).to_be_visible()
    expect(picture).not_to_have_js_property("naturalWidth", 0)
