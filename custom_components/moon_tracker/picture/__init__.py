"""The Moon as a picture, drawn from measured maps.

A `View` or a `SunView` holds the numbers that define a picture. `bitmap` draws it with Pillow, and
is imported on first use. `vector` puts such a bitmap into an SVG. Only `route` and `render_cache`
depend on Home Assistant.
"""

from .selection import find_view, select_view
from .sun import SunView
from .vector import unturned, wrap_in_svg
from .views import View, moon_view, typical_view

__all__ = [
    "SunView",
    "View",
    "find_view",
    "moon_view",
    "select_view",
    "thumbnail",
    "typical_view",
]

_THUMBNAIL_PX = 48


def thumbnail(view: View) -> str:
    """Return a small SVG, for the card of release 1.0. This blocks, so call it in the executor."""
    from .bitmap import jpeg

    return wrap_in_svg(view, jpeg(unturned(view), _THUMBNAIL_PX))
