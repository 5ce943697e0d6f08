"""The card in boxes from 150 px to a wall panel. `boxes.js` says what counts as a fault."""

import pytest
from playwright.sync_api import expect

from scripts.browser import logged_in, show_view

from .boxes import LAYOUTS, SCRIPT, TWO_FRAMES, fill, prepare, rows_px, sweep
from .test_card import card

OURS = {"type": "custom:moon-tracker-card"}


@pytest.mark.parametrize("locale", ["en-US", "ru", "ar"])
def test_nothing_is_broken_or_cropped(browser, server, locale):
    with logged_in(browser, server, locale=locale) as page:
        prepare(page)
        assert fill(page, sweep()) == []


@pytest.mark.parametrize("locale", ["de", "ar"])
def test_tabs_and_a_warning_fit_too(browser, server, locale):
    config = {"views": list(LAYOUTS), "title": "Luna", "latitude": 1}
    boxes = [
        {"config": config | {"layout": layout}, "width": width, "height": height}
        for layout in LAYOUTS
        for width, height in ((150, None), (344, rows_px(7)), (500, None), (1920, 1024))
    ]
    with logged_in(browser, server, locale=locale) as page:
        prepare(page)
        assert fill(page, boxes) == []


def test_the_sweep_sees_faults(page):
    prepare(page)
    box = {"config": {"layout": "full", "title": "Donaudampfschifffahrtsgesellschaftskapitän"}}
    faults = " ".join(fill(page, [box | {"width": 150, "height": 30}]))
    assert all(kind in faults for kind in ("broken: Donau", "cropped: Waning", "too high"))


def font_sizes_px(page, part):
    script = "all => all.map((element) => parseFloat(getComputedStyle(element).fontSize))"
    return page.locator(part).evaluate_all(script)


def test_all_text_follows_the_theme(page):
    prepare(page)
    sizes_px = []
    for scale in (1, 1.4):
        box = {"width": 480 * scale, "style": f"--ha-font-size-scale:{scale}"}
        fill(page, [box | {"config": {"layout": name}} for name in LAYOUTS if name != "moon"])
        sizes_px.append(font_sizes_px(page, "#boxes >> b, small, dt, dd, .long"))
    assert len(sizes_px[0]) > 80
    assert sizes_px[1] == pytest.approx([1.4 * size for size in sizes_px[0]], rel=0.01)


def test_it_follows_a_box_that_changes(page):
    prepare(page)
    fill(page, [{"config": {"layout": "full"}, "width": 1000, "height": 600}])
    page.locator("#boxes > div").evaluate(
        "box => { box.style.cssText = 'width:160px;height:184px' }"
    )
    page.wait_for_function("boxes.allFaults().length === 0")
    expect(page.locator("#boxes .fact").last).to_be_hidden()
    page.locator("#boxes > div").evaluate("box => { box.style.height = 'auto' }")
    expect(page.locator("#boxes .fact").last).to_be_visible()


def test_it_follows_letters_that_widen(page):
    """As when a web font arrives after the first drawing."""
    prepare(page)
    fill(page, [{"config": {"layout": "compact"}, "width": 500, "height": 56}])
    expect(page.locator("#boxes .long")).to_be_visible()
    page.locator("#boxes .tile").evaluate("tile => { tile.style.letterSpacing = '5px' }")
    page.evaluate(TWO_FRAMES)
    page.evaluate(TWO_FRAMES)
    assert page.evaluate("boxes.allFaults()") == []


@pytest.mark.parametrize(("layout", "moon_px"), [("full", 400), ("calendar", 300), ("moon", 600)])
def test_it_fills_a_panel(page, layout, moon_px):
    page.set_viewport_size({"width": 1280, "height": 800})
    show_view(page, {"type": "panel", "cards": [OURS | {"layout": layout}]})
    expect(card(page, "ha-card")).to_have_js_property("offsetHeight", 744)
    assert card(page, ".moon-box img").bounding_box()["width"] > moon_px
    assert all(size > 14 for size in font_sizes_px(page, "moon-tracker-card small"))


def test_in_stacks_and_in_few_rows_on_a_phone(browser, server):
    cards = [OURS | {"layout": name} for name in LAYOUTS]
    stacks = [{"type": "horizontal-stack", "cards": [one, one]} for one in cards]
    squeezed = [one | {"grid_options": {"rows": 1, "columns": 9}} for one in cards]
    with logged_in(browser, server, locale="de", viewport={"width": 360, "height": 740}) as page:
        show_view(page, {"type": "sections", "sections": [{"cards": stacks + squeezed}]})
        expect(card(page, ".day[title]")).to_have_count(3 * 29)
        expect(card(page, ".chart")).to_have_count(3)
        page.add_script_tag(path=SCRIPT)
        assert card(page).evaluate_all("all => all.flatMap((card) => boxes.faults(card))") == []
