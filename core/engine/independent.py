"""Centring and height errors added to each observation on its own, as STAR*NET does.

An observation's variance grows by Σ (∂l/∂u · σᵤ)² over the unknowns u that have a prior. For a
direction that is (I² + T²) / d². What observations share through u is lost, except within a vector.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse

from ..findings.monitor import Monitor
from ..geodesy.frames import Configuration
from ..model.survey import Survey
from .equations import Equations


def with_independent_errors(
    equations: Equations, configuration: Configuration, monitor: Monitor
) -> Survey:
    """The survey with those errors in its standard deviations, and no priors left."""
    survey = equations.survey
    observations, count = survey.observations, len(survey.observations)
    if not len(equations.prior_sd):
        return survey
    values = equations.start(configuration, monitor)
    design = equations.linearise(configuration, values, monitor).design
    errors = (design[:count, equations.first_prior :] @ sparse.diags(equations.prior_sd)).tocsr()
    sd = np.sqrt(observations.sd**2 + np.asarray(errors.power(2).sum(axis=1)).ravel())
    shrink = sparse.diags(observations.sd / sd)
    correlation = shrink @ survey.correlation @ shrink
    # The components of a baseline lie askew to the horizon, so one error enters all three.
    vectors = np.flatnonzero(observations.trait("geocentric"))
    for gap in (1, 2):
        first, second = vectors[:-gap], vectors[gap:]
        same = observations.row[first] == observations.row[second]
        first, second = first[same], second[same]
        shared = np.asarray(errors[first].multiply(errors[second]).sum(axis=1)).ravel()
        entries = (shared / (sd[first] * sd[second]), (first, second))
        upper = sparse.csr_matrix(entries, shape=(count, count))
        correlation = correlation + upper + upper.T
    none = np.zeros(count)
    return replace(
        survey,
        observations=replace(observations, sd=sd, sd_hi=none, sd_ht=none),
        correlation=correlation.tocsr(),
        data_sheet=replace(survey.data_sheet, centring=0.0, target_centring=0.0, height=0.0),
    )
