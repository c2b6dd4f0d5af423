"""The shape of unexplained offsets: a shift, a turn or a scale, each of which has its causes."""

from __future__ import annotations

from typing import Any, Literal, NamedTuple

import numpy as np

from ...common.arrays import Floats
from ...geodesy.similarity import fit_similarity

Shape = Literal["shift", "turn", "scale", "constant", "shift and turn"]
# A shape must account for this share of each offset, at this share of the points.
_EXPLAINED, _MOST = 0.9, 0.85


class Pattern(NamedTuple):
    """`size` takes the adjusted points to the instrument's: metres, radians or a factor."""

    shape: Shape
    size: Any


def _median(values: Any) -> Any:
    if np.iscomplexobj(values):
        return complex(np.median(values.real), np.median(values.imag))
    return float(np.median(values))


def pattern_of(miss: Any, allowed: Floats, arm: Any, run: Any, sight: Any) -> Pattern | None:
    """The simple shape that fits these offsets best, if one fits.

    Each point lies at `arm` from the station under suspicion, at `run` from the start of its line,
    and at `sight` from its own station. All are complex for positions, and real for heights.
    """
    if len(miss) < 2:
        return None
    shift = _median(miss)
    trials: list[tuple[Pattern, Any]] = [(Pattern("shift", shift), shift)]
    for lever in (run, arm):
        if (far := np.abs(lever) > 0.1).sum() > 1:
            ratio = 1 + _median(miss[far] / lever[far])
            trials.append((Pattern("scale", abs(ratio)), (abs(ratio) - 1) * lever))
            if np.iscomplexobj(miss) and lever is arm:
                turn = float(np.angle(ratio))
                trials.append((Pattern("turn", turn), (np.exp(1j * turn) - 1) * arm))
    later = []  # shapes with more unknowns, which count only if no simpler one fits
    if np.iscomplexobj(miss) and len(miss) > 2:
        along = sight / np.maximum(np.abs(sight), 1e-9)
        constant = _median((miss * along.conj()).real)
        trials.append((Pattern("constant", constant), constant * along))
        fit = fit_similarity(arm, arm + miss, rigid=True)
        later.append((Pattern("shift and turn", float(np.angle(fit.factor))), fit(arm) - arm))
    room = np.maximum(np.minimum(allowed, np.abs(miss) / 2), (1 - _EXPLAINED) * np.abs(miss))
    for candidates in (trials, later):
        left = [(np.abs(miss - model), pattern) for pattern, model in candidates]
        fitting = [(np.median(gap), each) for gap, each in left if np.mean(gap <= room) >= _MOST]
        if fitting:
            return min(fitting, key=lambda pair: round(float(pair[0]), 4))[1]
    return None
