"""Turns the long trigonometric series into short polynomials, one per span of days."""

from collections.abc import Sequence
from itertools import repeat, zip_longest
from math import cos, fma, pi, sin, sumprod
from operator import add, mul, sub

from .tables.coefficients import EPOCH_CENTURIES
from .timescale import CENTURY_S, DAY_S

type Polynomial = tuple[float, ...]
type Waves = Sequence[tuple[float, float, float]]

SPAN_S = 16 * DAY_S
DEGREE = 17
# Chebyshev–Lobatto nodes include both ends, so neighbouring spans join without a step.
_LATE_NODES = [cos(pi * k / DEGREE) for k in range((DEGREE + 1) // 2)]
NODES = [*_LATE_NODES, *(-node for node in _LATE_NODES)]
_HALF_SPAN_CENTURIES = SPAN_S / 2 / CENTURY_S


def node_centuries(span: int) -> list[float]:
    """Return the nodes of a span as Julian centuries of TT from J2000."""
    return [(2 * span + 1 + node) * _HALF_SPAN_CENTURIES for node in NODES]


def powers_of(x: float) -> tuple[float, ...]:
    """Return x to each power up to DEGREE. Every search runs through here, so it has no loop."""
    x2, x3 = x * x, x * x * x
    x4, x5, x6 = x2 * x2, x2 * x3, x3 * x3
    x7, x8, x9 = x3 * x4, x4 * x4, x4 * x5
    return (
        1.0, x, x2, x3, x4, x5, x6, x7, x8,
        x9, x9 * x, x9 * x2, x9 * x3, x9 * x4, x9 * x5, x9 * x6, x9 * x7, x9 * x8,
    )  # fmt: skip


class _WaveSampler:
    """Sums waves at all nodes with only one sine and one cosine for each wave.

    cos(a ± b) = cos a cos b ∓ sin a sin b, where a is the wave's angle at the middle of the
    span. The angle b from there to a node is the same in every span, so it is tabulated.
    """

    def __init__(self, waves: Waves) -> None:
        sizes, self._phases, self._rates = zip(*waves, strict=True)
        to_nodes = (repeat(node * _HALF_SPAN_CENTURIES) for node in _LATE_NODES)
        turns = [list(map(mul, self._rates, centuries)) for centuries in to_nodes]
        self._cosines = [tuple(map(mul, sizes, map(cos, angles))) for angles in turns]
        self._sines = [tuple(map(mul, sizes, map(sin, angles))) for angles in turns]

    def sample(self, middle_centuries: float) -> list[float]:
        """Return the sum of the waves at each node: the late ones, then their mirror images."""
        angles = list(map(fma, self._rates, repeat(middle_centuries), self._phases))
        cosines, sines = tuple(map(cos, angles)), tuple(map(sin, angles))
        even = [sumprod(row, cosines) for row in self._cosines]
        odd = [sumprod(row, sines) for row in self._sines]
        return [*map(sub, even, odd), *map(add, even, odd)]


class Series:
    """One fitted quantity, in the form that `tables.coefficients` describes."""

    def __init__(self, trend: Sequence[float], waves: Sequence[Waves]) -> None:
        powers = zip_longest(trend, map(_WaveSampler, waves))
        self._highest_first = [(constant or 0.0, sampler) for constant, sampler in powers][::-1]

    def sample(self, span: int) -> list[float]:
        """Return the values at the nodes of a span."""
        middle = (2 * span + 1) * _HALF_SPAN_CENTURIES - EPOCH_CENTURIES
        times = [middle + node * _HALF_SPAN_CENTURIES for node in NODES]
        values = [0.0] * len(NODES)
        # Horner's rule, in which each power of time has a constant and perhaps some waves.
        for constant, sampler in self._highest_first:
            values = list(map(fma, values, times, repeat(constant)))
            if sampler:
                values = list(map(add, values, sampler.sample(middle)))
        return values


class Interpolator:
    """Finds the polynomial in x = −1…1 that passes through values at the nodes."""

    def __init__(self) -> None:
        self._rows = list(zip(*map(self._lagrange, NODES), strict=True))

    @staticmethod
    def _lagrange(node: float) -> list[float]:
        """Return the polynomial that is one at `node` and zero at the others."""
        product = [1.0]
        for root in NODES:
            if root != node:
                pairs = zip([0.0, *product], [*product, 0.0], strict=True)
                product = [(lower - root * same) / (node - root) for lower, same in pairs]
        return product

    def through(self, values: Sequence[float]) -> Polynomial:
        """Return the coefficients, lowest power first."""
        # Longitudes are never wrapped, so their size would cause rounding errors.
        base = values[0]
        constant, *rest = map(sumprod, self._rows, repeat([value - base for value in values]))
        return constant + base, *rest
