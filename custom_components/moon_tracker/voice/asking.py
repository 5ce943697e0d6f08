"""Where, when and in which language a question is asked."""

from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property

from homeassistant.const import UnitOfLength

from ..astro.angles import compass_point
from ..astro.horizon import Direction
from ..astro.moment import Moment, moment
from ..astro.site import Site
from ..astro.situation import Situation, situation
from .language import Language


@dataclass(frozen=True)
class Asking:
    """What every answer starts from."""

    site: Site
    now_s: float
    language: Language
    length_unit: UnitOfLength

    @property
    def today(self) -> date:
        """The local date."""
        return self.site.local(self.now_s).date()

    @cached_property
    def situation(self) -> Situation:
        """What is going on, and what tonight holds."""
        return situation(self.site, self.now_s)

    def when(self, utc_s: float, clock: str = "clock") -> str:
        """Return the words for an instant, or with "clock_from" for a start."""
        return self.language.when(self.site.local(utc_s), self.today, clock)

    def clock(self, utc_s: float, key: str = "clock") -> str:
        """Return the words for a time of day, or with "until" for an end."""
        return self.language.clock(self.site.local(utc_s), key)

    def date(self, utc_s: float) -> str:
        """Return the words for an instant's date."""
        return self.language.date(self.site.local(utc_s).date(), self.today)

    def compass(self, direction: Direction | None) -> str:
        """Return the words for an azimuth."""
        assert direction
        return self.language.say("compass", compass_point(direction.azimuth_deg))

    def moon(self, day: str = "now") -> Moment:
        """Return the Moon now, or in the middle of tonight or of tomorrow."""
        if day == "tomorrow":
            return moment(self.site, sum(self.site.day_s(self.today + timedelta(1))) / 2)
        return moment(self.site, self.situation.night.middle_s if day == "tonight" else self.now_s)
