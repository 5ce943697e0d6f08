"""The Moon as a picture, drawn from coordinates.

The modules here say what is where. `vector` writes that as SVG, and `bitmap` paints it with Pillow.
Each is imported when it is first wanted. Only `route` and `easel` know Home Assistant.
"""

from .choice import find_shown, shown
from .sun import SunView
from .views import View, typical_view, view

__all__ = ["SunView", "View", "find_shown", "shown", "svg", "thumbnail", "typical_view", "view"]


def svg(shows: View | SunView) -> str:
    """Return the full picture. This blocks."""
    from . import vector

    return vector.svg(shows)


def thumbnail(shows: View) -> str:
    """Return a light picture, for up to about 60 px. This blocks."""
    from . import vector

    return vector.thumbnail(shows)
