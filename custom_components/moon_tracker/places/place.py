"""A loaded entry, with its current position, its time zone and its skyline."""

import logging
from datetime import tzinfo
from functools import partial

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_ENTITY_ID, CONF_LATITUDE, CONF_LONGITUDE, CONF_TIME_ZONE
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ConfigEntryError
from homeassistant.helpers import issue_registry as ir
from homeassistant.util import dt as dt_util
from homeassistant.util.hass_dict import HassKey

from ..astro.site import Observer, Sighting, Site
from ..astro.skyline import Point, Skyline
from ..const import CONF_FOLLOW_HOME, CONF_HEIGHT, CONF_SKYLINE, DOMAIN
from .following import Follower
from .options import Options
from .stored_skyline import StoredSkylineError, from_text

_LOGGER = logging.getLogger(__name__)
_PLACES: HassKey[dict[str, Place]] = HassKey(f"{DOMAIN}_places")


def skyline_of(points: tuple[Point, ...], eye_height_m: float) -> Skyline | None:
    """Return the skyline, or None if the view is the usual level one."""
    return Skyline.of(points, eye_height_m) if points or eye_height_m else None


def fixed_observer(hass: HomeAssistant, entry: ConfigEntry) -> Observer:
    """Return the home as it is now, or the entry's point on the map."""
    if entry.data[CONF_FOLLOW_HOME]:
        return Observer(hass.config.latitude, hass.config.longitude, hass.config.elevation)
    return Observer(*(entry.data[key] for key in (CONF_LATITUDE, CONF_LONGITUDE, CONF_HEIGHT)))


class Place:
    """Holds what is slow to load or to calculate, so that reading `site` is fast."""

    own_zone: tzinfo | None = None
    points: tuple[Point, ...] = ()
    skyline: Skyline | None = None
    follower: Follower | None = None

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self.hass, self.entry, self.options = hass, entry, Options.of(entry)

    @property
    def site(self) -> Site:
        """The place as it is now: the home, its time zone or a followed entity may have moved."""
        return Site(
            self.follower.observer if self.follower else fixed_observer(self.hass, self.entry),
            self.own_zone or dt_util.get_default_time_zone(),
            self.options.phase_naming,
            self.options.zodiac,
            self.skyline,
            Sighting(self.options.hijri_adjustment, self.options.hijri_sunset),
        )

    def read_skyline(self) -> None:
        """Turn the options into a skyline. A long one is work for the executor."""
        self.points = from_text(self.entry.options.get(CONF_SKYLINE) or "")
        self.skyline = skyline_of(self.points, self.options.eye_height)


async def _async_load_skyline(place: Place) -> None:
    """Read the stored skyline. If that fails, leave it as it is and raise a repair."""
    hass, entry = place.hass, place.entry
    try:
        await hass.async_add_executor_job(place.read_skyline)
    except StoredSkylineError as error:
        _LOGGER.warning("Cannot read the stored skyline of %s: %s", entry.title, error)
        # Without any skyline, its entities would be removed, along with their settings.
        place.skyline = Skyline.of((), place.options.eye_height)
        issue_id = f"unreadable_skyline_{entry.entry_id}"
        ir.async_create_issue(
            hass,
            DOMAIN,
            issue_id,
            is_fixable=False,
            severity=ir.IssueSeverity.WARNING,
            translation_key="unreadable_skyline",
            translation_placeholders={"place": entry.title, "line": str(error.line)},
        )
        entry.async_on_unload(partial(ir.async_delete_issue, hass, DOMAIN, issue_id))


async def async_load_place(hass: HomeAssistant, entry: ConfigEntry) -> Place:
    """Make an entry's place, which lasts until the entry is unloaded."""
    place = Place(hass, entry)
    if name := entry.data.get(CONF_TIME_ZONE):
        place.own_zone = await dt_util.async_get_time_zone(name)
        if place.own_zone is None:
            raise ConfigEntryError(
                translation_domain=DOMAIN,
                translation_key="unknown_time_zone",
                translation_placeholders={"value": name},
            )
    if entry.options.get(CONF_SKYLINE) or place.options.eye_height:
        await _async_load_skyline(place)
    if CONF_ENTITY_ID in entry.data:
        place.follower = Follower(hass, entry)
        await place.follower.async_start()
    places = hass.data.setdefault(_PLACES, {})
    places[entry.entry_id] = place
    entry.async_on_unload(partial(places.__delitem__, entry.entry_id))
    return place


def place_of(hass: HomeAssistant, entry: ConfigEntry) -> Place:
    """Return the place of an entry that is loaded."""
    return hass.data[_PLACES][entry.entry_id]
