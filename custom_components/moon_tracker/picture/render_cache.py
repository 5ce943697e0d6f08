"""Renders pictures one at a time in a thread, and caches the most recently used."""

import asyncio
from concurrent.futures import ThreadPoolExecutor
from typing import Final, NamedTuple

from homeassistant.const import EVENT_HOMEASSISTANT_CLOSE
from homeassistant.core import Event, HomeAssistant
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from .sun import SunView
from .vector import unturned
from .views import View

SIZES_PX: Final = (32, 48, 64, 96, 128, 192, 256, 384, 512, 768, 1024)
BACKGROUNDS: Final = ("transparent", "black", "white")
MAX_PENDING: Final = 8

_MAX_CACHED_COUNT = 32
_MAX_CACHED_BYTES = 2_000_000
_DATA_RENDER_CACHE: HassKey[RenderCache] = HassKey(f"{DOMAIN}_render_cache")


class RenderRequest(NamedTuple):
    """Everything that a file depends on. It is also the key of the cache."""

    view: View | SunView
    size_px: int = 256
    background: str = "transparent"
    dither: bool = False
    as_jpeg: bool = False


def svg_request(view: View | SunView, size_px: int = SIZES_PX[-1]) -> RenderRequest:
    """Return the request for the JPEG that `wrap_in_svg` needs."""
    return RenderRequest(unturned(view), size_px, as_jpeg=True)


def _render(request: RenderRequest) -> bytes:
    # The import is late so that a home that shows no picture never loads the renderer.
    from .bitmap import jpeg, png

    if request.as_jpeg:
        return jpeg(request.view, request.size_px)
    return png(request.view, request.size_px, request.background, dither=request.dither)


class RenderCache:
    """A cache of pictures. Callers that make the same request share one render."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        # The C library keeps freed memory for each thread. In Home Assistant's executor, every
        # thread that had drawn a large picture would keep about 12 MB.
        self._executor = ThreadPoolExecutor(max_workers=1, thread_name_prefix=f"{DOMAIN}_picture")
        self._pending: dict[RenderRequest, asyncio.Task[bytes]] = {}
        # The least recently used picture comes first.
        self._cache: dict[RenderRequest, bytes] = {}
        hass.bus.async_listen_once(EVENT_HOMEASSISTANT_CLOSE, self._async_end_thread)

    async def _async_end_thread(self, _event: Event) -> None:
        await self._hass.async_add_executor_job(self._executor.shutdown)

    def can_accept(self, request: RenderRequest) -> bool:
        """Return whether a request needs no new render, or the queue has room for one.

        `async_picture` has no limit, so ask this first for a caller who is not logged in.
        """
        return (
            request in self._cache or request in self._pending or len(self._pending) < MAX_PENDING
        )

    async def async_picture(self, request: RenderRequest) -> bytes:
        """Return the file from the cache, or wait until it has been rendered."""
        if request in self._cache:
            # Inserting it again marks it as the most recently used.
            self._cache[request] = file = self._cache.pop(request)
            return file
        if request not in self._pending:
            self._pending[request] = self._hass.async_create_background_task(
                self._async_render(request), f"{DOMAIN} picture", eager_start=False
            )
        # Other callers may wait for the same render, so a cancelled one must not cancel it.
        return await asyncio.shield(self._pending[request])

    async def _async_render(self, request: RenderRequest) -> bytes:
        try:
            file = await self._hass.loop.run_in_executor(self._executor, _render, request)
        finally:
            del self._pending[request]
        cache = self._cache
        cache[request] = file
        while len(cache) > _MAX_CACHED_COUNT or sum(map(len, cache.values())) > _MAX_CACHED_BYTES:
            del cache[next(iter(cache))]
        return file


@singleton(_DATA_RENDER_CACHE)
def get_render_cache(hass: HomeAssistant) -> RenderCache:
    """Return the cache, which all places share."""
    return RenderCache(hass)
