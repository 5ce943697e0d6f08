"""Parses one sentence and builds its answer. All of this blocks."""

import logging
from collections.abc import Sequence
from datetime import tzinfo
from typing import NamedTuple

from homeassistant.const import UnitOfLength

from ..astro.nights import tonight
from ..astro.site import Site
from ..clock import is_supported
from ..localization import Translations
from .answers import build_answer
from .answers.context import AnswerContext
from .answers.language import load_language
from .language_codes import voice_language
from .parser.clauses import question_cues, split_clauses
from .parser.dates import NoSuchDayError
from .parser.day_cues import DAY_CUES, Present
from .parser.days import parse_day
from .parser.lexicon import is_number, load_lexicon
from .parser.places import take_place
from .parser.questions import parse_question
from .parser.rules import Trace
from .question import Day, Question, RefusalError
from .tokenizer import split_words

_LOGGER = logging.getLogger(__name__)

_ANY_SUPPORTED_TIME_S = 0.0


class PlaceSettings(NamedTuple):
    """What an answer needs of a config entry."""

    name: str
    site: Site
    calendars: Sequence[str]


class HomeSettings(NamedTuple):
    """The places and the home's conventions. The first place answers unless another is named."""

    places: Sequence[PlaceSettings]
    length_unit: UnitOfLength
    month_first: bool
    zone: tzinfo


class Dialogue:
    """One question and its answer."""

    def __init__(self, home: HomeSettings, language_code: str, now_s: float) -> None:
        self._home, self._now_s = home, now_s
        self._code = voice_language(language_code) or "en"
        self.language = load_language(self._code)
        self.places, self.place = home.places, home.places[0]
        self.has_unknown_words = False

    def _refusal(self, key: str) -> RefusalError:
        _LOGGER.debug("Refusing to answer: %s", key)
        return RefusalError(self.language.join([self.language.say(key)]))

    def _present(self) -> Present:
        site = self.place.site
        # A wrong clock must not stop us from seeing that a sentence is somebody else's.
        now_s = self._now_s if is_supported(self._now_s) else _ANY_SUPPORTED_TIME_S
        return Present(site.local(now_s), tonight(site, now_s).date, self._home.month_first)

    def parse(self, text: str, trace: Trace | None = None) -> Question | None:
        """Return the question in a sentence, if it is one of ours, and select its place."""
        trace = trace or Trace()
        lexicon, clauses = load_lexicon(self._code), split_clauses(text)
        names = [place.name for place in self.places]
        if (index := take_place(lexicon, names, clauses, trace)) is not None:
            self.place = self.places[index]
        if unknown := [word for words in clauses for word in words if not lexicon.knows(word)]:
            _LOGGER.debug("Unknown words, which only a remark may have: %s", ", ".join(unknown))
            self.has_unknown_words = True
        if (phrases := question_cues(lexicon, clauses, trace)) is None:
            question = None
        else:
            _LOGGER.debug(
                "Cues: %s", " ".join("+".join(sorted(cues)) for cues in phrases) or "none"
            )
            try:
                question = parse_question(phrases, self._present(), trace)
            except NoSuchDayError:
                raise self._refusal("no_such_day") from None
        _LOGGER.debug("Rules that applied: %s", "; ".join(trace.rules))
        if question is None:
            _LOGGER.debug("Left to others by the rule %r", trace.rejected_by)
        return question

    def parse_day(self, text: str) -> Day | None:
        """Return the day that a slot names, in English or in the language of the question."""
        words = split_words(text)
        for lexicon in map(load_lexicon, ("en", self._code)):
            phrases = lexicon.cues(words)
            cues = {cue for cues in phrases for cue in cues if not is_number(cue)}
            if phrases and cues <= DAY_CUES and all(map(lexicon.knows, words)):
                try:
                    return parse_day(phrases, self._present(), Trace())
                except NoSuchDayError:
                    return None
        return None

    def answer(self, question: Question, translations: Translations | None) -> str:
        """Return the answer. It names the place, except the default one in the home's time."""
        home, (name, site, calendars), now_s = self._home, self.place, self._now_s
        if not is_supported(now_s):
            raise self._refusal("wrong_clock")
        is_default = self.place is home.places[0]
        _LOGGER.debug("Using the %s place %r", "default" if is_default else "named", name)
        text = build_answer(
            AnswerContext(
                question, site, now_s, self.language, home.length_unit, calendars, translations
            )
        )
        local = site.local(now_s)
        other_offset = local.utcoffset() != local.astimezone(home.zone).utcoffset()
        if is_default and not other_offset:
            return text
        form = "local_time" if other_offset else None
        return format(self.language.say("at_place", form, name=name, answer=text))
