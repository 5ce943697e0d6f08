"""Fits a polynomial plus waves with polynomial amplitudes to evenly spaced samples."""

from dataclasses import dataclass

import numpy as np
from scipy import fft, linalg, signal

from .jpl import Array

PADDING = 16
PEAKS_PER_ROUND = 40
MAX_ROUNDS = 80
MAX_POWER = 4


@dataclass(frozen=True)
class Fit:
    """sum(trend[p] t^p) + sum(t^p amplitude cos(phase + rate t)) over waves[p]."""

    trend: list[float]
    waves: list[list[tuple[float, float, float]]]
    worst_error: float


def _peak_rates(t: Array, residual: Array, lowest_rate: float) -> list[float]:
    """Return the angular frequencies of the strongest lines, strongest first."""
    size = fft.next_fast_len(len(t) * PADDING)
    spectrum = np.abs(fft.rfft(residual * signal.windows.hann(len(t)), size))
    rate_per_bin = 2 * np.pi / (size * (t[1] - t[0]))
    spectrum[: int(lowest_rate / rate_per_bin)] = 0
    # The distance and the height keep the window's side lobes out.
    bins, _ = signal.find_peaks(spectrum, height=spectrum.max() / 4, distance=3 * PADDING)
    bins = bins[np.argsort(-spectrum[bins])][:PEAKS_PER_ROUND]
    left, top, right = (spectrum[bins + side] for side in (-1, 0, 1))
    return list(np.round((bins + (left - right) / (left - 2 * top + right) / 2) * rate_per_bin, 6))


def fit(t: Array, values: Array, trend_degree: int, goal: float) -> Fit:
    """Add waves from the residual's spectrum until the worst error is below `goal`."""
    resolution = 2 * np.pi / (t[-1] - t[0])
    # Taking the bulk of the trend out first keeps the normal equations well scaled.
    rough_trend = np.polynomial.polynomial.polyfit(t, values, trend_degree)
    residual = values = values - np.polynomial.polynomial.polyval(t, rough_trend)
    basis = np.array([t**power for power in range(trend_degree + 1)])
    gram = basis @ basis.T
    top_power: dict[float, int] = {}
    terms: list[tuple[float, int]] = []

    for _ in range(MAX_ROUNDS):
        rows = []
        for peak in _peak_rates(t, residual, resolution * (trend_degree / 3 + 0.5)):
            rate = min(top_power, key=lambda known: abs(known - peak), default=np.inf)
            power = top_power.get(rate, 0) + 1
            # A line beside a known one means that the known one's amplitude drifts.
            if abs(rate - peak) > resolution * (0.6 + 0.35 * power) or power > MAX_POWER:
                rate, power = float(peak), 0
            top_power[rate] = power
            terms.append((rate, power))
            rows += [t**power * np.cos(rate * t), t**power * np.sin(rate * t)]
        added = np.array(rows)
        cross = basis @ added.T
        gram = np.block([[gram, cross], [cross.T, added @ added.T]])
        basis = np.vstack([basis, added])
        solution = linalg.solve(gram + 1e-7 * np.eye(len(gram)), basis @ values, assume_a="pos")
        residual = values - solution @ basis
        if (worst_error := float(np.abs(residual).max())) < goal:
            break
    else:
        raise RuntimeError(f"The fit stalled at {worst_error}, short of {goal}")

    waves: list[list[tuple[float, float, float]]] = [[] for _ in range(max(top_power.values()) + 1)]
    pairs = solution[trend_degree + 1 :].reshape(-1, 2)
    for (rate, power), (cosine, sine) in zip(terms, pairs, strict=True):
        waves[power].append((float(np.hypot(cosine, sine)), float(np.arctan2(-sine, cosine)), rate))
    trend = rough_trend + solution[: trend_degree + 1]
    return Fit(trend.tolist(), [sorted(group, reverse=True) for group in waves], worst_error)
