"""Arithmetic on images of floating-point pixels. Home Assistant requires Pillow, but not NumPy."""

from array import array
from collections.abc import Callable, Sequence
from types import SimpleNamespace
from typing import Any

from PIL import Image, ImageMath


def calculate(formula: Callable[[Any], Any], **images: Image.Image) -> Image.Image:
    """Apply a formula to each pixel. The result has the size of the smallest image that it uses.

    The formula's argument has each image as an attribute, and the functions `min` and `max`.
    """
    result: Image.Image = ImageMath.lambda_eval(lambda p: formula(SimpleNamespace(**p)), **images)
    return result


def repeat_row(values: Sequence[float], height_px: int) -> Image.Image:
    """Return a floating-point image in which each row has these values."""
    row = Image.frombytes("F", (len(values), 1), array("f", values).tobytes())
    return row.resize((len(values), height_px), Image.Resampling.NEAREST)


def repeat_column(values: Sequence[float], width_px: int) -> Image.Image:
    """Return a floating-point image in which each column has these values."""
    column = Image.frombytes("F", (1, len(values)), array("f", values).tobytes())
    return column.resize((width_px, len(values)), Image.Resampling.NEAREST)
