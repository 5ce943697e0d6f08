"""Drives Home Assistant as a user would, under a clock that the test moves."""

import asyncio
from datetime import UTC, datetime

from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from homeassistant.util.async_ import get_scheduled_timer_handles

DOMAIN = "moon_tracker"


def moment(when):
    """Return a datetime for POSIX seconds or ISO 8601 text, local unless it has an offset."""
    if isinstance(when, str):
        return dt_util.as_utc(datetime.fromisoformat(when))
    return datetime.fromtimestamp(when, UTC)


class Home:
    def __init__(self, hass, freezer):
        self.hass, self.freezer = hass, freezer
        self.entry = None

    async def move(self, latitude, longitude, time_zone=None, **more):
        zone = time_zone or self.hass.config.time_zone
        await self.hass.config.async_update(
            latitude=latitude, longitude=longitude, time_zone=zone, **more
        )
        await self.settle()

    async def add(self, name=None, latitude=0, longitude=0, height=0, **more):
        """Add the home, or a named place, through the config flow."""
        assert await async_setup_component(self.hass, "homeassistant", {})
        flow = self.hass.config_entries.flow
        step = await flow.async_init(DOMAIN, context={"source": "user"})
        location = {"latitude": latitude, "longitude": longitude}
        place = {"name": name, "location": location, "height": height, **more}
        for answer in [{"where": "map"}, place] if name else [{}]:
            step = await flow.async_configure(step["flow_id"], answer)
        await self.settle()
        self.entry = self.entry or step["result"]
        return step["result"]

    async def set_options(self, entry=None, **options):
        flow = self.hass.config_entries.options
        step = await flow.async_init((entry or self.entry).entry_id)
        step = await flow.async_configure(step["flow_id"], options)
        await self.settle()
        return step

    async def set_skyline(self, text, entry=None, **more):
        """Paste a skyline, and accept what the form says was read."""
        step = await self.set_options(entry, horizon={"skyline": text, **more})
        if step.get("step_id") == "skyline":
            step = await self.hass.config_entries.options.async_configure(step["flow_id"], {})
            await self.settle()
        assert step["type"] == "create_entry", step["errors"]

    async def enable_all_entities(self):
        registry = er.async_get(self.hass)
        for entity in er.async_entries_for_config_entry(registry, self.entry.entry_id):
            registry.async_update_entity(entity.entity_id, disabled_by=None)
        await self.reload()

    async def reload(self):
        assert await self.hass.config_entries.async_reload(self.entry.entry_id)
        await self.settle()

    async def settle(self):
        await self.hass.async_block_till_done(wait_background_tasks=True)

    async def jump(self, when):
        """Set the clock, and run the timers that are then due."""
        self.freezer.move_to(moment(when))
        # The loop goes by the frozen clock. After two turns it has found them and run them.
        for _ in range(2):
            await asyncio.sleep(0)
        await self.settle()

    async def set_clock(self, when):
        """Set the wall clock alone, as NTP does: timers still wait as long as they meant to."""
        before = self.hass.loop.time()
        self.freezer.move_to(moment(when))
        for timer in get_scheduled_timer_handles(self.hass.loop):
            timer._when += self.hass.loop.time() - before
        await self.settle()

    async def run_until(self, when):
        """Let time pass, stopping at each timer exactly when it is due."""
        end_s, loop = moment(when).timestamp(), self.hass.loop
        while (now_s := self.now_s) < end_s - 1e-5:
            timers = [t.when() for t in get_scheduled_timer_handles(loop) if not t.cancelled()]
            wait_s = min(timers) - loop.time() if timers else end_s - now_s
            await self.jump(min(now_s + max(wait_s, 0) + 1e-3, end_s))

    async def stride_until(self, end_s, watched_s=()):
        """Go in strides too short for a trigger to drop anything, and by timers where watched."""
        for stop_s in [*sorted(watched_s), end_s]:
            while self.now_s < stop_s - 20:
                await self.jump(min(self.now_s + 280, stop_s - 19))
            await self.run_until(stop_s + 20)

    async def run_for(self, seconds):
        await self.run_until(self.now_s + seconds)

    @property
    def now_s(self):
        return dt_util.utcnow().timestamp()

    async def call(self, action, **data):
        return await self.hass.services.async_call(
            DOMAIN, action, data, blocking=True, return_response=True
        )

    def entity(self, key):
        return self.hass.states.get(key if "." in key else f"sensor.moon_{key}")

    def state(self, key):
        return self.entity(key).state

    def instant_s(self, key):
        return datetime.fromisoformat(self.state(key)).timestamp()
