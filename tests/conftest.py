"""Fixtures for tests that run Home Assistant in this process."""

import gc

import pytest
from hypothesis import HealthCheck, settings

# This is imported first, because the test plugin has a custom_components that would hide ours.
import custom_components.moon_tracker  # noqa: F401
from tests.home import Home

# Every run uses the same examples, and no result depends on the machine's speed.
settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=HealthCheck
)
settings.load_profile("seeded")


def pytest_collection_finish():
    """Speed up the tests: the garbage collector skips imported modules, and runs less often."""
    gc.freeze()
    gc.set_threshold(50_000)


@pytest.fixture
async def home(hass, enable_custom_integrations, freezer, tmp_path):
    """Return a Home Assistant at Birmingham, with a frozen clock and no place yet."""
    hass.config.config_dir = str(tmp_path)
    # Debug mode records a stack trace for each task and timer, which takes most of a test's time.
    hass.loop.set_debug(False)
    freezer.move_to("2025-03-10T12:00Z")
    await hass.config.async_update(
        latitude=52.5, longitude=-1.9, elevation=0, time_zone="Europe/London"
    )
    return Home(hass, freezer)


@pytest.fixture
async def moon(home):
    """Return that Home Assistant with one place, which follows the home's location."""
    await home.add()
    return home
