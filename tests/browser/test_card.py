"""The card in the real frontend. By JPL the Moon next rises at 00:20:29."""

import json
import re

import pytest
from playwright.sync_api import expect

from scripts.browser import call_ws, logged_in, show_cards, show_view
from scripts.screenshots import open_dashboard
from scripts.server import ROOT, log_in
from tests import jpl
from tests.integration_files import skip_unless_translated
from tests.manual import examples

from .boxes import ROW_LABELS

LAYOUTS = [{"layout": name} for name in ("full", "compact", "horizon", "calendar")]
ACTIONS = ("tap", "hold", "double_tap")
PEAK = f"{jpl.refracted_deg((51.5, -0.12), jpl.time(jpl.seconds('2024-02-02T05:19Z'))):.0f}°"
TABS = ["Today", "Horizon", "Calendar"]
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


def open_editor(page, **config):
    show_cards(page, config, query="?edit=1")
    page.locator("hui-card-edit-mode").click()
    return page.locator("hui-dialog-edit-card")


@pytest.mark.parametrize("load", range(10))
def test_a_cold_load_draws_every_layout_and_the_editor(page, load):
    errors = errors_on(page)
    open_dashboard(page)
    assert card(page, "img").evaluate_all("all => all.every((img) => img.naturalWidth > 0)")
    expect(page.locator("hui-error-card")).to_have_count(0)
    expect(open_editor(page).locator("moon-tracker-card-editor")).to_contain_text("Illumination")
    assert [error for error in errors if re.search("moon.?tracker", error, re.IGNORECASE)] == []


def test_full(page):
    show_cards(page, {})
    quarter = "Last quarter · tomorrow, 23:17"
    expect(card(page, ".hero")).to_have_text(f"Waning gibbous{quarter}Down until {NEXT_RISE}")
    expect(card(page, ".events .fact")).to_have_text(
        [
            "Moonrise00:20 ESEtomorrow · in 12 hours",
            re.compile(r"Moonset10:0\d WSWtomorrow\s· in\s22\shours"),
            "New moonin 8 days9 Feb, 22:59",
            "Full moonin 23 days24 Feb, 12:30",
        ]
    )
    card(page, ".fact").first.click()
    expect(page.locator("ha-more-info-dialog")).to_contain_text("Illumination")


def test_rows_come_in_their_order(page):
    """London just misses the eclipse of 2024-04-08."""
    rows = ["next_solar_eclipse", "full_moon_name", "constellation", "moonlight", "transit", "age"]
    show_cards(page, {"rows": [*rows, "lunar_dates"], "title": "<i>Ours</i>"})
    expect(card(page, "h2")).to_have_text("<i>Ours</i>")
    expect(card(page, ".fact")).to_have_text(
        [
            re.compile(r"Partial solar eclipsein 14 months29\sMar\s2025\s· Visible here from 10:0"),
            "Full moon nameSnow Moon24 Feb",
            "ConstellationVirgo",
            "Moonlight0 lx",
            re.compile(rf"Highest point05:1\dtomorrow\s· {PEAK}"),
            "Age21.0 days",
            "Lunar date–Choose a calendar in the place's options",
        ]
    )


def test_horizon(page):
    show_cards(page, {"layout": "horizon"})
    chart = page.get_by_role("slider", name="The Moon's path today and tonight")
    expect(card(page, ".scale small")).to_have_text(["0°", "10°", "20°"])
    labels = ["↑ 00:20", PEAK, re.compile(r"↓\s10:0\d")]
    expect(card(page, ".label").last).to_have_text(labels[-1])
    expect(card(page, ".label")).to_contain_text(labels)
    expect(card(page, ".legend")).to_contain_text(
        re.compile(rf"Highest point05:1\d {PEAK}in 17 hours")
    )
    chart.hover()
    expect(card(page, ".reading")).to_contain_text(re.compile(r"2[23]:[03]0\s· −"))
    chart.press("Home")
    start_hour = int(chart.get_attribute("aria-valuetext")[:2])
    chart.press("PageUp")
    expect(chart).to_have_attribute("aria-valuetext", re.compile(f"^{start_hour + 1}:00"))


