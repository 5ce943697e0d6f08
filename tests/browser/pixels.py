"""Reads what a page really shows."""

import re
from io import BytesIO

import numpy as np
from PIL import Image
from playwright.sync_api import expect


def pixels(locator):
    """Return an element's screenshot as rows of red, green and blue."""
    shot = locator.page.screenshot(clip=locator.bounding_box())
    return np.asarray(Image.open(BytesIO(shot)).convert("RGB")).astype(float)


def wait_for_pictures(page):
    """Wait until every card shows the pictures that it wants."""
    for img in page.locator("moon-tracker-card img").all():
        expect(img).to_have_attribute(
            "src", re.compile(re.escape(img.get_attribute("data-address")))
        )
