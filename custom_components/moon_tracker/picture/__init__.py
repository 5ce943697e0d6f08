"""The Moon as an SVG picture, drawn from coordinates. Only `route` knows Home Assistant."""

from .drawing import svg, thumbnail
from .sun import SunView, sun_view
from .views import View, typical_view, view

__all__ = ["SunView", "View", "sun_view", "svg", "thumbnail", "typical_view", "view"]
