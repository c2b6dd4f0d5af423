"""Multiplying standard deviations, with geocentric vectors taken in the local east, north and up.

In those axes dx, dy and dz stand for east, north and up, in this order.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse

from ..common.arrays import Bools, Floats, Ints, Sparse, mask_of
from ..geodesy.frames import Configuration
from .kinds import BASELINE
from .observations import Observations
from .precision import default_deviations, shares_row_with_vector
from .survey import Survey


def of_vectors(observations: Observations) -> Bools:
    """The components of GNSS vectors, with a `dh` beside `d_east` and `d_north`."""
    beside = observations.are("dh") & shares_row_with_vector(observations)
    return observations.trait("in_vector") | beside


def of_occupations(observations: Observations) -> Bools:
    """The coordinates of GNSS positions in the control."""
    return observations.trait("control") & (observations.round >= 0)


def points_up(observations: Observations) -> Bools:
    """Which components of vectors and positions are the vertical ones, in the local axes."""
    return observations.are("dh", "dz", "height")


def rows_with(
    observations: Observations, names: tuple[str, ...], among: Bools | bool = True
) -> Ints:
    """The observations of the table rows that hold all these kinds, a column for each kind."""
    index = np.full((int(observations.row.max(initial=0)) + 1, len(names)), -1)
    for column, name in enumerate(names):
        found = np.flatnonzero(observations.are(name) & among)
        index[observations.row[found], column] = found
    return index[(index >= 0).all(axis=1)]


def to_local(observations: Observations, configuration: Configuration) -> Sparse:
    """The rotation of geocentric vectors into their stations' axes; it leaves all else alone."""
    count, vectors = len(observations), rows_with(observations, BASELINE)
    axes = configuration.axes[observations.station[vectors[:, 0]]]
    placed = np.isfinite(axes).all(axis=(1, 2))
    vectors, others = vectors[placed], np.flatnonzero(~mask_of(count, vectors[placed].ravel()))
    rows = np.concatenate([others, np.repeat(vectors, 3, axis=1).ravel()])
    columns = np.concatenate([others, np.tile(vectors, 3).ravel()])
    values = np.concatenate([np.ones(len(others)), axes[placed].ravel()])
    return sparse.csr_matrix((values, (rows, columns)), shape=(count, count))


def covariance_of(sd: Floats, correlation: Sparse) -> Sparse:
    """The covariance matrix, from correlations that leave the diagonal empty."""
    spread = sparse.diags(sd)
    return sparse.csr_matrix(spread @ (correlation + sparse.identity(len(sd))) @ spread)


def transformed(survey: Survey, matrix: Sparse, sd: Floats) -> Survey:
    """The survey with the covariance M Σ Mᵀ, where Σ has these standard deviations."""
    covariance = matrix @ covariance_of(sd, survey.correlation) @ matrix.T
    new = np.sqrt(covariance.diagonal())
    upper = sparse.triu(sparse.diags(1 / new) @ covariance @ sparse.diags(1 / new), 1)
    return replace(_times(survey, new / sd), correlation=sparse.csr_matrix(upper + upper.T))


def _times(survey: Survey, factors: Floats) -> Survey:
    given = survey.observations
    changed = replace(given, sd=given.sd * factors, sd_scale=given.sd_scale * factors)
    return replace(survey, observations=changed)


def is_uneven(observations: Observations, factors: Floats) -> bool:
    """Whether a geocentric vector has unequal factors, so that its place on the Earth matters."""
    own = factors[rows_with(observations, BASELINE)]
    return bool((own != own[:, :1]).any())


def scaled(survey: Survey, factors: Floats, configuration: Configuration | None = None) -> Survey:
    """Each standard deviation times its factor. Uneven factors need the `configuration`."""
    observations = survey.observations
    if configuration is None or not is_uneven(observations, factors):
        return _times(survey, factors)
    spans = configuration.distances(observations.station, observations.target)
    defaults = default_deviations(observations, survey.data_sheet, spans)
    sd = np.where(np.isnan(observations.sd), defaults, observations.sd)
    sd = np.where(np.nan_to_num(sd) > 0, sd, 1.0)  # observations that cannot be used
    turn = to_local(observations, configuration)
    return transformed(survey, sparse.csr_matrix(turn.T @ sparse.diags(factors) @ turn), sd)
