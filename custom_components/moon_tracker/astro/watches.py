"""The released names of what is in `local_eclipses`."""

from . import local_eclipses

ECLIPSES = local_eclipses.ECLIPSES
Watch = local_eclipses.LocalEclipse
watch = local_eclipses.local_eclipse
watches = local_eclipses.local_eclipses
next_visible = local_eclipses.next_visible_eclipse
