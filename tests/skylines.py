"""Made-up skylines, as pairs of azimuth from north and height."""

from math import radians, sin
from random import Random

VALLEY = [(0, 15.5), (45, 12), (90, 22.5), (135, 28), (180, 31.5), (225, 20), (270, 8.5), (315, 14)]
CHIMNEYS = [
    (azimuth + step, height)
    for azimuth in (130, 134, 180, 215)
    for step, height in ((0, 5), (0.01, 50), (0.5, 50), (0.51, 5))
]
PVGIS_CSV = """Latitude (deg.): 47.000
Longitude (deg.): 9.000

A\t\tH_hor\t\tA_sun(w)\t\tH_sun(w)
-180.0\t\t4.5\t\t-180.0\t\t0.0
-90.0\t\t21.5\t\t-73.5\t\t0.0
0.0\t\t30.0\t\t0.0\t\t19.6
90.0\t\t8.0\t\t73.5\t\t0.0
180.0\t\t4.5\t\t180.0\t\t0.0

A: Azimuth (0 = S, 90 = W, -90 = E) (degree)
H_hor: Horizon height (degree)
"""
SUNEYE_CSV = """Session Obstruction Elevations 1.0
Session Name:,"Roof 2"
Latitude:,47.0
Longitude:,9.0
Mag Dec:,0

"The elevation of each skyline is its highest point at that azimuth."

begin data
"Compass Heading (0-360; North=0; East=90)","Southerly Oriented Azimuth (-180 to +180; south=0; \
East=-90)","Average Elevation (0-90)","Maximum Elevation (0-90)","Elevation (0-90) Sky01"
0,-180,4.5,5,4
90,-90,21.5,23,20
180,0,30,30,30
270,90,8,9,7
360,180,4.5,5,4
"""


def mountains(seed):
    """Return 360 points: ranges up to about 25° high, with peaks and notches."""
    random = Random(seed)
    waves = [(n, 7 / n, random.uniform(0, 7)) for n in (1, 2, 3, 5, 8, 13, 21, 34, 55, 89)]

    def ridge(azimuth):
        return 13 + sum(size * sin(n * radians(azimuth) + at) for n, size, at in waves)

    return [(azimuth, round(ridge(azimuth) + random.uniform(-1, 1), 2)) for azimuth in range(360)]
