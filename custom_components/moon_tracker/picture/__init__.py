"""The Moon as a picture, drawn from coordinates.

A `View` or a `SunView` holds the numbers that define a picture. `vector` renders a view as SVG, and
`bitmap` renders it as PNG with Pillow. Each renderer is imported on first use. Only `route` and
`render_cache` depend on Home Assistant.
"""

from .selection import find_view, select_view
from .sun import SunView
from .views import View, moon_view, typical_view

__all__ = [
    "SunView",
    "View",
    "find_view",
    "moon_view",
    "select_view",
    "svg",
    "thumbnail",
    "typical_view",
]


def svg(view: View | SunView) -> str:
    """Return the detailed picture as SVG. This blocks, so call it in the executor."""
    from . import vector

    return vector.svg(view)


def thumbnail(view: View) -> str:
    """Return a simpler SVG for sizes up to about 60 px. This blocks too."""
    from . import vector

    return vector.thumbnail(view)
