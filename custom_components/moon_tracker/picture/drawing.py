"""Put the layers together."""

from ..astro.angles import cos_deg
from .views import View


def svg(view: View) -> str:
    """Return the full picture."""
    bulge = round(500 * cos_deg(view.phase_angle_deg))
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="-504 -504 1008 1008">'
        '<circle r="500" fill="#262b36"/>'
        f'<path transform="rotate({-view.north_deg - view.sun_deg})" fill="#d8d5ce" '
        f'd="M-500 0A500 500 0 0 1 500 0A500 {abs(bulge)} 0 0 {int(bulge > 0)} -500 0"/></svg>'
    )


def thumbnail(view: View) -> str:
    """Return a light picture, for up to about 60 px."""
    return svg(view)
