"""The types that the functions in the table of event descriptions share."""

from typing import Any, NamedTuple

from homeassistant.const import UnitOfLength

from ..astro.site import Site
from ..localization import Translations

type Attributes = dict[str, Any]


class NoteContext(NamedTuple):
    """What a note depends on, besides its event."""

    site: Site
    translations: Translations
    length_unit: UnitOfLength
