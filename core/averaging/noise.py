"""How precise the mean of a series is, when its errors are correlated in time.

An epoch's error is a Gauss–Markov process, whose correlation falls as exp(−Δt/τ), plus white
noise. The stated precision and the given τ are kept unless the series contradicts them. To test
that, a grid of such models is weighted by the likelihood of the series' deviations from its mean.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq

from ..common.arrays import Bools, Floats, Ints

# A longer series is reduced to the means of this many blocks, and the scatter within them.
_BLOCKS = 48
# The shares of white noise in the variance that are tried, and the step between two values of τ.
_WHITE = np.array([0, 0.001, 0.003, 0.01, 0.02, 0.04, 0.07, 0.12, 0.2, 0.3, 0.45, 0.6, 0.8, 1])
_STEP = 1.3
# Prior odds that a receiver understates or overstates its errors, against its being right. They
# are spread evenly over this many natural logarithms of the variance.
_UNDERSTATES, _OVERSTATES, _RANGE = 1.0, 0.1, 4.0
# A gain in log-likelihood that chance seldom gives.
_EVIDENT = 4.0
# An estimated variance is widened until the region of this probability really holds it.
_CALIBRATED_AT = 0.95


def _earlier_sums(ticks: Floats, weights: Floats) -> Floats:
    """For each k, the sum over j ≤ k of weights[j] · exp(ticks[j] − ticks[k])."""
    return np.exp(np.logaddexp.accumulate(ticks + np.log(weights)) - ticks)


def variance_share(times: Floats, tau: float, weights: Floats | None = None) -> float:
    """The variance of the mean over that of one epoch: 1/n_eff. `times` ascend.

    >>> round(1 / variance_share(np.arange(300.0), 60.0), 2)
    3.12
    """
    weights = np.ones(len(times)) if weights is None else weights
    own = weights @ weights
    both = weights @ _earlier_sums((times - times[0]) / tau, weights) if tau > 0 else own
    return float((2 * both - own) / weights.sum() ** 2)


@dataclass(frozen=True)
class Noise:
    """`variance` is that of the mean, and `share` its part of one epoch's variance.

    `is_scattered` says that the size of the errors comes from the series, and `is_slower` that the
    correlation time `tau` does.
    """

    variance: float
    share: float
    tau: float
    is_scattered: bool = False
    is_slower: bool = False


class Sampling:
    """What each model expects of a series at these `times`. `tau` is the least that is used."""

    def __init__(self, times: Floats, tau: float) -> None:
        count = len(times)
        self.tau, self.share = tau, variance_share(times, tau)
        self._starts = _block_starts(times)
        self._sizes = np.diff(self._starts, append=count)
        span = max(float(times[-1] - times[0]), 1e-3)
        shortest = max(float(np.median(np.diff(times))) / 2, span / 2000)
        anchor = tau or shortest / 4
        low = min(math.floor(math.log(shortest / anchor, _STEP)), 0)
        high = math.ceil(math.log(max(30 * anchor, 2 * span) / anchor, _STEP))
        steps = np.union1d(np.arange(low, high + 1)[:: 1 + (high - low) // 60], [0])
        self._taus = anchor * _STEP**steps
        self._longer = steps > 0
        # A priori, the given τ is about as likely as all others together. Shorter ones get less:
        # they explain large steps too, and would hide a receiver that understates its errors.
        others = np.where(steps > 0, 1.0, 0.25) / (len(steps) - 1)
        self._prior = np.log(np.where(steps == 0, 1.0, others))[:, None]

        # Combinations of the blocks' means in which the unknown true position cancels. For white
        # noise they are uncorrelated, with equal variances.
        root = np.sqrt(self._sizes)
        contrasts = np.linalg.svd(root[None])[2][1:] * root
        blocks = np.array([self._block_correlations(times, each) for each in self._taus])
        values, vectors = np.linalg.eigh(contrasts @ blocks @ contrasts.T)
        self._components = np.swapaxes(vectors, 1, 2) @ contrasts
        self._freedom = np.ones(len(root) - 1)
        if count > len(root):
            within = (count - np.diagonal(blocks, axis1=1, axis2=2) @ self._sizes)[:, None]
            values = np.hstack([values, within / (count - len(root))])
            self._freedom = np.append(self._freedom, min(count - len(root), len(root)))
        white = _WHITE[:, None]
        self._expected = np.maximum(values, 1e-9)[:, None, :] * (1 - white) + white
        self._log_determinants = np.log(self._expected) @ self._freedom
        shares = blocks @ self._sizes @ self._sizes / count**2
        self._shares = np.maximum(shares[:, None] * (1 - _WHITE) + _WHITE / count, self.share)

    def _block_correlations(self, times: Floats, tau: float) -> Floats:
        """The covariance of the blocks' means, for a Gauss–Markov process of unit variance."""
        starts, sizes = self._starts, self._sizes
        ticks = (times - times[0]) / tau
        first, last = ticks[starts], ticks[starts + sizes - 1]
        to_end = np.add.reduceat(np.exp(ticks - np.repeat(last, sizes)), starts)
        from_start = np.add.reduceat(np.exp(np.repeat(first, sizes) - ticks), starts)
        between = np.exp(-np.abs(first - last[:, None])) * np.outer(to_end, from_start)
        between = np.triu(between, 1)
        apart = ticks + 50.0 * np.repeat(np.arange(len(sizes)), sizes)  # each block sums alone
        own = 2 * np.add.reduceat(_earlier_sums(apart, np.ones(len(apart))), starts) - sizes
        return (between + between.T + np.diag(own)) / np.outer(sizes, sizes)

    def _squares(self, series: Floats) -> Floats:
        """The weighted sum of squares under each model."""
        series = series - series.mean(axis=0)
        means = np.add.reduceat(series, self._starts) / self._sizes[:, None]
        power = ((self._components @ means) ** 2).sum(axis=2)
        if spare := len(series) - len(means):
            within = ((series - np.repeat(means, self._sizes, axis=0)) ** 2).sum() / spare
            power = np.column_stack([power, np.full(len(power), within)])
        return (power[:, None, :] / self._expected) @ self._freedom

    def noise(self, series: Floats, is_stated: bool) -> Noise:
        """For a series with a column for each axis, all of one variance: 1, if that `is_stated`."""
        axes = series.shape[1]
        freedom, squares = axes * self._freedom.sum(), np.maximum(self._squares(series), 1e-30)
        fitted = squares / freedom

        def likelihood(variance: Floats) -> Floats:
            fit = squares / variance + freedom * np.log(variance)
            return -(axes * self._log_determinants + fit) / 2

        free = likelihood(fitted)
        is_correlated = free.max() - free[0, -1] > _EVIDENT
        variances = fitted
        if is_stated:
            unknown = self._prior + math.log(math.sqrt(4 * math.pi / freedom) / _RANGE)
            variances = np.maximum(fitted, 1)
            right = likelihood(np.ones_like(fitted)) + self._prior
            larger = likelihood(variances) + unknown + math.log(_UNDERSTATES)
            smaller = likelihood(np.minimum(fitted, 1)) + unknown + math.log(_OVERSTATES)
            if _log_sum(larger) < np.logaddexp(_log_sum(right), _log_sum(smaller)):
                if is_correlated and _log_sum(right[self._longer]) > _log_sum(smaller):
                    return self._weighed(right, np.ones_like(fitted), None, True)
                return Noise(self.share, self.share, self.tau)
            free = likelihood(variances)
        # A series cannot bound a τ beyond its own length, so there the prior must fall off.
        falling = np.log1p(self._taus / max(self.tau, self._taus[-1] / 30))[:, None]
        weights = free + self._prior - falling / 2
        return self._weighed(weights, variances, freedom, is_correlated)

    def _weighed(
        self, weights: Floats, variances: Floats, freedom: float | None, may_slow: bool
    ) -> Noise:
        """The result of the models with these log-probabilities."""
        slower = may_slow and _log_sum(weights[self._longer]) > _log_sum(weights[~self._longer])
        if not slower and freedom is None:
            return Noise(self.share, self.share, self.tau)
        # A series shorter than about 2τ cannot tell a slower drift from a faster one.
        is_open = slower or (may_slow and self.share > 0.5)
        chosen: Bools = np.ones_like(self._longer) if is_open else ~self._longer
        odds = np.exp(weights[chosen] - _log_sum(weights[chosen]))
        shares = self._shares[chosen]
        variance = _calibrated_variance(odds.ravel(), (variances[chosen] * shares).ravel(), freedom)
        tau = math.exp(odds.sum(axis=1) @ np.log(self._taus[chosen])) if slower else self.tau
        share = float((odds * shares).sum()) if slower else self.share
        return Noise(variance, share, max(tau, self.tau), freedom is not None, slower)


