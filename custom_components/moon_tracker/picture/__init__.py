"""The Moon as an SVG picture, drawn from coordinates. Standard library only."""

from .drawing import svg, thumbnail
from .views import View, view

__all__ = ["View", "svg", "thumbnail", "view"]
