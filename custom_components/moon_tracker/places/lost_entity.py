"""The repair that says that the entity which a place follows is gone."""

from datetime import datetime

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.const import ATTR_RESTORED, CONF_ENTITY_ID
from homeassistant.core import CALLBACK_TYPE, CoreState, HassJob, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.event import async_call_later

from ..const import DOMAIN

_ISSUE = "followed_entity_lost"
# An entity is also missing for a while after a start, and while its integration reloads.
_GRACE_S = 600


class LostEntityRepair:
    """Shows the repair for as long as the entity is lost.

    | The entity                                        | The repair                       |
    |---------------------------------------------------|----------------------------------|
    | Has a state, even `unavailable`                   | None                             |
    | Was deleted from the registry, or is disabled     | At once                          |
    | Belongs to a config entry that is not loaded      | None: Home Assistant shows that  |
    | Is missing for another reason                     | After ten minutes                |
    """

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self._hass, self._entry, self._issue_id = hass, entry, f"{_ISSUE}_{entry.entry_id}"
        self._entity_id: str = entry.data[CONF_ENTITY_ID]
        self._cancel_timer: CALLBACK_TYPE | None = None

    @callback
    def update(self, entity_id: str, *, was_registered: bool) -> None:
        """Show the repair, remove it or start to wait, after any change of the entity."""
        self._entity_id = entity_id
        state, row = self._hass.states.get(entity_id), er.async_get(self._hass).async_get(entity_id)
        # A restored state is Home Assistant's placeholder for an entity that nothing provides.
        if state and not state.attributes.get(ATTR_RESTORED):
            self.clear()
        elif self._hass.state is not CoreState.running:
            return
        elif row.disabled if row else was_registered:
            self._show()
        elif not self._cancel_timer:
            self._wait()

    @callback
    def clear(self) -> None:
        """Remove the repair, and stop waiting."""
        if self._cancel_timer:
            self._cancel_timer()
            self._cancel_timer = None
        ir.async_delete_issue(self._hass, DOMAIN, self._issue_id)

    def _wait(self) -> None:
        job = HassJob(self._end_grace, cancel_on_shutdown=True)
        self._cancel_timer = async_call_later(self._hass, _GRACE_S, job)

    @callback
    def _end_grace(self, _now: datetime) -> None:
        self._cancel_timer = None
        row = er.async_get(self._hass).async_get(self._entity_id)
        owner_id = row.config_entry_id if row else None
        owner = self._hass.config_entries.async_get_entry(owner_id) if owner_id else None
        if owner and owner.state is not ConfigEntryState.LOADED:
            self._wait()
        else:
            self._show()

    def _show(self) -> None:
        ir.async_create_issue(
            self._hass,
            DOMAIN,
            self._issue_id,
            is_fixable=False,
            severity=ir.IssueSeverity.WARNING,
            translation_key=_ISSUE,
            translation_placeholders={"place": self._entry.title, "entity_id": self._entity_id},
        )