def test_calendar(page):
    show_cards(page, {"layout": "calendar"})
    expect(card(page, ".day[title]")).to_have_count(29)
    page.get_by_role("option", name=re.compile("24 February.*Full moon")).click()
    expect(card(page, ".details")).to_contain_text("12:30Full moon Snow Moon")
    expect(card(page, ".night")).to_contain_text("Moon up all night")
    card(page, ".days").press("PageDown")
    card(page, ".days").press("ArrowRight")
    expect(card(page, ".details")).to_contain_text(re.compile("06:01Penumbral.*07:00Full"))
    page.get_by_role("button", name="Previous month").click()
    expect(card(page, ".heading")).to_have_text("February 2024")

    page.get_by_role("button", name="February 2024").click()
    page.get_by_role("textbox", name="Year").fill("1969")
    page.get_by_role("button", name="July").click()
    expect(page.get_by_role("button", name="July 1969")).to_be_focused()
    expect(page.get_by_role("option", name=re.compile("14 July.*New moon"))).to_be_visible()


def test_far_north_the_calendar_says_that_the_moon_stays_up_or_down(server, page):
    """Its declination is +28° on 19 February, and −28° on the 6th."""
    entry_id = server.add_place("Tromsø", 69.65, 18.96)
    show_cards(page, {"layout": "calendar", "config_entry_id": entry_id})
    for day, where in ((19, "up"), (6, "down")):
        card(page, f"#day-2024-02-{day:02}").click()
        expect(card(page, ".details")).to_contain_text(f"The Moon is {where} all day")
    server.api(f"config/config_entries/entry/{entry_id}", method="DELETE")


def test_an_entity_names_the_place(server, page):
    entry_id = server.add_place("Cabin", 61, 9)
    names = ["sensor.moon_cabin_phase", "sensor.moon_phase", "zone.home"]
    show_cards(page, *({"layout": "compact", "entity": name} for name in names))
    expect(card(page, ".tile b")).to_have_text(["Cabin · Waning gibbous", "Waning gibbous"])
    expect(card(page, ".problem")).to_contain_text("zone.home is not an enabled entity of Moon")
    server.api(f"config/config_entries/entry/{entry_id}", method="DELETE")


@pytest.mark.parametrize(
    ("layout", "press", "wanted"),
    [
        ("moon", {}, "tap"),
        ("compact", {"delay": 700}, "hold"),
        ("full", {"click_count": 2}, "double_tap"),
    ],
)
def test_actions(page, layout, press, wanted):
    actions = {f"{n}_action": {"action": "fire-dom-event", "name": n} for n in ACTIONS}
    show_cards(page, {"layout": layout, **actions})
    page.evaluate("done = []; addEventListener('ll-custom', (e) => done.push(e.detail.name))")
    card(page, "button").first.click(**press)
    page.wait_for_function("done.length")
    # Long enough for a tap that was held back.
    page.wait_for_timeout(400)
    assert page.evaluate("done") == [wanted]


def test_a_finger_can_hold(browser, server):
    actions = {f"{n}_action": {"action": "fire-dom-event", "name": n} for n in ("tap", "hold")}
    with logged_in(browser, server, has_touch=True, is_mobile=True) as page:
        show_cards(page, {"layout": "moon", **actions})
        page.evaluate("done = []; addEventListener('ll-custom', (e) => done.push(e.detail.name))")
        card(page, "img").hover(force=True)
        box = card(page, "img").bounding_box()
        finger = {"x": box["x"] + 50, "y": box["y"] + 50}
        session = page.context.new_cdp_session(page)
        for wait_ms in (1200, 0):
            session.send(
                "Input.dispatchTouchEvent", {"type": "touchStart", "touchPoints": [finger]}
            )
            page.wait_for_timeout(wait_ms)
            session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
        page.wait_for_function("done.length > 1")
        assert page.evaluate("done") == ["hold", "tap"]


def test_a_badge(page):
    badge = {"type": "custom:moon-tracker-badge"}
    show_view(page, {"badges": [badge, badge | {"title": "Lit", "rows": "illumination"}]})
    expect(page.locator("moon-tracker-badge button")).to_have_text(["Waning gibbous", "Lit64%"])
    page.locator("moon-tracker-badge button").first.click()
    expect(page.locator("ha-more-info-dialog")).to_contain_text("Phase")


def test_the_editor_saves(page):
    dialog = open_editor(page)
    dialog.get_by_role("textbox", name="Title").fill("Ours")
    dialog.locator("ha-input-chip", has_text="Age").get_by_role("button", name="Remove").click()
    expect(dialog.locator(".values .fact")).to_have_count(2)
    dialog.get_by_role("button", name="Save").click()
    expect(dialog.locator(".hero")).to_be_hidden()
    (view,) = call_ws(page, "lovelace/config", url_path="moon-cards")["views"]
    assert view["sections"][0]["cards"][0] == {
        "type": "custom:moon-tracker-card",
        "title": "Ours",
        "rows": ["illumination", "zodiac_sign", "rise_and_set", "next_phases"],
    }


