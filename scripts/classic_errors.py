"""Measures the classic methods against JPL, and rewrites the table and the plot in the docs."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import matplotlib.pyplot as plt
import numpy as np
from numpy.typing import NDArray
from skyfield.framelib import ecliptic_frame
from skyfield.functions import angle_between, from_spherical

from custom_components.moon_tracker.astro.classic import almanac, avr, obyrne, schmitt
from custom_components.moon_tracker.astro.site import Observer
from tests import jpl

from .server import ROOT

type Array = NDArray[np.float64]

PAGE = ROOT / "docs/classic-methods.md"
BIRMINGHAM = Observer(52.5, -1.9)
YEARS_S = jpl.seconds("2000-01-01"), jpl.seconds("2025-01-01")
SAMPLES = 20_000


class Row(NamedTuple):
    """The errors of one quantity."""

    method: str
    quantity: str
    unit: str
    errors: Array
    claim: str = "none"
    claimed: float | None = None


def _apart_deg(ours: list[tuple[float, float]], longitude_rad: Array, latitude_rad: Array) -> Array:
    longitude, latitude = np.radians(ours).T
    vectors = from_spherical(1, latitude, longitude), from_spherical(1, latitude_rad, longitude_rad)
    return np.degrees(angle_between(*vectors))


def _rows() -> Iterator[Row]:
    utc_s = np.sort(np.random.default_rng(1).uniform(*YEARS_S, SAMPLES))
    instants_s, t = utc_s.tolist(), jpl.time(utc_s)
    latitude, longitude, _ = jpl.geocentric(t).frame_latlon(ecliptic_frame)
    around_s = YEARS_S[0] - 40 * jpl.DAY_S, YEARS_S[1] + 3 * jpl.DAY_S

    almanacs = [almanac.compute(BIRMINGHAM, s) for s in instants_s]
    schmitts = [schmitt.compute(s) for s in instants_s]
    for name, readings, claim in (("Almanac", almanacs, ("0.3°", 0.3)), ("Schmitt", schmitts, ())):
        places = [(r.longitude_deg, r.latitude_deg) for r in readings]
        apart_deg = _apart_deg(places, longitude.radians, latitude.radians)
        yield Row(name, "position", "°", apart_deg, *claim)
        ours_km = np.array([r.distance_earth_radii for r in readings]) * 6378.137
        yield Row(name, "distance", " km", ours_km - jpl.distance_km(t))
    new_s = np.array([s for s, name in jpl.phases(*around_s) if name == "new_moon"])
    ages_days = (utc_s - new_s[np.searchsorted(new_s, utc_s) - 1]) / jpl.DAY_S
    ahead_days = [r.age_days for r in schmitts] - ages_days
    yield Row("Schmitt", "age", " h", 24 * ((ahead_days + 14.765) % 29.53 - 14.765))

    lit = [obyrne.compute(s).illumination_percent for s in instants_s] - jpl.illumination_percent(t)
    yield Row("O'Byrne", "illumination", " points", lit, "0.2875 points", 0.2875)

    avrs = [avr.compute(BIRMINGHAM, s) for s in instants_s]
    elevation, azimuth, _ = jpl.seen(BIRMINGHAM, t).altaz()
    directions = [(r.azimuth_deg, r.elevation_deg) for r in avrs]
    apart_deg = _apart_deg(directions, azimuth.radians, elevation.radians)
    yield Row("AVR", "position", "°", apart_deg, "a few degrees", 3)
    horizon = jpl.rises_and_sets(BIRMINGHAM, *around_s, step_s=4 * 3600)
    true_s = np.array([s for s, name in horizon if name == "moonrise"])
    lags_s = np.array([np.abs(true_s - r.moonrise_s).min() for r in avrs])
    yield Row("AVR", "moonrise", " h", lags_s / 3600)


def _table(rows: list[Row]) -> str:
    def figure(value: float, unit: str) -> str:
        return f"{float(f'{value:.2g}'):,g}{unit}"

    lines = ["| Method | Quantity | Claimed | Median | Worst |", "|---|---|---|---|---|"]
    for row in rows:
        median, worst = (figure(f(np.abs(row.errors)), row.unit) for f in (np.median, np.max))
        lines.append(f"| {row.method} | {row.quantity} | {row.claim} | {median} | {worst} |")
    return "\n".join(lines)


def _plot(rows: list[Row]) -> None:
    plt.rcParams |= {"axes.spines.top": False, "axes.spines.right": False}
    figure, grid = plt.subplots(2, 2, figsize=(8, 4.6), layout="constrained")
    shown = [row for row in rows if row.quantity in ("position", "illumination")]
    for axes, row in zip(grid.flat, shown, strict=True):
        shares = np.full(SAMPLES, 100 / SAMPLES)
        axes.hist(np.abs(row.errors), bins=50, weights=shares, color="#5c6bc0")
        unit = "degrees" if row.unit == "°" else "percentage points"
        axes.set(xlabel=f"error in {row.quantity}, {unit}", ylabel="% of instants")
        axes.set_title(row.method, loc="left", fontweight="bold")
        axes.set_xlim(left=0)
        if row.claimed:
            axes.axvline(row.claimed, color="#d84315", ls="--", label=f"claimed: {row.claim}")
            axes.legend(loc="upper right", framealpha=1, edgecolor="none")
    figure.savefig(ROOT / "docs/images/classic-errors.png", dpi=110)


def main() -> None:
    """Measure, and write."""
    rows = list(_rows())
    _plot(rows)
    print(table := _table(rows))
    PAGE.write_text(re.sub(r"\| Method \| Quantity .*(\n\|.*)*", table, PAGE.read_text()))


if __name__ == "__main__":
    main()
