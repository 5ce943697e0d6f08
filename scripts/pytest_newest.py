"""A pytest plugin that runs the tests of Home Assistant's interfaces on the newest release.

scripts/test --newest loads it with `-p`, so it is imported before Home Assistant's own plugin.
"""

from importlib import import_module

import pytest
from homeassistant.const import __version__

from .other_release import NEWEST_VERSION


def _adapt_home_assistant_plugin() -> None:
    """Put back a name that the plugin imports, because it is made for the locked release."""
    # These patches must be applied before any component is imported.
    for patch in ("patch_json", "patch_recorder", "patch_time"):
        import_module(f"pytest_homeassistant_custom_component.{patch}")
    logger = import_module("homeassistant.components.logger")
    logger._clear_logger_overwrites = logger.helpers._clear_logger_overwrites


if __version__ != NEWEST_VERSION:
    raise pytest.UsageError(f"This is Home Assistant {__version__}, not {NEWEST_VERSION}.")
_adapt_home_assistant_plugin()


def pytest_report_header() -> str:
    """Name the release at the top of the output."""
    return f"Home Assistant {__version__}"


def pytest_collection_modifyitems(config: pytest.Config, items: list[pytest.Function]) -> None:
    """Keep the tests that use the `hass` fixture, directly or through another fixture."""
    config.hook.pytest_deselected(items=[item for item in items if "hass" not in item.fixturenames])
    items[:] = [item for item in items if "hass" in item.fixturenames]
