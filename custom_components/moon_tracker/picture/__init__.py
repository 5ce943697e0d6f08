"""The Moon as an SVG picture, drawn from coordinates. Only `route` knows Home Assistant."""

from .drawing import svg, thumbnail
from .views import View, typical_view, view

__all__ = ["View", "svg", "thumbnail", "typical_view", "view"]
