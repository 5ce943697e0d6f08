"""What the renderer draws, against the IAU's positions of craters."""

from io import BytesIO
from itertools import pairwise

import numpy as np
import pytest
from PIL import Image
from scipy.spatial.transform import Rotation

from custom_components.moon_tracker.picture import View
from custom_components.moon_tracker.picture.bitmap import png

# Each has its longitude and latitude in degrees, from the Gazetteer of Planetary Nomenclature.
ARISTARCHUS, COPERNICUS, PLATO = (-47.5, 23.7), (-20.1, 9.6), (-9.4, 51.6)
GRIMALDI, PROCLUS = (-68.4, -5.4), (46.9, 16.1)
DARK_CARD_GREY = 0x1C


def draw(view, size_px, background="black", dither=False):
    file = BytesIO(png(view, size_px, background, dither=dither))
    return np.asarray(Image.open(file).convert("L"), float)


def from_centre(size_px):
    """Return x to the right and y upwards, in radii of the disc."""
    y, x = (np.mgrid[:size_px, :size_px] + 0.5 - size_px / 2) / (size_px / 2 * 1000 / 1008)
    return x, -y


def grey_at(grey, view, longitude_deg, latitude_deg):
    """Return the mean of nine pixels at a place on the Moon."""
    place = Rotation.from_euler("xy", [-latitude_deg, longitude_deg], degrees=True).apply([0, 0, 1])
    turns_deg = [-view.libration_longitude_deg, view.libration_latitude_deg, view.north_deg]
    right, up, _ = Rotation.from_euler("yxz", turns_deg, degrees=True).apply(place)
    row, column = (int(len(grey) / 2 * (1 + n * 1000 / 1008)) for n in (-up, right))
    return grey[row - 1 : row + 2, column - 1 : column + 2].mean()


@pytest.mark.parametrize(
    "view", [View(0, 0, 270, 0, 0), View(3, 130.5, 20, 7.6, -6.5), View(5, 300, 100, -7.2, 6.7)]
)
def test_bright_and_dark_craters_are_in_their_places(view):
    grey = draw(view, 512)

    def contrast(crater, distance_deg):
        ring = distance_deg * np.array([(0, 1), (0, -1), (1.4, 0), (-1.4, 0)]) + crater
        return grey_at(grey, view, *crater) / np.mean([grey_at(grey, view, *at) for at in ring])

    assert min(contrast(ARISTARCHUS, 2), contrast(PROCLUS, 2)) > 1.15
    assert max(contrast(PLATO, 2.7), contrast(GRIMALDI, 5)) < 0.8


@pytest.mark.parametrize("north_deg", [0, 215])
@pytest.mark.parametrize(("sun_deg", "sunward"), [(270, 1), (90, -1)], ids=["sunrise", "sunset"])
def test_a_low_sun_leaves_a_craters_floor_in_black_shadow(north_deg, sun_deg, sunward):
    """Copernicus is 3.2° wide and 3.8 km deep. A Sun 2.5° high lights only its far wall."""
    longitude_deg, latitude_deg = COPERNICUS
    view = View(87.5 + sunward * longitude_deg, north_deg, sun_deg, 0, 0)
    grey = draw(view, 768)
    floor, far_wall, plain = (
        grey_at(grey, view, longitude_deg + sunward * step_deg, latitude_deg)
        for step_deg in (0.3, -1.4, 4)
    )
    assert floor < DARK_CARD_GREY
    assert min(far_wall, plain) > 2 * floor


def test_earthshine_fades_as_the_moon_fills():
    x, y = from_centre(128)
    night = (x < -0.6) & (np.hypot(x, y) < 0.95)
    greys = [draw(View(angle, 0, 270, 0, 0), 128)[night].mean() for angle in (180, 150, 120, 70)]
    assert all(before > after > 3 for before, after in pairwise(greys))


@pytest.mark.parametrize("size_px", [32, 256])
def test_new_moon_is_dark_but_shows_on_a_dark_card(size_px):
    grey, radius = draw(View(178, 0, 270, 0, 0), size_px), np.hypot(*from_centre(size_px))
    assert grey.max() < 70
    assert np.median(grey[(radius > 0.85) & (radius < 0.95)]) > DARK_CARD_GREY + 10


@pytest.mark.parametrize(
    ("size_px", "background", "dither"),
    [(32, "black", False), (256, "black", False), (64, "black", True), (128, "white", True)],
)
def test_a_thin_crescent_can_be_seen(size_px, background, dither):
    x, y = from_centre(size_px)
    inside_outline = np.hypot(x, y) < 1 - dither * 3 / size_px
    bright = inside_outline & (draw(View(170, 0, 270, 0, 0), size_px, background, dither) > 110)
    assert bright.sum() > size_px / 3
    assert x[bright].mean() > 0.7


@pytest.mark.parametrize("view", [View(0.5, 33, 200, 5, 5), View(20, 0, 270, -7, 6)])
def test_the_bright_limb_is_smooth_and_has_no_dark_fringe(view):
    image = Image.open(BytesIO(png(view, 256, "transparent", dither=False)))
    grey, alpha = np.moveaxis(np.asarray(image.convert("LA"), float), 2, 0)
    x, y = from_centre(256)
    assert alpha / 255 == pytest.approx(np.clip((1 - np.hypot(x, y)) * 127 + 0.5, 0, 1), abs=0.03)
    limb = (alpha > 0) & (alpha < 255) & ((x > 0.2) | (view.phase_angle_deg < 1))
    assert grey[limb].min() > 60


def test_the_earths_shadow_comes_from_the_side_away_from_the_sun():
    view = View(
        0.7, 0, 270, 0, 0, shadow_offset_percent=270, umbra_percent=270, penumbra_percent=470
    )
    colours = np.asarray(Image.open(BytesIO(png(view, 128, "black", dither=False))), float)
    x, y = from_centre(128)
    umbra, penumbra = (colours[np.hypot(x - at, y) < 0.3].mean(axis=0) for at in (-0.6, 0.6))
    assert umbra[0] > 2 * umbra[2]
    assert penumbra.min() > max(1.5 * umbra.max(), 0.9 * penumbra.max())
