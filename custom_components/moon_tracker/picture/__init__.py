"""The Moon as a picture, drawn from coordinates.

The modules here say what is where. `vector` writes that as SVG, and `bitmap` paints it with Pillow,
which is imported only when a bitmap is first wanted. Only `route` and `easel` know Home Assistant.
"""

from .choice import find_shown, shown
from .sun import SunView
from .vector import svg, thumbnail
from .views import View, typical_view, view

__all__ = ["SunView", "View", "find_shown", "shown", "svg", "thumbnail", "typical_view", "view"]
