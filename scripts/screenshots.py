"""Takes the pictures in docs/images from the real Home Assistant.

scripts/run -m scripts.screenshots
"""

from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import Page

from .browser import chromium, logged_in
from .server import ROOT, home_assistant

_IMAGES = ROOT / "docs/images"
_SCENES = {
    "dark": "2026-11-20T20:40:00+00:00",
    "light": "2027-03-12T18:50:00+00:00",
}


def open_dashboard(page: Page) -> None:
    """Load the dashboard of scripts/develop, and wait until each layout is drawn."""
    page.goto("/moon-tracker")
    for part in (".hero img", "ha-card > .tile img", ".chart img", ".day[title]", ".row.events"):
        page.locator(f"moon-tracker-card {part}").first.wait_for()
    page.wait_for_load_state("networkidle")


def main() -> None:
    """Photograph the dashboard in each theme."""
    for theme, clock in _SCENES.items():
        settings = {"viewport": {"width": 1480, "height": 900}, "device_scale_factor": 1.5}
        with (
            TemporaryDirectory() as folder,
            home_assistant(Path(folder), clock=datetime.fromisoformat(clock)) as server,
            chromium() as browser,
            logged_in(browser, server, color_scheme=theme, **settings) as page,
        ):
            server.add_place()
            open_dashboard(page)
            boxes = [section.bounding_box() for section in page.locator("hui-section").all()]
            left, top = (
                boxes[0]["x"] - 16,
                page.locator("moon-tracker-badge").first.bounding_box()["y"] - 16,
            )
            width = boxes[-1]["x"] + boxes[-1]["width"] + 16 - left
            height = max(box["y"] + box["height"] for box in boxes) + 16 - top
            clip = {"x": left, "y": top, "width": width, "height": height}
            page.screenshot(path=_IMAGES / f"card-{theme}.png", clip=clip)


if __name__ == "__main__":
    main()
