"""Made-up skylines, as pairs of azimuth from north and height."""

from math import radians, sin
from random import Random

VALLEY = [(0, 15.5), (45, 12), (90, 22.5), (135, 28), (180, 31.5), (225, 20), (270, 8.5), (315, 14)]
CHIMNEYS = [
    (azimuth + step, height)
    for azimuth in (130, 134, 180, 215)
    for step, height in ((0, 5), (0.01, 50), (0.5, 50), (0.51, 5))
]


def mountains(seed):
    """Return 360 points: ranges up to about 25° high, with peaks and notches."""
    random = Random(seed)
    waves = [(n, 7 / n, random.uniform(0, 7)) for n in (1, 2, 3, 5, 8, 13, 21, 34, 55, 89)]

    def ridge(azimuth):
        return 13 + sum(size * sin(n * radians(azimuth) + at) for n, size, at in waves)

    return [(azimuth, round(ridge(azimuth) + random.uniform(-1, 1), 2)) for azimuth in range(360)]
