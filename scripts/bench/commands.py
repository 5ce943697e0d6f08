"""What voice costs those who ask Assist for something else, or whose transcript loops."""

import asyncio
from statistics import median
from time import perf_counter, process_time

from homeassistant.components import conversation
from homeassistant.core import Context, HomeAssistant
from homeassistant.setup import async_setup_component

from .core import add_home, core

_ROUNDS = 40
_COMMANDS = {
    "en": "turn on the kitchen light",
    "de": "schalte kitchen light ein",
    "pl": "włącz kitchen light",
    "zh-CN": "打开kitchen light",
}
# The longest of these are just within what we parse.
_LOOPS = [
    ("en", "when is the full moon ", 44),
    ("zh-CN", "今天月亮什么时候升起", 20),
    ("zh-CN", "今天月亮什么时候升起", 99),
]


async def _furnish(hass: HomeAssistant) -> None:
    for domain in ("homeassistant", "conversation"):
        await async_setup_component(hass, domain, {})
    hass.services.async_register("light", "turn_on", lambda _: None)
    for name in ("kitchen light", "moon lamp", *(f"lamp {n}" for n in range(30))):
        hass.states.async_set(f"light.{name.replace(' ', '_')}", "off", {"friendly_name": name})


async def _say_s(hass: HomeAssistant, text: str, language: str) -> float:
    begun = perf_counter()
    result = await conversation.async_converse(hass, text, None, Context(), language)
    if result.response.error_code:
        raise RuntimeError(f"Assist did not understand: {text}")
    return perf_counter() - begun


async def _times_s(homes: list[HomeAssistant], text: str, language: str) -> list[float]:
    """Return each home's median. Spaces at the end keep the sentence out of Assist's cache."""
    rounds = [
        [await _say_s(hass, text + " " * spaces, language) for hass in homes]
        for spaces in range(_ROUNDS)
    ]
    return [median(times_s) for times_s in zip(*rounds, strict=True)]


async def _cpu_s(hass: HomeAssistant, text: str, language: str) -> float:
    begun = process_time()
    await conversation.async_converse(hass, text, None, Context(), language)
    return process_time() - begun


async def report_commands() -> None:
    """Give the same commands, in turn, to a home with us and a home without."""
    async with core() as ours, core() as plain:
        for hass in (ours, plain):
            await _furnish(hass)
        await add_home(ours)
        for language, text in (*_COMMANDS.items(), ("en", "turn on the moon lamp")):
            with_s, without_s = await _times_s([ours, plain], text, language)
            print(
                f"“{text}”: {1000 * with_s:.1f} ms, {with_s / without_s:.2f}× the time without us"
            )
        for language, text in (("en", "is it a full moon tonight"), ("zh-CN", "今晚是满月吗")):
            (asked_s,) = await _times_s([ours], text, language)
            print(f"“{text}”: {1000 * asked_s:.1f} ms", flush=True)
        for language, text, count in _LOOPS:
            with_s, without_s = [await _cpu_s(h, text * count, language) for h in (ours, plain)]
            print(
                f"“{text.strip()}” × {count}: {with_s:.2f} s of CPU, {without_s:.2f} s without us"
            )


if __name__ == "__main__":
    asyncio.run(report_commands())
