"""Cards in boxes of any size, on a page of the real frontend."""

from pathlib import Path

from scripts.browser import show_cards

SCRIPT = Path(__file__).with_suffix(".js")
TWO_FRAMES = "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"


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
