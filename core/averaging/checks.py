"""Whether the means of GNSS epochs deserve trust."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..common.arrays import Ints
from ..findings.monitor import Monitor
from ..reading.points.epochs import DIFFERENTIAL, FLOAT, PPP, SINGLE, Epochs
from .means import Averager, Mean

# Seconds over which the errors of float and code solutions stay alike, at the least.
_SLOW = 1800
# Metres per axis. No fixed solution is this poor.
_COARSE = 0.2
# Metres. A scatter of ten stated deviations plus this suggests a move or a lost fix.
_WILD = 0.05
# The χ² of two degrees of freedom that chance exceeds once in 10,000 times.
_DISAGREEING = 18.4


def disagreement(averager: Averager, visits: list[Ints], floor: float) -> float:
    """The largest distance between two visits that their precisions do not explain; else 0."""
    if len(visits) < 2:
        return 0.0
    means = [averager.mean(visit) for visit in sorted(visits, key=len, reverse=True)[:20]]
    xy = averager.epochs.offsets(np.array([mean.centre for mean in means]), origin=0)
    xy += [mean.shift for mean in means]
    variances = np.array(
        [np.linalg.eigvalsh(np.nan_to_num(m.covariance))[-1] or np.inf for m in means]
    )
    heights, sd = np.array([(mean.height, mean.sd_height) for mean in means]).T
    worst = 0.0
    for gaps, own in (
        (np.linalg.norm(xy[:, None] - xy, axis=2), variances),
        (np.abs(heights[:, None] - heights), sd**2),
    ):
        beyond = np.nan_to_num(gaps**2 / (own[:, None] + own + 2 * floor**2)) > _DISAGREEING
        worst = max(worst, float(gaps[beyond].max(initial=0)))
    return worst


def check_means(
    epochs: Epochs, names: Sequence[str], means: Sequence[Mean], floor: float, monitor: Monitor
) -> None:
    """Say what each precision rests on, and doubt it where that is too little."""
    found: dict[str, list[str]] = {}
    for name, mean in zip(names, means):
        if len(mean.members) == 1:
            continue
        noise, sd = mean.noise, epochs.sd(mean.members)
        known = np.isfinite(sd)
        is_coarse = epochs.quality[mean.members[0]] in (PPP, FLOAT, DIFFERENTIAL, SINGLE) or (
            (np.median(sd[known]) if known.any() else mean.scatter / 2**0.5) > _COARSE
        )
        is_short = noise.share > 0.5  # worth less than two independent epochs
        is_stated = known.any()
        for code, holds in {
            "precision-from-scatter": not is_stated,
            "epoch-precision-missing": is_stated and not known.all(),
            "receiver-optimistic": is_stated and noise.is_scattered,
            "scatter-unexplained": is_stated
            and mean.scatter > _WILD + 10 * np.sqrt(np.mean(sd[known] ** 2)),
            "correlation-time-raised": noise.is_slower,
            "log-too-short": noise.is_scattered
            and is_short
            and not floor
            and (noise.is_slower or not is_stated),
            "epochs-not-fixed": is_coarse and noise.tau < _SLOW and noise.share < 0.6 and not floor,
        }.items():
            if holds:
                found.setdefault(code, []).append(name)
    for code, points in found.items():
        monitor.find(code, points=points, seconds=_SLOW)
