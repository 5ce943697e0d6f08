"""The picture's rendered pixels, against where JPL puts the Sun."""

from base64 import b64encode
from io import BytesIO

import numpy as np
import pytest
from PIL import Image

from custom_components.moon_tracker import picture
from custom_components.moon_tracker.astro.moment import moment
from custom_components.moon_tracker.astro.site import Observer, Site
from custom_components.moon_tracker.picture.bitmap import jpeg, png
from custom_components.moon_tracker.picture.vector import unturned, wrap_in_svg
from tests import jpl

SIZE_PX = 400
Y, X = (np.mgrid[:SIZE_PX, :SIZE_PX] + 0.5) / (SIZE_PX / 2) - 1
UP, DISC = -Y, np.hypot(X, Y) < 0.985
BIRMINGHAM, QUITO, SYDNEY = Observer(52.5, -1.9), Observer(-0.2, -78.5), Observer(-33.9, 151.2)


def svg(view):
    return wrap_in_svg(view, jpeg(unturned(view), 384))


def bitmap(view):
    data = b64encode(png(view, 384, "transparent", dither=False)).decode()
    return f"<img width={SIZE_PX} src='data:image/png;base64,{data}'>"


@pytest.fixture(scope="module")
def render(browser):
    with browser.new_page(viewport={"width": SIZE_PX, "height": SIZE_PX}) as page:

        def pixels(view, draw=svg):
            page.set_content(f"<body style='margin:0;background:#000'>{draw(view)}")
            return np.asarray(Image.open(BytesIO(page.screenshot())).convert("RGB"), dtype=float)

        yield pixels


def seen(observer, when, upright=False):
    return picture.moon_view(moment(Site(observer), jpl.seconds(when)), observer, upright=upright)


def lit(render, view, draw=svg):
    """Return where it is brighter than earthshine, in proportion to the same ground at full."""
    now, full = (render(v, draw)[..., 0] for v in (view, view._replace(phase_angle_deg=0)))
    return DISC & (now > full / 4)


def bearing_deg(mask):
    """Return the direction of a part of the disc, clockwise from the top."""
    return np.degrees(np.arctan2(X[mask].mean(), UP[mask].mean()))


def sun_bearing_deg(observer, t):
    (moon_up, moon_round), (sun_up, sun_round) = (
        [angle.radians for angle in jpl.seen(observer, t, body).altaz()[:2]]
        for body in (jpl.MOON, jpl.SUN)
    )
    right = np.cos(sun_up) * np.sin(sun_round - moon_round)
    up = np.sin(sun_up) * np.cos(moon_up)
    up -= np.cos(sun_up) * np.sin(moon_up) * np.cos(sun_round - moon_round)
    return np.degrees(np.arctan2(right, up))


def apart_deg(a, b):
    return abs((a - b + 180) % 360 - 180)


@pytest.mark.parametrize("draw", [svg, picture.thumbnail, bitmap])
@pytest.mark.parametrize("observer", [BIRMINGHAM, QUITO, SYDNEY])
@pytest.mark.parametrize(
    "when",
    [
        "2025-03-03T19:00",
        "2025-03-06T09:00",
        "2025-03-10T23:00",
        "2025-03-19T04:00",
        "2025-03-25T11:00",
    ],
)
def test_lit_fraction_and_side(render, draw, observer, when):
    t, sunlit = jpl.time(jpl.seconds(when)), lit(render, seen(observer, when), draw)
    assert 100 * sunlit.sum() / DISC.sum() == pytest.approx(jpl.illumination_percent(t), abs=4)
    # The tilt moves in steps of 5°.
    assert apart_deg(bearing_deg(sunlit), sun_bearing_deg(observer, t)) < 5


def test_the_young_moon_is_a_boat_at_the_equator(render):
    assert apart_deg(bearing_deg(lit(render, seen(QUITO, "2025-06-28T23:45"))), 180) < 20


@pytest.mark.parametrize(("observer", "side_deg"), [(BIRMINGHAM, 90), (SYDNEY, 270)])
def test_upright_it_waxes_from_the_side_of_the_hemisphere(render, observer, side_deg):
    sunlit = lit(render, seen(observer, "2025-03-06T16:00", upright=True))
    assert apart_deg(bearing_deg(sunlit), side_deg) < 8


@pytest.mark.parametrize(("observer", "turn"), [(BIRMINGHAM, 1), (SYDNEY, -1)])
def test_the_maria_lie_north_and_west_and_tycho_south(render, observer, turn):
    grey = render(seen(observer, "2025-04-13T00:00", upright=True)).mean(axis=2)

    def around(right, up):
        return grey[np.hypot(X - turn * right, UP - turn * up) < 0.1].mean()

    imbrium, procellarum, tycho = around(-0.25, 0.5), around(-0.75, 0.25), around(-0.15, -0.7)
    assert max(imbrium, procellarum) < 0.75 * tycho


def test_totality_is_copper(render):
    red, green, blue = render(seen(BIRMINGHAM, "2025-03-14T07:00"))[DISC].mean(axis=0)
    assert red > 1.5 * green > 1.5 * blue


@pytest.mark.parametrize(
    ("observer", "when"),
    [
        pytest.param(BIRMINGHAM, "2025-03-01T18:00", id="thin crescent"),
        pytest.param(SYDNEY, "2025-03-10T13:00", id="gibbous"),
        pytest.param(BIRMINGHAM, "2025-03-14T05:50", id="lunar eclipse"),
        pytest.param(BIRMINGHAM, "2025-03-29T11:00", id="partial solar eclipse"),
        pytest.param(Observer(25.69, 32.64), "2027-08-02T10:05", id="total solar eclipse"),
    ],
)
def test_the_bitmap_looks_like_the_svg(render, observer, when):
    """In squares of a tenth of the width, since the browser scales each in its own way."""
    site = Site(observer)
    view = picture.find_view(moment(site, jpl.seconds(when)), site, upright=False)
    ours, theirs = (
        render(view, draw).reshape(10, 40, 10, 40, 3).mean(axis=(1, 3)) for draw in (bitmap, svg)
    )
    assert np.abs(ours - theirs).max() < 0.1 * 255
    assert np.abs(ours - theirs).mean() < 0.02 * 255
