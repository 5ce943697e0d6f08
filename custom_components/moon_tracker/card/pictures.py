"""Everything that the card needs from `picture`. `frontend/picture.js` is the other side."""

from .. import picture
from ..astro.local_eclipses import LocalEclipse
from ..astro.moment import Moment, moment
from ..astro.site import Site
from ..picture.lighting import needs_widening, terminator
from ..picture.route import bitmap_url, picture_url
from .payloads import Payload


def picture_payload(view: picture.View | picture.SunView) -> Payload:
    """Return a picture's address, and where the Moon's north pole is in it."""
    north_deg = view.north_deg if isinstance(view, picture.View) else None
    return {"picture": picture_url(view), "north_deg": north_deg}


def sliver_deg(view: picture.View | picture.SunView) -> float | None:
    """Return the lit side of a very thin crescent, which the card of release 1.1 widens."""
    return view.lit_side_deg if isinstance(view, picture.View) and needs_widening(view) else None


def turning_picture_payload(
    now: Moment, site: Site, eclipse: LocalEclipse | None, *, upright: bool
) -> Payload:
    """Return an upright picture, and the `tilt_deg` at which the card must show its north pole.

    The tilt changes much faster than the light, so a whole night needs only a few pictures.
    """
    view = picture.select_view(now, site, eclipse, upright=True)
    if isinstance(view, picture.SunView):
        return picture_payload(picture.select_view(now, site, eclipse, upright=upright))
    tilt_deg = now.orientation.axis_position_angle_deg - now.parallactic_angle_deg
    return picture_payload(view) | {"tilt_deg": view.north_deg if upright else round(tilt_deg, 1)}


def day_pictures_payload(midday: Moment, site: Site, eclipse_s: float | None) -> Payload:
    """Return how to shade a day's small Moon, and its large picture, which shows any eclipse."""
    view = picture.moon_view(midday, site.observer, upright=True)
    large = picture.find_view(moment(site, eclipse_s), site, upright=True) if eclipse_s else view
    return {
        "sun_deg": view.lit_side_deg,
        "terminator": round(terminator(view), 2),
        "picture": picture_url(large),
    }


def full_moon_url(site: Site) -> str:
    """Return the picture that the card shades to make each small Moon of a month."""
    return bitmap_url(picture.typical_view("full_moon", site.observer))


def thumbnail_svg(midday: Moment, site: Site) -> str:
    """Return a day's small Moon for the command `month`."""
    return picture.thumbnail(picture.moon_view(midday, site.observer, upright=True))
