"""The least-squares fit of one plane figure to another: Helmert's transformation.

Positions are complex numbers, so one complex factor both turns and scales a figure. With the
points reduced to their centroids, z in the source and w in the target, it is Σ conj(z)·w / Σ |z|².
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

Complexes = Any  # the type checker loses track of complex arrays


class Similarity(NamedTuple):
    """Turns and scales by `factor` about `source_centre`, and moves that to `target_centre`."""

    source_centre: complex
    target_centre: complex
    factor: complex

    def __call__(self, positions: Complexes) -> Complexes:
        return self.target_centre + self.factor * (positions - self.source_centre)


def fit_similarity(source: Complexes, target: Complexes, rigid: bool = False) -> Similarity:
    """A `rigid` fit keeps the scale at 1. A source that is a single point is only shifted.

    >>> fit_similarity(np.array([0, 2]), np.array([10, 10 + 4j]))(3)
    (10+6j)
    """
    source_centre, target_centre = complex(source.mean()), complex(target.mean())
    z, w = source - source_centre, target - target_centre
    product, spread = np.vdot(z, w), np.vdot(z, z).real
    factor = np.exp(1j * np.angle(product)) if rigid or not spread else product / spread
    return Similarity(source_centre, target_centre, complex(factor))
