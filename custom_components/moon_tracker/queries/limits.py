"""The fields that describe a part of the sky, for `find_windows` and `in_view`."""

from collections.abc import Mapping
from typing import Any, Final

from ..astro.windows import TWILIGHT_DEG, Limits
from ..errors import invalid
from . import inputs

VIEW_FIELDS: Final[dict[str, inputs.Reader[Any]]] = {
    "min_elevation": inputs.number(-90, 90),
    "max_elevation": inputs.number(-90, 90),
    "min_azimuth": inputs.number(0, 360),
    "max_azimuth": inputs.number(0, 360),
}
LIMIT_FIELDS: Final = VIEW_FIELDS | {
    "min_illumination": inputs.number(0, 100),
    "max_illumination": inputs.number(0, 100),
    "above_horizon": inputs.boolean,
    "dark": inputs.boolean,
    "twilight": inputs.choice(TWILIGHT_DEG),
}


def check_order(fields: Mapping[str, Any], low: str, high: str) -> None:
    """Raise a translated error if a lower limit is above its upper one."""
    if low in fields and high in fields and fields[low] > fields[high]:
        raise invalid("reversed_limits", low=low, high=high)


def limits_of(fields: Mapping[str, Any]) -> Limits:
    """Return the limits that fields set."""
    check_order(fields, "min_elevation", "max_elevation")
    check_order(fields, "min_illumination", "max_illumination")
    dark = fields.get("dark", "twilight" in fields)
    return Limits(
        min_elevation_deg=fields.get("min_elevation", -90),
        max_elevation_deg=fields.get("max_elevation", 90),
        min_azimuth_deg=fields.get("min_azimuth", 0),
        max_azimuth_deg=fields.get("max_azimuth", 360),
        min_illumination_percent=fields.get("min_illumination", 0),
        max_illumination_percent=fields.get("max_illumination", 100),
        above_horizon=fields.get("above_horizon"),
        max_sun_elevation_deg=TWILIGHT_DEG[fields.get("twilight", "astronomical")] if dark else 90,
    )
