"""Each way to install, in a fresh config folder outside the checkout."""

import subprocess
from datetime import datetime
from zipfile import ZipFile

import pytest

from scripts.browser import logged_in
from scripts.package import build_zip
from scripts.screenshots import open_dashboard
from scripts.server import ROOT, home_assistant
from tests import jpl


def from_zip(config, scratch):
    archive = build_zip(scratch)
    assert archive.stat().st_size < 2_000_000
    with ZipFile(archive) as opened:
        opened.extractall(config / "custom_components/moon_tracker")


def pip_install(config, source):
    subprocess.run(["uv", "pip", "install", "--quiet", "--target", config, source], check=True)


def from_wheel(config, scratch):
    subprocess.run(["uv", "build", "--quiet", "--wheel", "--out-dir", scratch, ROOT], check=True)
    pip_install(config, *scratch.glob("*.whl"))


def from_git(config, scratch):
    """Commit the working tree to a repository of its own, and install from there."""
    subprocess.run(["git", "init", "--quiet", scratch], check=True)
    git = ["git", f"--git-dir={scratch}/.git", "-c", "user.name=test", "-c", "user.email=test"]
    for command in (["add", "."], ["commit", "--quiet", "--no-gpg-sign", "--message=Test"]):
        subprocess.run([*git, *command], cwd=ROOT, check=True)
    pip_install(config, f"git+{scratch.as_uri()}")


@pytest.mark.parametrize("install", [from_zip, from_wheel, from_git])
def test_it_runs_and_serves_the_card(browser, tmp_path, install):
    install(config := tmp_path / "config", tmp_path / "scratch")
    with home_assistant(config, integration=None) as server:
        server.add_place()
        lit, rise = (
            server.api(f"states/sensor.moon_{key}") for key in ("illumination", "next_rising")
        )
        now_s = jpl.seconds(lit["last_updated"])
        assert float(lit["state"]) == pytest.approx(
            jpl.illumination_percent(jpl.time(now_s)), abs=0.1
        )
        crossings = jpl.rises_and_sets((52.5, -1.9, 140), now_s - 60, now_s + 2 * jpl.DAY_S)
        rise_s = datetime.fromisoformat(rise["state"]).timestamp()
        assert any(abs(rise_s - utc_s) < 3 for utc_s, kind in crossings if kind == "moonrise")

        assert "percent lit" in server.say("how full is the moon")
        assert server.api("services/moon_tracker/get_events?return_response", {})[
            "service_response"
        ]["events"]
        with logged_in(browser, server) as page:
            open_dashboard(page)

    log = server.log().replace(str(ROOT), "")
    (notice,) = (line for line in log.splitlines() if "moon_tracker" in line)
    assert "has not been tested by Home Assistant" in notice
