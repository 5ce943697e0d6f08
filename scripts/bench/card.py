"""Times a change of month in the real frontend on a slow CPU, beside release 1.1.0.

scripts/run -m scripts.bench.card
"""

from contextlib import ExitStack
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import Page

from ..browser import chromium, logged_in, show_cards
from ..release import unpack_release
from ..server import INTEGRATION, home_assistant

_RELEASE = "1.1.0"
_SLOWDOWN = 6
# One round can take twice as long as the next, so neither few rounds nor the best one will do.
_ROUNDS = 30
# From the click until the month's days have their names and pictures, and two frames have passed.
# Tasks are watched for longer, since the chosen day's finer picture follows.
_CHANGE_MONTH = """async ({ shadowRoot: root }) => {
    const frame = () => new Promise(requestAnimationFrame);
    const tasks = [0];
    const watcher = new PerformanceObserver((found) => {
        tasks.push(...found.getEntries().map((task) => task.duration));
    });
    watcher.observe({ type: "longtask" });
    const [before, begun] = [root.querySelector(".day").id, performance.now()];
    root.querySelector("[aria-label='Next month']").click();
    const isDrawn = () =>
        root.querySelector(".day").id !== before && root.querySelector(".day[title]") &&
        [...root.querySelectorAll("img")].every((picture) => picture.complete);
    do await frame(); while (!isDrawn());
    await frame();
    await frame();
    const took = performance.now() - begun;
    await new Promise((done) => setTimeout(done, 1500));
    watcher.disconnect();
    return [took, Math.max(...tasks)];
}"""


def _change_month_ms(page: Page, *, cold: bool) -> list[float]:
    """Return the time and the longest task."""
    session = page.context.new_cdp_session(page)
    # The server's cache never helps, because each round shows a month that it has not drawn.
    session.send("Network.enable")
    session.send("Network.setCacheDisabled", {"cacheDisabled": cold})
    if cold:
        session.send("Network.clearBrowserCache")
    session.send("Emulation.setCPUThrottlingRate", {"rate": _SLOWDOWN})
    times_ms = page.locator("moon-tracker-card").evaluate(_CHANGE_MONTH)
    # A throttled page keeps a core busy even while it is idle.
    session.send("Emulation.setCPUThrottlingRate", {"rate": 1})
    session.detach()
    return times_ms


def _report(cache: str, rounds: list[list[list[float]]]) -> None:
    (ours_ms, our_task_ms), (theirs_ms, their_task_ms) = (
        map(median, zip(*results, strict=True)) for results in zip(*rounds, strict=True)
    )
    print(
        f"Changing month with the CPU {_SLOWDOWN}× slower and a {cache} cache: {ours_ms:.0f} ms, "
        f"speed {theirs_ms / ours_ms:.2g}× release {_RELEASE}. Longest task: {our_task_ms:.0f} ms, "
        f"against {their_task_ms:.0f} ms (0 stands for under 50)"
    )


def report_month_change() -> None:
    """Print the medians of the times and of the longest tasks. The two take turns."""
    with ExitStack() as stack:
        folder = Path(stack.enter_context(TemporaryDirectory()))
        browser, pages = stack.enter_context(chromium()), []
        for name, code in (
            ("ours", INTEGRATION),
            ("release", unpack_release(folder / "code", _RELEASE)),
        ):
            server = stack.enter_context(home_assistant(folder / name, integration=code))
            server.add_place()
            page = stack.enter_context(logged_in(browser, server))
            show_cards(page, {"layout": "calendar"})
            page.locator(".day[title]").first.wait_for()
            page.wait_for_load_state("networkidle")
            pages.append(page)
        for cold in (False, True):
            rounds = [[_change_month_ms(page, cold=cold) for page in pages] for _ in range(_ROUNDS)]
            _report("cold" if cold else "warm", rounds)


if __name__ == "__main__":
    report_month_change()
