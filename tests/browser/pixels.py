"""Reads what a page really shows."""

from io import BytesIO

import numpy as np
from PIL import Image


def pixels(locator):
    """Return an element's screenshot as rows of red, green and blue."""
    shot = locator.page.screenshot(clip=locator.bounding_box())
    return np.asarray(Image.open(BytesIO(shot)).convert("RGB")).astype(float)
