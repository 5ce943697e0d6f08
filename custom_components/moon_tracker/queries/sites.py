"""The fields with which an action names a place, or describes another."""

from collections.abc import Mapping
from math import cos, radians, remainder
from typing import Any, Final

from homeassistant.const import ATTR_CONFIG_ENTRY_ID, CONF_LATITUDE, CONF_LONGITUDE, CONF_TIME_ZONE
from homeassistant.core import HomeAssistant

from ..astro.site import Observer, Site
from ..const import CONF_EYE_HEIGHT, CONF_HEIGHT, CONF_SKYLINE, MAX_HEIGHT_M, MIN_HEIGHT_M
from ..errors import invalid
from ..places.entries import loaded_entry
from ..places.place import Place, place_of, skyline_of
from ..places.skyline_import import read_skyline
from ..places.zones import async_zone
from . import coordinates, inputs

_GRID_DEG = 0.1

PLACE_FIELDS: Final[dict[str, inputs.Reader[Any]]] = {
    ATTR_CONFIG_ENTRY_ID: inputs.text,
    CONF_LATITUDE: coordinates.latitude,
    CONF_LONGITUDE: coordinates.longitude,
    CONF_HEIGHT: inputs.number(MIN_HEIGHT_M, MAX_HEIGHT_M),
    CONF_TIME_ZONE: inputs.text,
    # It is read later, off the event loop.
    CONF_SKYLINE: lambda _, value: value,
    CONF_EYE_HEIGHT: inputs.number(0, MAX_HEIGHT_M),
}


def named_place(hass: HomeAssistant, fields: Mapping[str, Any]) -> Place:
    """Return the place that the fields name, or else the first."""
    return place_of(hass, loaded_entry(hass, fields.get(ATTR_CONFIG_ENTRY_ID)))


def _nearest_grid_point(observer: Observer) -> Observer:
    """Return a point that shows no more than the town. Unlike noise, it cannot be averaged away."""
    latitude_deg = round(observer.latitude_deg / _GRID_DEG) * _GRID_DEG
    # Towards the poles a row has fewer cells, so that they keep their width.
    cells = max(1, round(360 / _GRID_DEG * cos(radians(latitude_deg))))
    cell = round(observer.longitude_deg / 360 * cells) % cells
    longitude_deg = remainder(cell * 360 / cells, 360)
    return Observer(latitude_deg, longitude_deg, round(observer.height_m, -2))


async def async_site(
    hass: HomeAssistant, fields: Mapping[str, Any], *, coarse: bool = False
) -> Site:
    """Return a place's site, with what the fields change. Other coordinates drop the skyline.

    A coarse site is moved to a grid of about 11 km.
    """
    place = named_place(hass, fields)
    site = place.site
    observer, zone = site.observer, site.zone
    points, eye_height_m, skyline = place.points, place.options.eye_height, place.skyline
    if (CONF_LATITUDE in fields) != (CONF_LONGITUDE in fields):
        raise invalid("half_a_place")
    if CONF_LATITUDE in fields:
        observer = Observer(fields[CONF_LATITUDE], fields[CONF_LONGITUDE])
        points, eye_height_m, skyline = (), 0, None
    if CONF_TIME_ZONE in fields:
        zone = await async_zone(hass, fields[CONF_TIME_ZONE])
    if CONF_SKYLINE in fields:
        points = (await hass.async_add_executor_job(read_skyline, fields[CONF_SKYLINE])).points
    if fields.keys() & {CONF_SKYLINE, CONF_EYE_HEIGHT}:
        eye_height_m = fields.get(CONF_EYE_HEIGHT, eye_height_m)
        skyline = await hass.async_add_executor_job(skyline_of, points, eye_height_m)
    observer = observer._replace(height_m=fields.get(CONF_HEIGHT, observer.height_m))
    if coarse:
        observer = _nearest_grid_point(observer)
    return site._replace(observer=observer, zone=zone, skyline=skyline)
