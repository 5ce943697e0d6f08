"""From what was said to what is answered. All of this blocks."""

from collections.abc import Sequence
from datetime import tzinfo
from typing import NamedTuple

from homeassistant.const import UnitOfLength

from ..astro.nights import tonight
from ..astro.site import Site
from ..clock import is_supported
from ..localization import Translations
from . import spelling
from .answers import answer
from .answers.asking import Asking
from .answers.language import language
from .codes import own_language
from .hearing.days import DAY_CUES, NoSuchDayError, Present, read_day
from .hearing.lexicon import lexicon
from .hearing.remarks import clauses, question_cues
from .hearing.topics import read_question
from .question import Day, Question, RefusalError


class Place(NamedTuple):
    """What an answer needs of a config entry."""

    name: str
    site: Site
    calendars: Sequence[str]


class Home(NamedTuple):
    """The places, of which the first answers unless another is named, and the home's habits."""

    places: Sequence[Place]
    length_unit: UnitOfLength
    month_first: bool
    zone: tzinfo


class Dialogue:
    """One question and its answer."""

    def __init__(self, home: Home, language_code: str, now_s: float) -> None:
        self._home, self._now_s = home, now_s
        self._code = own_language(language_code) or "en"
        self.language = language(self._code)
        self.places, self.place = home.places, home.places[0]
        if not is_supported(now_s):
            raise self._refusal("wrong_clock")

    def _refusal(self, key: str) -> RefusalError:
        return RefusalError(self.language.speech([self.language.say(key)]))

    def _present(self) -> Present:
        site = self.place.site
        night = tonight(site, self._now_s).date
        return Present(site.local(self._now_s), night, self._home.month_first)

    def hear(self, text: str) -> Question | None:
        """Return the question in a sentence, if it is one of ours, and turn to its place."""
        ours, said = lexicon(self._code), clauses(text)
        named = [
            (clause, at, place)
            for place in self.places
            for clause in said
            if (at := ours.find_name(place.name, clause))
        ]
        if named:
            clause, at, self.place = max(named, key=lambda found: len(found[1]))
            del clause[at.start : at.stop]
        try:
            return read_question(question_cues(ours, said), self._present())
        except NoSuchDayError:
            raise self._refusal("no_such_day") from None

    def read_day(self, text: str) -> Day | None:
        """Return the day that a slot names, in English or in the language of the question."""
        said = spelling.words(text)
        for ours in map(lexicon, ("en", self._code)):
            phrases = ours.cues(said)
            cues = [cue for cues in phrases for cue in cues if not cue.lstrip("#")[0].isdigit()]
            known = all(map(ours.knows, said))
            if phrases and known and DAY_CUES.issuperset(cues):
                try:
                    return read_day(phrases, self._present())
                except NoSuchDayError:
                    return None
        return None

    def reply(self, question: Question, words: Translations | None) -> str:
        """Return the answer. It names any place but the usual one on the home's clock."""
        home, (name, site, calendars), now_s = self._home, self.place, self._now_s
        text = answer(
            Asking(question, site, now_s, self.language, home.length_unit, calendars, words)
        )
        local = site.local(now_s)
        far = local.utcoffset() != local.astimezone(home.zone).utcoffset()
        if self.place is home.places[0] and not far:
            return text
        form = "local_time" if far else None
        return format(self.language.say("at_place", form, name=name, answer=text))
