"""Cards in boxes of any size, on a page of the real frontend."""

import json
from pathlib import Path

from scripts.browser import show_cards
from scripts.server import INTEGRATION

SCRIPT = Path(__file__).with_suffix(".js")
TWO_FRAMES = "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"


# Each layout, with its minimum number of rows in a sections view.
LAYOUTS = {"compact": 1, "moon": 2, "full": 2, "horizon": 3, "calendar": 5}
_ENGLISH = json.loads((INTEGRATION / "translations/en.json").read_text())
ROW_LABELS = _ENGLISH["selector"]["card_rows"]["options"]
LARGE_FONT = "--ha-font-size-scale:1.4"


def rows_px(rows):
    """Return the height of some rows in a sections view."""
    return 64 * rows - 8


def prepare(page):
    show_cards(page, {})
    page.locator("moon-tracker-card .hero").wait_for()
    page.add_script_tag(path=SCRIPT)


def fill(page, boxes):
    """Show a card in each box, and return their faults."""
    page.evaluate("(all) => boxes.fill(all)", boxes)
    page.wait_for_function("boxes.areDrawn()")
    page.evaluate("document.fonts.ready")
    for _ in range(2):
        page.evaluate(TWO_FRAMES)
    return page.evaluate("boxes.allFaults()")


def sweep(**options):
    """Return every layout at many widths and heights, with the usual font and a large one."""
    return [
        {
            "config": {"layout": layout, "rows": list(ROW_LABELS), **options},
            "width": width,
            "height": rows and rows_px(rows),
            "style": style,
        }
        for layout, least in LAYOUTS.items()
        for style, widths in (("", (150, 246, 344, 500, 1000)), (LARGE_FONT, (150, 246, 500)))
        for width in widths
        for rows in (None, least, least + 3)
    ] + [
        {"config": {"layout": layout, **options}, "width": width, "height": height}
        for layout in LAYOUTS
        for width, height in ((1920, 1024), (800, 1224), (1920, None))
    ]
