"""The repair that takes over from the built-in Moon."""

from typing import Any

import probatio
from homeassistant.components.repairs import RepairsFlow, RepairsFlowResult
from homeassistant.core import HomeAssistant

from .entities.takeover import async_take_over, possible_takeover


class TakeoverFlow(RepairsFlow):
    """Says what would change, and changes it only once that is confirmed."""

    async def async_step_init(self, user_input: dict[str, Any] | None = None) -> RepairsFlowResult:
        """Open the form. The input that Home Assistant passes here is not the user's consent."""
        return await self.async_step_confirm()

    async def async_step_confirm(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Ask, and take over."""
        if not (takeover := possible_takeover(self.hass)):
            return self.async_abort(reason="nothing_to_take_over")
        if user_input is None:
            ids = {"built_in": takeover.built_in.entity_id, "ours": takeover.ours.entity_id}
            return self.async_show_form(
                step_id="confirm", data_schema=probatio.Schema({}), description_placeholders=ids
            )
        await async_take_over(self.hass, takeover)
        return self.async_create_entry(data={})


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, Any] | None
) -> RepairsFlow:
    """Return the flow of the only repair that has one."""
    return TakeoverFlow()
