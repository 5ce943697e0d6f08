"""Our translations, for the text that the server itself writes."""

from collections.abc import Mapping
from typing import NamedTuple

from homeassistant.const import UnitOfLength
from homeassistant.core import HomeAssistant
from homeassistant.generated.languages import LANGUAGES
from homeassistant.helpers.translation import async_get_translations
from homeassistant.util import dt as dt_util
from homeassistant.util.unit_conversion import DistanceConverter

from .astro.calendars import CALENDARS
from .astro.events import Event
from .astro.lunar_dates import LunarDate
from .astro.site import Site
from .astro.solar_eclipses import Discs, SolarEclipse
from .astro.solunar import Period
from .const import DOMAIN

_THIN_SPACE = "\u202f"


def clock_text(site: Site, utc_s: float) -> str:
    """Return "06:54", or "06:54 AEDT" where the clocks differ from Home Assistant's."""
    time = site.local(utc_s)
    if time.utcoffset() == dt_util.as_local(time).utcoffset():
        return f"{time:%H:%M}"
    # Many zones have only their offset for a name.
    zone = f"{time:%Z}" if f"{time:%Z}".isalpha() else f"UTC{time:%Z}"
    return f"{time:%H:%M} {zone}"


class Words(NamedTuple):
    """The texts of one language, by their path in `translations/`."""

    language: str
    texts: Mapping[str, str]

    def say(self, key: str, **values: object) -> str:
        """Return a phrase from `common`."""
        return self.texts[f"common.{key}"].format(**values)

    def sentence(self, phrase: str) -> str:
        """Return a phrase with the language's full stop."""
        return self.say("notice_sentence", phrase=phrase)

    def event(self, event: Event) -> str:
        """Return what an event is called."""
        if event.eclipse:
            return self.say(f"calendar_eclipse_{event.eclipse.kind}")
        if isinstance(event.details, SolarEclipse):
            return self.say(f"calendar_solar_{event.details.greatest.kind}")
        if isinstance(event.details, Period):
            return self.say(f"calendar_solunar_{event.details.kind}")
        if event.kind in ("tithi_change", "nakshatra_change"):
            part = event.kind.removesuffix("_change")
            return self.say(
                "calendar_begins", name=self.texts[f"selector.{part}.options.{event.details}"]
            )
        if event.sign:
            sign = self.texts[f"selector.sign.options.{event.sign}"]
            return self.say("calendar_sign_change", sign=sign)
        return self.texts[f"selector.event.options.{event.kind}"]

    def lunar_month(self, calendar: str, day: LunarDate) -> str:
        """Return what a date's month is called."""
        wording = CALENDARS[calendar].wording
        month = self.say(f"{wording}_months").split("|")[day.month - 1]
        return self.say(f"{wording}_leap_month", month=month) if day.leap_month else month

    def lunar_date(self, calendar: str, day: LunarDate) -> str:
        """Return a date as people write it. A calendar may have names for its days."""
        wording = CALENDARS[calendar].wording
        names = self.texts.get(f"common.{wording}_days")
        return self.say(
            f"{wording}_date",
            year=day.year,
            month=self.lunar_month(calendar, day),
            day=names.split("|")[day.day - 1] if names else day.day,
        )

    def covered(self, discs: Discs) -> str:
        """Return how much of the Sun is hidden."""
        return self.say("calendar_covered", percent=discs.whole_percent)

    def degrees(self, angle_deg: float) -> str:
        """Return an angle to a tenth of a degree."""
        return f"{round(angle_deg, 1) + 0.0:g}°".replace(".", self.say("decimal_mark"))

    def distance(self, distance_km: float, unit: UnitOfLength) -> str:
        """Return a distance in whole kilometres or miles."""
        converted = DistanceConverter.convert(distance_km, UnitOfLength.KILOMETERS, unit)
        miles = unit == UnitOfLength.MILES
        # A thin space is right in any language, but readers of miles in English expect a comma.
        mark = "," if miles and self.language.startswith("en") else _THIN_SPACE
        key = "calendar_distance_miles" if miles else "calendar_distance"
        return self.say(key, distance=f"{converted:,.0f}".replace(",", mark))


async def async_words(hass: HomeAssistant, language: str | None = None) -> Words:
    """Return our words in a language that Home Assistant knows, or else in the server's."""
    if language is None or language not in LANGUAGES:
        language = hass.config.language
    texts = {
        key.removeprefix(f"component.{DOMAIN}."): text
        for category in ("common", "entity", "selector")
        for key, text in (await async_get_translations(hass, language, category, {DOMAIN})).items()
    }
    return Words(language, texts)
