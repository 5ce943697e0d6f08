"""The picture as SVG: a JPEG that the browser turns, and clips to a smooth disc."""

from base64 import b64encode

from .sun import SunView
from .views import RADIUS, SPAN, View


def unturned(view: View | SunView) -> View | SunView:
    """Return the view of the JPEG in an SVG. It is the same at every tilt.

    The renderer lights the Moon from the right, so this view loses no sharpness to a rotation.
    """
    if isinstance(view, SunView):
        return view
    return view._replace(north_deg=270 - view.sun_deg)


def wrap_in_svg(view: View | SunView, jpeg: bytes) -> str:
    """Return the SVG of a view, given the JPEG of the `unturned` view."""
    turn_deg = 270 - view.lit_side_deg if isinstance(view, View) else 0
    corner = -SPAN // 2
    # Older programs know `href` only in the xlink namespace.
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
        f'viewBox="{corner} {corner} {SPAN} {SPAN}">'
        f'<clipPath id="disc"><circle r="{RADIUS}"/></clipPath>'
        f'<image x="{corner}" y="{corner}" width="{SPAN}" height="{SPAN}" clip-path="url(#disc)" '
        f'transform="rotate({turn_deg:.1f})" '
        f'xlink:href="data:image/jpeg;base64,{b64encode(jpeg).decode()}"/></svg>'
    )
