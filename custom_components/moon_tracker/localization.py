"""Our translations, for the text that the server itself writes."""

from collections.abc import Mapping
from typing import NamedTuple

from homeassistant.const import UnitOfLength
from homeassistant.core import HomeAssistant
from homeassistant.generated.languages import LANGUAGES
from homeassistant.helpers.translation import async_get_translations
from homeassistant.util.unit_conversion import DistanceConverter

from .astro.calendars import CALENDARS
from .astro.lunar_dates import LunarDate
from .astro.solar_eclipses import Discs
from .const import DOMAIN

_THIN_SPACE = "\u202f"


class Translations(NamedTuple):
    """The texts of one language, by their path in `translations/`."""

    language: str
    texts: Mapping[str, str]

    def phrase(self, key: str, **values: object) -> str:
        """Return a text from `common`, with its placeholders filled."""
        return self.texts[f"common.{key}"].format(**values)

    def sentence(self, text: str) -> str:
        """Return a phrase with the language's full stop."""
        return self.phrase("notice_sentence", phrase=text)

    def lunar_month(self, calendar: str, day: LunarDate) -> str:
        """Return what a date's month is called."""
        wording = CALENDARS[calendar].wording
        month = self.phrase(f"{wording}_months").split("|")[day.month - 1]
        return self.phrase(f"{wording}_leap_month", month=month) if day.leap_month else month

    def lunar_date(self, calendar: str, day: LunarDate) -> str:
        """Return a date as people write it. A calendar may have names for its days."""
        wording = CALENDARS[calendar].wording
        names = self.texts.get(f"common.{wording}_days")
        return self.phrase(
            f"{wording}_date",
            year=day.year,
            month=self.lunar_month(calendar, day),
            day=names.split("|")[day.day - 1] if names else day.day,
        )

    def sun_covered(self, discs: Discs) -> str:
        """Return how much of the Sun is hidden."""
        return self.phrase("calendar_covered", percent=discs.whole_percent)

    def degrees(self, angle_deg: float) -> str:
        """Return an angle to a tenth of a degree."""
        return f"{round(angle_deg, 1) + 0.0:g}°".replace(".", self.phrase("decimal_mark"))

    def distance(self, distance_km: float, unit: UnitOfLength) -> str:
        """Return a distance in whole kilometres or miles."""
        converted = DistanceConverter.convert(distance_km, UnitOfLength.KILOMETERS, unit)
        miles = unit == UnitOfLength.MILES
        # A thin space is right in any language, but readers of miles in English expect a comma.
        mark = "," if miles and self.language.startswith("en") else _THIN_SPACE
        key = "calendar_distance_miles" if miles else "calendar_distance"
        return self.phrase(key, distance=f"{converted:,.0f}".replace(",", mark))


async def async_load_translations(hass: HomeAssistant, language: str | None = None) -> Translations:
    """Return our texts in a language that Home Assistant knows, or else in the server's."""
    if language is None or language not in LANGUAGES:
        language = hass.config.language
    texts = {
        key.removeprefix(f"component.{DOMAIN}."): text
        for category in ("common", "entity", "selector")
        for key, text in (await async_get_translations(hass, language, category, {DOMAIN})).items()
    }
    return Translations(language, texts)
