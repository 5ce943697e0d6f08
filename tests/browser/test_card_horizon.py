"""The horizon layout at dusk, while a crescent is up that rose in the morning."""

import re
from datetime import datetime
from math import atan2, cos, degrees, sin

import numpy as np
import pytest
from playwright.sync_api import expect

from scripts.browser import logged_in, show_cards
from scripts.server import home_assistant
from tests import jpl

from .pixels import pixels, wait_for_pictures
from .test_card import card

NOW = "2027-01-10T16:50Z"
PLACE = (52.5, -1.9)
PRESENT = "Up until 19:09"


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    clock = datetime.fromisoformat(NOW)
    with home_assistant(tmp_path_factory.mktemp("config"), clock=clock) as running:
        running.add_place()
        yield running


def show_chart(page, **options):
    show_cards(page, {"layout": "horizon", **options})
    chart = page.get_by_role("slider")
    expect(card(page, ".tile")).to_contain_text(PRESENT)
    chart.wait_for()
    return chart


def true_lit_side_deg(clock):
    """Return the direction from the Moon to the Sun, anticlockwise from the zenith."""
    instant = jpl.time(jpl.seconds(f"2027-01-10T{clock}Z"))
    (moon_up, moon_around), (sun_up, sun_around) = (
        (angle.radians for angle in jpl.seen(PLACE, instant, body).altaz()[:2])
        for body in (jpl.MOON, jpl.SUN)
    )
    left = moon_around - sun_around
    upward = sin(sun_up) * cos(moon_up) - cos(sun_up) * sin(moon_up) * cos(left)
    return degrees(atan2(cos(sun_up) * sin(left), upward))


def shown_lit_side_deg(page):
    red = pixels(card(page, ".tile .moon"))[..., 0]
    rows, columns = np.nonzero(red > (red.max() + np.median(red)) / 2)
    middle = (len(red) - 1) / 2
    return degrees(atan2(middle - columns.mean(), middle - rows.mean()))


def test_the_chart_and_the_legend_hold_the_whole_pass(page):
    show_chart(page)
    expect(card(page, ".label")).to_contain_text(["↑ 09:36", "↓ 19:09"])
    expect(card(page, ".pass > *")).to_have_text(
        [re.compile(text) for text in ("09:36.*7 hours ago", "^Highest", "19:09.*in 2 hours")]
    )


def test_a_drag_turns_the_moon_as_it_turns_in_the_sky(browser, server):
    with logged_in(browser, server, device_scale_factor=2) as page:
        box = show_chart(page).bounding_box()
        page.mouse.move(box["x"] + box["width"] / 2, box["y"] + 20)
        page.mouse.down()
        skies = []
        for fraction in (0.08, 0.25, 0.43):
            # The pointer has left the chart, and the drag goes on.
            page.mouse.move(box["x"] + fraction * box["width"], box["y"] + box["height"] + 30)
            clock = card(page, ".reading").text_content()[:5]
            expect(card(page, ".tile")).to_contain_text(f"today, {clock}")
            wait_for_pictures(page)
            error_deg = (shown_lit_side_deg(page) - true_lit_side_deg(clock) + 180) % 360 - 180
            assert abs(error_deg) < 10, clock
            assert page.get_by_role("slider").bounding_box() == box
            skies.append(pixels(card(page, ".tile"))[..., 2].mean())
        assert skies[1] > 2 * skies[2]
        page.mouse.up()
        page.mouse.move(0, 0)
        expect(card(page, ".tile")).to_contain_text(PRESENT)


def test_keys_light_the_moon_for_their_time(page):
    chart, picture = show_chart(page), card(page, ".tile img")
    for key, when in (("Home", "10T08"), ("End", "11T09")):
        expect(picture).to_have_attribute("src", re.compile("size=256"))
        before = picture.get_attribute("src")
        chart.press(key)
        percent = jpl.illumination_percent(jpl.time(jpl.seconds(f"2027-01-{when}:00Z")))
        expect(card(page, ".long")).to_have_text(re.compile(rf"{percent:.0f}%.*{when[3:]}:00"))
        expect(picture).not_to_have_attribute("src", before)
    chart.press("Escape")
    expect(card(page, ".tile")).to_contain_text(PRESENT)


def test_a_finger_drags_and_the_present_returns_by_itself(browser, server):
    with logged_in(browser, server, has_touch=True, is_mobile=True) as page:
        page.clock.install()
        box = show_chart(page).bounding_box()
        session = page.context.new_cdp_session(page)
        for kind, fraction in (("Start", 0.2), ("Move", 0.4), ("Move", 0.8), ("End", None)):
            finger = fraction and {"x": box["x"] + fraction * box["width"], "y": box["y"] + 50}
            points = [finger] if finger else []
            session.send(
                "Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": points}
            )
        expect(card(page, ".tile")).to_contain_text("tomorrow, 04:00")
        page.clock.fast_forward(9000)
        expect(card(page, ".tile")).to_contain_text(PRESENT)


def test_the_countdown_runs_between_updates_whatever_the_browsers_clock(page):
    page.clock.install(time="2020-05-05T00:00Z")
    show_cards(page, {"rows": "rise_and_set"})
    expect(card(page, ".fact").last).to_contain_text("in 2 hours")
    page.clock.set_system_time("2020-05-05T01:30Z")
    page.clock.fast_forward(61_000)
    expect(card(page, ".fact").last).to_contain_text(re.compile(r"in\s4\d\sminutes"))
