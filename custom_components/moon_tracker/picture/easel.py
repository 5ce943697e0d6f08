"""Paints bitmaps one at a time, off the event loop, and keeps the last few."""

import asyncio
from typing import Final, NamedTuple

from homeassistant.core import HomeAssistant
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from .sun import SunView
from .views import View

SIZES_PX: Final = (32, 48, 64, 96, 128, 192, 256, 384, 512, 768, 1024)
BACKGROUNDS: Final = ("transparent", "black", "white")
MAX_WAITING: Final = 8

_CACHE_COUNT, _CACHE_BYTES = 32, 2_000_000
_EASEL: HassKey[Easel] = HassKey(f"{DOMAIN}_easel")


class Order(NamedTuple):
    """All that a bitmap depends on."""

    view: View | SunView
    size_px: int = 256
    background: str = "transparent"
    dither: bool = False


def _paint(order: Order) -> bytes:
    # Late, so that a home that wants no bitmap does not load the painter.
    from .bitmap import png

    return png(order.view, order.size_px, order.background, dither=order.dither)


class Easel:
    """Callers who want the same bitmap share one painting of it."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass, self._turn = hass, asyncio.Lock()
        self._waiting: dict[Order, asyncio.Task[bytes]] = {}
        self._kept: dict[Order, bytes] = {}

    def has_room_for(self, order: Order) -> bool:
        """Return whether it can take an order from someone who need not log in."""
        return order in self._kept or order in self._waiting or len(self._waiting) < MAX_WAITING

    async def async_png(self, order: Order) -> bytes:
        """Return a bitmap."""
        if order in self._kept:
            # The last in the dictionary is the last to be dropped.
            self._kept[order] = png = self._kept.pop(order)
            return png
        if order not in self._waiting:
            self._waiting[order] = self._hass.async_create_background_task(
                self._async_paint(order), f"{DOMAIN} bitmap", eager_start=False
            )
        # A caller that hangs up does not stop the thread, so it must not give up the turn either.
        return await asyncio.shield(self._waiting[order])

    async def _async_paint(self, order: Order) -> bytes:
        try:
            async with self._turn:
                png = await self._hass.async_add_executor_job(_paint, order)
        finally:
            del self._waiting[order]
        kept = self._kept
        kept[order] = png
        while len(kept) > _CACHE_COUNT or sum(map(len, kept.values())) > _CACHE_BYTES:
            del kept[next(iter(kept))]
        return png


@singleton(_EASEL)
def easel(hass: HomeAssistant) -> Easel:
    """Return the one that all places share."""
    return Easel(hass)
