"""Cuts the IAU constellation boundaries down to the belt that the Moon can reach."""

from collections import defaultdict

import erfa
import numpy as np
from skyfield.api import load_constellation_names
from skyfield.functions import load_bundled_npy

MOON_LATITUDE_LIMIT_DEG = 5.32

type Band = tuple[float, tuple[float, ...], tuple[str, ...]]


def bands() -> list[Band]:
    """Return (southern edge in degrees, western edges in hours, names), equinox B1875."""
    grid = load_bundled_npy("constellations.npz")
    names = dict(load_constellation_names())
    longitude, latitude = np.meshgrid(
        np.radians(np.arange(0, 360, 0.01)),
        np.radians(np.linspace(-MOON_LATITUDE_LIMIT_DEG, MOON_LATITUDE_LIMIT_DEG, 200)),
    )
    cells = set()
    for year in (1900, 2025, 2151):
        to_1875 = erfa.pmat06(*erfa.epb2jd(1875)) @ erfa.ecm06(*erfa.epj2jd(year)).T
        ra, dec = erfa.c2s(erfa.s2c(longitude.ravel(), latitude.ravel()) @ to_1875.T)
        columns = np.searchsorted(grid["sorted_ra"], np.degrees(ra) % 360 / 15)
        rows = np.searchsorted(grid["sorted_dec"], np.degrees(dec), side="right")
        cells.update(zip(rows.tolist(), columns.tolist(), strict=True))

    west_edges_h = [0.0, *grid["sorted_ra"].tolist()]
    runs: dict[int, list[tuple[float, str]]] = defaultdict(list)
    for row, column in sorted(cells):
        name = names[grid["indexed_abbreviations"][grid["radec_to_index"][column, row]]].lower()
        if not runs[row] or runs[row][-1][1] != name:
            runs[row].append((round(west_edges_h[column], 5), name))
    return [
        (round(float(grid["sorted_dec"][row - 1]), 5), *zip(*run, strict=True))
        for row, run in runs.items()
    ]
