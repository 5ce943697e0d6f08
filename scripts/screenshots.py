"""Takes the pictures in docs/images from the real Home Assistant.

scripts/run -m scripts.screenshots
"""

from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from playwright.sync_api import Page, expect

from .browser import chromium, logged_in, show_view
from .server import ROOT, home_assistant

_IMAGES = ROOT / "docs/images"
_CARD = {"type": "custom:moon-tracker-card"}
_BADGE = {"type": "custom:moon-tracker-badge"}
_TABS = _CARD | {"views": ["full", "horizon", "calendar"]}
_ROWS = ["illumination", "age", "zodiac_sign", "rise_and_set", "next_phases"]


def _section(*cards: dict[str, Any], columns: int = 1) -> dict[str, Any]:
    return {"type": "grid", "column_span": columns, "cards": list(cards)}


_COLUMNS = [
    _section(
        _TABS | {"rows": [*_ROWS, "full_moon_name", "next_eclipse"]},
        _CARD | {"layout": "compact", "grid_options": {"columns": 12}},
    ),
    _section(
        _CARD | {"layout": "horizon"},
        _CARD | {"layout": "moon", "grid_options": {"columns": 12, "rows": 4}},
    ),
    _section(_CARD | {"layout": "calendar"}),
]
_WALL = _section(_TABS | {"grid_options": {"columns": "full", "rows": 9}}, columns=3)
# For each theme, the time and the sections: a gibbous Moon at night, and a crescent at dusk.
_SCENES = {
    "dark": ("2026-11-19T22:40:00+00:00", _COLUMNS),
    "light": ("2027-03-12T18:32:00+00:00", [_WALL, *_COLUMNS]),
}


def _wait_for_layouts(page: Page) -> None:
    for part in (".hero img", "ha-card > .tile img", ".chart img", ".day[title]", ".row.events"):
        page.locator(f"moon-tracker-card {part}").first.wait_for()
    expect(page.locator("moon-tracker-card img:not([src])")).to_have_count(0, timeout=30_000)
    page.wait_for_load_state("networkidle")


def open_dashboard(page: Page) -> None:
    """Load the dashboard of scripts/develop, and wait until each layout is drawn."""
    page.goto("/moon-tracker")
    _wait_for_layouts(page)


def main() -> None:
    """Photograph the cards in each theme."""
    for theme, (clock, sections) in _SCENES.items():
        settings = {"viewport": {"width": 1480, "height": 1600}, "device_scale_factor": 1.5}
        with (
            TemporaryDirectory() as folder,
            home_assistant(Path(folder), clock=datetime.fromisoformat(clock)) as server,
            chromium() as browser,
            logged_in(browser, server, color_scheme=theme, **settings) as page,
        ):
            server.add_place()
            badges = [_BADGE, _BADGE | {"rows": "rise_and_set"}]
            view = {"type": "sections", "max_columns": 3, "badges": badges, "sections": sections}
            show_view(page, view)
            _wait_for_layouts(page)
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
