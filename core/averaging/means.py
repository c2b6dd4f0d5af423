"""The mean position of one occupation, with its covariance."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from ..common.arrays import Bools, Floats, Ints
from ..reading.points.epochs import Epochs
from .noise import Noise, Sampling, variance_share
from .occupations import FEWEST, MEDIAN_RADIUS

# An epoch is an outlier beyond this many standard deviations, but never within 5 mm.
_OUTLYING, _NEAR = 5.0, 0.005


@dataclass(frozen=True)
class Estimate:
    """The weights of the epochs in a mean, and its covariance; NaN where that is unknown."""

    weights: Floats
    covariance: Floats
    noise: Noise


@dataclass(frozen=True)
class Mean:
    """`shift` is metres east and north of the epoch `centre`. `scatter` is a radial RMS."""

    members: Ints
    centre: int
    shift: Floats
    covariance: Floats
    height: float
    sd_height: float
    scatter: float
    noise: Noise


def outliers(epochs: Epochs, members: Ints) -> Bools:
    """The epochs far from the median, by the stated precision and by the scatter alike."""
    far = np.zeros(len(members), dtype=bool)
    stated = epochs.sd(members)
    if len(members) < (FEWEST if np.isnan(stated).all() else 3):
        return far
    # The last number is the median distance of a normal error, in standard deviations.
    for values, sd, median in (
        (epochs.offsets(members), stated, MEDIAN_RADIUS),
        (epochs.height[members, None], epochs.sd_height[members], 0.674),
    ):
        if (known := np.isfinite(values[:, 0])).sum() < 3:
            continue
        gaps = values[known] - np.median(values[known], axis=0)
        spread = np.median(np.linalg.norm(gaps, axis=1)) / median
        # A short log's scatter understates its errors. With no stated precision, add half to it.
        noise = np.where(np.isnan(sd[known]), 1.5 * spread, np.fmax(sd[known], spread))
        far[known] |= np.linalg.norm(gaps, axis=1) > np.maximum(_OUTLYING * noise, _NEAR)
    return far if not far.all() else ~far


class Averager:
    """Averages epochs at these `times`, with a correlation time of at least `tau` seconds."""

    def __init__(self, epochs: Epochs, times: Floats, tau: float) -> None:
        self.epochs, self.times, self.tau = epochs, times, tau
        # Occupations often have the same length, and so the same expectations.
        self._sampling = lru_cache(32)(lambda key: Sampling(np.frombuffer(key), tau))

    def mean(self, members: Ints) -> Mean:
        epochs, centre = self.epochs, int(members[len(members) // 2])
        if len(members) == 1:
            own = epochs.covariance[centre], epochs.height[centre], epochs.sd_height[centre]
            return Mean(members, centre, np.zeros(2), *own, np.nan, Noise(1, 1, np.nan))
        offsets = epochs.offsets(members)
        plan = self._estimate(members, offsets, epochs.covariance[members])
        shift = plan.weights @ offsets
        scatter = float(np.sqrt(((offsets - shift) ** 2).sum() / (len(members) - 1)))
        height = sd_height = np.nan
        if len(levelled := members[np.isfinite(epochs.height[members])]):
            heights = epochs.height[levelled]
            up = self._estimate(
                levelled, heights[:, None], epochs.sd_height[levelled, None, None] ** 2
            )
            height, sd_height = float(up.weights @ heights), float(np.sqrt(up.covariance[0, 0]))
        return Mean(members, centre, shift, plan.covariance, height, sd_height, scatter, plan.noise)

    def _estimate(self, members: Ints, values: Floats, stated: Floats) -> Estimate:
        """For values along one or two axes, each epoch weighted by its stated variance."""
        count, axes = values.shape
        variance = np.trace(stated, axis1=1, axis2=2) / axes
        known = np.isfinite(variance)
        is_stated = bool(known.any())
        shape: Floats = np.eye(axes)
        variance[~known] = np.median(variance[known]) if is_stated else 1.0
        weights = 1 / variance / (1 / variance).sum()
        if is_stated:
            shape = np.average(stated[known] / variance[known, None, None], 0, weights[known])
        if count == 1 or not (
            is_stated or (count >= FEWEST and np.ptp(values, axis=0).max() > 1e-6)
        ):
            return Estimate(weights, stated[0], Noise(1, 1, self.tau))
        times = np.round(self.times[members] - self.times[members[0]], 4)
        sampling, sd = self._sampling(times.tobytes()), np.sqrt(variance)
        series = (values - weights @ values) / sd[:, None]
        noise = sampling.noise(_whitened(series, shape), is_stated)
        if noise.is_scattered and axes > 1:
            shape = _scatter_shape(series, shape, noise.share)
            # The stated precision stays the least that is believed, now in the scatter's shape.
            noise = sampling.noise(_whitened(series, shape), is_stated)
            noise = replace(noise, is_scattered=True)
        # Unequal weights make fewer of the epochs count.
        uneven = variance_share(times, noise.tau, weights * sd) / variance_share(times, noise.tau)
        size = noise.variance * uneven * (weights @ sd) ** 2
        if sd[-1] < sd[0] / 2 and (np.diff(sd) <= 0).mean() > 0.98:
            size = max(size, variance[-1])  # a static solution has done the averaging already
        return Estimate(weights, size * shape, replace(noise, share=min(noise.share * uneven, 1)))


def _whitened(series: Floats, shape: Floats) -> Floats:
    return series @ np.linalg.inv(np.linalg.cholesky(shape + 1e-9 * np.eye(len(shape)))).T


def _scatter_shape(series: Floats, stated: Floats, share: float) -> Floats:
    """The shape of the errors' ellipse, with a mean variance of 1.

    A short log has few independent epochs, so the shape of its scatter is largely chance. It is
    therefore a weighted mean of three: the stated shape, that of the many steps between epochs,
    which shows the satellites' geometry, and that of the scatter.
    """
    shape = stated
    for values, worth in ((np.diff(series, axis=0), len(series) - 1), (series, 1 / share - 1)):
        if (size := (values**2).sum() / 2) > 0:
            shape = (10 * shape + worth * values.T @ values / size) / (10 + worth)
    return shape