def test_the_editor_offers_every_row_with_a_label_and_the_manual_lists_it(page):
    form = open_editor(page).locator("moon-tracker-card-editor ha-form").first
    expect(form).to_contain_text("Illumination")
    (field,) = (field for field in form.evaluate("form => form.schema") if field["name"] == "rows")
    offered = {row["value"]: row["label"] for row in field["selector"]["select"]["options"]}
    assert offered == ROW_LABELS
    manual = (ROOT / "docs/card.md").read_text()
    (line,) = (line for line in manual.splitlines() if line.startswith("| `rows`"))
    assert [name for name in offered if f"`{name}`" not in line] == []


def test_the_picker_finds_it_and_shows_a_preview(page):
    show_cards(page, {"type": "markdown", "content": "Hello"})
    page.goto("/moon-cards?edit=1")
    page.locator("hui-grid-section button.add").click()
    page.get_by_role("tab", name="By card").click()
    page.locator("hui-card-picker input").fill("lunar")
    expect(page.locator("hui-card-picker .hero")).to_contain_text("Waning gibbous")
    expect(page.locator("hui-card-picker [role=tab]")).to_have_text(TABS)


def test_a_user_who_is_no_admin_gets_their_own_formats(browser, server, page):
    skip_unless_translated("de", "common.card_down_until")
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
            expect(card(guest, ".values")).to_contain_text(re.compile(r"24\d\.\d00\smi"))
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


def test_right_to_left(browser, server):
    with logged_in(browser, server, locale="he") as page:
        show_cards(page, {"layout": "calendar"}, {"layout": "horizon"})

        def lefts(part):
            card(page, part).first.wait_for()
            return [found.bounding_box()["x"] for found in card(page, part).all()]

        before = lefts("[aria-selected=true]")
        card(page, ".days").press("ArrowLeft")
        expect(card(page, "#day-2024-02-02")).to_have_attribute("aria-selected", "true")
        assert lefts("[aria-selected=true]") < before
        # The earlier month lies to the right, and its arrow points there.
        assert lefts("[icon$=chevron-left]") > lefts("[icon$=chevron-right]")
        expect(card(page, "[icon$=chevron-left]")).to_have_css("scale", "-1 1")
        assert lefts(".legend b") == sorted(lefts(".legend b"))


def test_a_language_that_we_lack_is_all_english(browser, server):
    with logged_in(browser, server, locale="fa") as page:
        show_cards(page, {})
        expect(card(page, ".hero")).to_contain_text(f"Down until {NEXT_RISE}")
        expect(card(page, ".events").first).to_contain_text("ESE")
        expect(card(page, "ha-card")).to_have_css("direction", "ltr")


def test_a_mistake_is_named(page):
    show_cards(page, {"layout": "big"})
    expect(page.get_by_role("alert")).to_contain_text("layout: “big” is not one of: compact")


def test_the_cause_of_a_failure_is_shown(page):
    problem = {"key": "update_failed", "values": {"error": "OSError: <b>no disk</b>"}}

    def replace_the_sky(socket):
        def forward(text):
            messages = json.loads(text)
            for message in messages if isinstance(messages, list) else [messages]:
                if "sky" in message.get("event", {}):
                    message["event"] = {"problem": problem}
            socket.send(json.dumps(messages))

        socket.connect_to_server().on_message(forward)

    page.route_web_socket("**/api/websocket", replace_the_sky)
    show_cards(page, {})
    expect(card(page, ".problem")).to_contain_text("OSError: <b>no disk</b>")


def test_an_unknown_row_is_named_with_the_choices(page):
    show_cards(page, {"layout": "compact", "rows": ["moonlight", "tides"]})
    alert = page.get_by_role("alert")
    expect(alert).to_contain_text(re.compile("rows: “tides” is not one of: .*moonlight"))


@pytest.mark.parametrize("config", examples("type"))
def test_the_cards_in_the_manual(page, config):
    show_cards(page, config)
    picture = page.locator("hui-section img").first
    expect(picture).to_be_visible()
    expect(picture).not_to_have_js_property("naturalWidth", 0)