def _block_starts(times: Floats) -> Ints:
    """Blocks of equally many epochs, which are also cut at the longest pauses."""
    if len(times) <= _BLOCKS:
        return np.arange(len(times))
    steps = np.diff(times)
    longest = np.argsort(steps)[-_BLOCKS // 2 :]
    pauses = longest[steps[longest] > np.median(steps) * max(10, len(times) / _BLOCKS)]
    return np.union1d(np.arange(_BLOCKS) * len(times) // _BLOCKS, pauses + 1)


def _log_sum(logarithms: Floats) -> float:
    top = logarithms.max()
    return float(top + np.log(np.exp(logarithms - top).sum()))


def _calibrated_variance(odds: Floats, variances: Floats, freedom: float | None) -> float:
    """The one variance whose 95 % ellipse holds 95 % of a mixture of these.

    With `freedom`, each variance is an estimate, and its errors follow Student's distribution.
    """
    square = -2 * math.log1p(-_CALIBRATED_AT)

    def excess(logarithm: float) -> float:
        reach = square * math.exp(logarithm) / variances
        reach = freedom * np.log1p(reach / freedom) if freedom else reach
        return float(odds @ np.exp(-reach / 2)) - (1 - _CALIBRATED_AT)

    return math.exp(brentq(excess, math.log(variances.min()) - 1, math.log(variances.max()) + 8))
